#include "stream/twins.h"

#include "numerics/root.h"
#include "stream/flash.h"

/* The least mole fraction of light gases, and pressure (Pa), at which to look. The round
 * trips of tests/stream find twins only well above both. */
#define LEAST_LIGHT_GAS 0.1
#define LEAST_PRESSURE 10e6

/* Relative distances from the state, in T or in ρ. */
#define FIRST_STEP 2e-5
#define GROWTH 1.25
#define FARTHEST 0.2

enum {
    MAX_STOPS = 100
};

/* An isochore for P-D, or an isotherm for T-S. x is T or ρ. */
typedef struct {
    const co2_input *pair;
    co2_equilibrium *state;
} path;

static bool is_isochore(const path *p)
{
    return p->pair[0].property == CO2_PRESSURE;
}

static co2_sample excess_at(double x, void *context)
{
    const path *p = context;
    const co2_input *pair = p->pair;
    if (co2_equilibrium_at(is_isochore(p) ? x : pair[0].value, is_isochore(p) ? pair[1].value : x,
                           p->state) != CO2_FOUND) {
        return (co2_sample){NAN, NAN};
    }
    const co2_point point = co2_equilibrium_point(p->state);
    return (co2_sample){
        is_isochore(p) ? point.pressure - pair[0].value : point.entropy - pair[1].value, NAN};
}

static bool may_have_twins(const co2_input pair[2], const co2_equilibrium *state)
{
    return state->mixture->light_share >= LEAST_LIGHT_GAS &&
           co2_lightest_phase(state)->pressure.value > LEAST_PRESSURE &&
           ((pair[0].property == CO2_PRESSURE && pair[1].property == CO2_DENSITY) ||
            (pair[0].property == CO2_TEMPERATURE && pair[1].property == CO2_ENTROPY));
}

/* `to`, or the first x past a bubble or dew point on the way there. The
 * excess has a corner at one, and two twins can lie close on either side of it. */
static double next_stop(path *p, double from, double to, bool was_split)
{
    if (isnan(excess_at(to, p).value) || p->state->is_split == was_split) {
        return to;
    }
    while (fabs(to / from - 1) > 1e-12) {
        const double middle = (from + to) / 2;
        *(!isnan(excess_at(middle, p).value) && p->state->is_split == was_split ? &from : &to) =
            middle;
    }
    return to;
}

/* The farthest x on one side of `start` that has the pair too and is served, or `start`. Sets
 * `between` to any nearer one. */
static double farthest_twin(path *p, double start, double side, double *between)
{
    double twin = start;
    double last_x = start * (1 + side * FIRST_STEP);
    double last = excess_at(last_x, p).value;
    bool was_split = p->state->is_split;
    for (int i = 0; i < MAX_STOPS && fabs(last_x / start - 1) < FARTHEST && !isnan(last); i++) {
        const double x = next_stop(p, last_x, start + GROWTH * (last_x - start), was_split);
        const double value = excess_at(x, p).value;
        was_split = p->state->is_split;
        const co2_bracket bracket = {last < 0 ? last_x : x, last < 0 ? x : last_x, NAN, 1e-14};
        double root = NAN;
        if (value * last < 0 && co2_find_root(excess_at, p, bracket, &root) == CO2_OK &&
            co2_check_stream_state(p->state->mixture, co2_lightest_phase(p->state),
                                   p->state->is_split, NULL) == CO2_OK) {
            *between = twin != start ? twin : *between;
            twin = root;
        }
        last_x = x;
        last = value;
    }
    return twin;
}

/* As a list shows a state: by T for P-D, and by P for T-S. */
static double listed(path *p, double x)
{
    return is_isochore(p) || isnan(x) || isnan(excess_at(x, p).value)
               ? x
               : co2_lightest_phase(p->state)->pressure.value;
}

co2_status co2_choose_among_twins(const co2_input pair[2], unsigned flags, co2_equilibrium *state,
                                  co2_limit *limit)
{
    if (!may_have_twins(pair, state)) {
        return CO2_OK;
    }
    co2_equilibrium other = *state;
    path p = {pair, &other};
    const co2_point own = co2_equilibrium_point(state);
    const double start = is_isochore(&p) ? own.temperature : own.density;
    double between = NAN;
    const double low = farthest_twin(&p, start, -1, &between);
    const double high = farthest_twin(&p, start, 1, &between);
    if (low == high) {
        return CO2_OK;
    }
    if (flags & (CO2_LOW | CO2_HIGH)) {
        p.state = state;
        return isnan(excess_at(flags & CO2_LOW ? low : high, &p).value) ? CO2_NOT_CONVERGED
                                                                        : CO2_OK;
    }
    if (limit) {
        *limit = (co2_limit){is_isochore(&p) ? CO2_TEMPERATURE : CO2_PRESSURE,
                             listed(&p, low != start && high != start ? start : between),
                             listed(&p, low), listed(&p, high)};
    }
    return CO2_STATE_NOT_FIXED;
}
