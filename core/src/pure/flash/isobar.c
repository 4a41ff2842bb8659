/* With rising temperature an isobar runs solid, liquid, vapour, crossing a line between each. */
#include "equations/span_wagner/ideal_gas.h"
#include "pure/flash/paths.h"

/* K: where to start on an isobar that passes over the dome. */
#define SUPERCRITICAL_START 350

typedef struct {
    const co2_substance *substance;
    co2_surface surface;
    double pressure;
    co2_input input;
    co2_candidate *found;
} walk;

static co2_probe probe(double temperature, void *context)
{
    const walk *w = context;
    const co2_outcome outcome =
        co2_on_surface(w->substance, w->surface, temperature,
                       (co2_input){CO2_PRESSURE, w->pressure}, CO2_CALORIC, w->found);
    /* Past its spinodal a liquid is too hot for the pressure, and a vapour too cold, as is a gas
     * that has run out of volume. Any other stable phase misses the pressure only by the rounding
     * of its saturation temperature. */
    if (outcome != CO2_FOUND &&
        (w->surface.metastable || !w->substance->condenses || outcome == CO2_LOST)) {
        return co2_no_state(outcome, 1, -1);
    }
    const co2_point *p = &w->found->point;
    const co2_gradient g = co2_gradient_of(p, w->input.property);
    const double sign = w->input.property == CO2_DENSITY ? -1 : 1;
    /* −d ln ρ/d ln T, which grows without bound at the critical point. */
    const double swell = temperature * p->dp_dt / (p->density * p->dp_drho);
    const bool steep = !(swell > 0 && swell < 1e10);
    const double by_temperature = sign * (g.by_temperature - g.by_density * (steep ? 1e10 : swell));
    return (co2_probe){sign * (g.value - w->input.value), steep ? 0 : by_temperature / temperature,
                       co2_rounding_size(w->substance, w->input) + fmax(fabs(by_temperature), 0)};
}

/* Where cv is infinite, the last digit of T is worth the ninth of the density. */
static void settle_on_singular_point(const walk *w)
{
    const co2_substance *substance = w->substance;
    if (substance->singular_density > 0 && w->pressure == substance->critical_pressure &&
        fabs(w->found->point.temperature / substance->critical_temperature - 1) < 5e-16) {
        const co2_input pair[] = {{CO2_TEMPERATURE, substance->critical_temperature}, w->input};
        w->found->point.temperature = substance->critical_temperature;
        co2_refine(substance, w->surface.branch, pair, 0, &w->found->point);
        w->found->point.pressure = w->pressure;
    }
}

/* Beside the critical point T and P fix the density poorly. The inputs fix it well. */
static co2_outcome polish(const walk *w)
{
    const co2_input pair[] = {{CO2_PRESSURE, w->pressure}, w->input};
    co2_point *p = &w->found->point;
    if (!(p->dp_drho <= 0.01 * CO2_GAS_CONSTANT * p->temperature)) {
        return CO2_FOUND;
    }
    const bool polished = co2_refine(w->substance, w->surface.branch, pair, 1e-10, p);
    /* A spinodal is as steep, and there the search may have stopped short of a target beyond it. */
    if (w->surface.metastable && !(polished && p->dp_drho > 0)) {
        return w->surface.branch == CO2_BRANCH_VAPOR ? CO2_BELOW : CO2_ABOVE;
    }
    if (!polished) {
        return CO2_LOST;
    }
    settle_on_singular_point(w);
    co2_take_point(w->substance, w->surface.branch, w->found);
    return CO2_FOUND;
}

static co2_outcome search(walk *w, co2_branch branch, co2_span span, double start)
{
    w->surface.branch = branch;
    const co2_outcome outcome = co2_search(probe, w, span.low, span.high, start);
    return outcome == CO2_FOUND ? polish(w) : outcome;
}

static co2_outcome cross(const walk *w, co2_boundary line)
{
    return w->substance->kind->tie(w->substance, line, (co2_input){CO2_PRESSURE, w->pressure},
                                   CO2_CALORIC, &w->found->tie)
               ? co2_take_tie(w->found, w->input)
               : CO2_LOST;
}

co2_outcome co2_on_isobar(const co2_substance *substance, co2_branch branch, double pressure,
                          co2_input input, co2_candidate *found)
{
    walk w = {substance, {branch, branch != CO2_BRANCH_STABLE}, pressure, input, found};
    co2_span span = co2_branch_temperatures(substance, branch);
    if (w.surface.metastable) {
        return search(&w, branch, span, branch == CO2_BRANCH_VAPOR ? span.high : span.low);
    }
    const bool freezes = co2_freezes(substance);
    if (pressure > substance->solid.max_pressure && freezes &&
        !co2_within(pressure, 0, co2_line_pressures(substance, CO2_MELTING).high)) {
        /* Into supercooled liquid, so that an isentrope has no gap at the step from the melting
         * line to the correlation that continues it. */
        span.low = substance->solid.max_temperature - 10;
        return search(&w, CO2_BRANCH_LIQUID, span, SUPERCRITICAL_START);
    }
    /* At the triple pressure itself, liquid with vapour comes before the solid. */
    const bool melts = pressure >= substance->solid.triple_pressure;
    if (!(freezes && melts) &&
        (!substance->condenses || pressure < co2_vapor_line_pressures(substance).low)) {
        return search(&w, CO2_BRANCH_VAPOR, span, 300);
    }

    const bool boils = melts && pressure < substance->critical_pressure;
    if (boils) {
        const co2_outcome side = cross(&w, CO2_SATURATION);
        if (side == CO2_FOUND || side == CO2_LOST) {
            return side;
        }
        const double boiling = found->tie.temperature;
        if (side == CO2_ABOVE) {
            return search(&w, CO2_BRANCH_VAPOR, (co2_span){boiling, span.high}, boiling + 20);
        }
        span.high = fmin(boiling, nextafter(substance->critical_temperature, 0));
    }
    if (freezes) {
        const co2_outcome side = cross(&w, melts ? CO2_MELTING : CO2_SUBLIMATION);
        if (side == CO2_FOUND || side == CO2_LOST) {
            return side;
        }
        const double freezing = found->tie.temperature;
        if (side == CO2_BELOW) {
            return search(&w, CO2_BRANCH_SOLID, (co2_span){span.low, freezing}, freezing);
        }
        span.low = freezing;
    }
    if (!melts) {
        return search(&w, CO2_BRANCH_VAPOR, span, span.low + 20);
    }
    return search(&w, CO2_BRANCH_LIQUID, span,
                  boils ? (span.low + span.high) / 2 : SUPERCRITICAL_START);
}
