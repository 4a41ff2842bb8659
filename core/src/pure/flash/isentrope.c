/* At constant entropy dh = dP/ρ in every phase and between them, so h rises with P throughout. */
#include "pure/flash/paths.h"

typedef struct {
    const co2_substance *substance;
    co2_branch branch;
    double entropy, enthalpy;
    co2_candidate *found;
} walk;

/* The search runs over ln P, counted from below the least pressure so that it is positive. */
static double coordinate(co2_span pressures, double pressure)
{
    return log(pressure / pressures.low) + 1;
}

static co2_probe probe_pressure(const walk *w, double pressure)
{
    const co2_substance *substance = w->substance;
    const co2_outcome outcome = co2_on_isobar(substance, w->branch, pressure,
                                              (co2_input){CO2_ENTROPY, w->entropy}, w->found);
    if (outcome != CO2_FOUND) {
        /* Compression heats: too cold a state needs more pressure, and too hot a one less. The
         * exceptions are where pressure raises the range's cold end, and the liquid's spinodal. */
        const bool squeezed_out =
            w->branch != CO2_BRANCH_LIQUID && !co2_freezes(substance)
                ? substance->kind->min_temperature(substance, pressure) >
                      substance->temperatures.low
                : w->branch == CO2_BRANCH_STABLE &&
                      pressure > co2_line_pressures(substance, CO2_MELTING).high;
        const bool boils =
            w->branch == CO2_BRANCH_LIQUID && pressure < substance->critical_pressure;
        return co2_no_state(outcome, squeezed_out ? 1 : -1, boils ? -1 : 1);
    }
    /* The term in s takes out what the inner search left over. */
    const double excess =
        co2_candidate_value(w->found, CO2_ENTHALPY) - w->enthalpy -
        w->found->state.temperature * (co2_candidate_value(w->found, CO2_ENTROPY) - w->entropy);
    return (co2_probe){excess, pressure / w->found->state.density,
                       co2_rounding_size(substance, (co2_input){CO2_ENTHALPY, w->enthalpy})};
}

static co2_probe probe(double x, void *context)
{
    const walk *w = context;
    const co2_span range = w->substance->pressures;
    co2_probe result = probe_pressure(w, co2_clamp(range.low * exp(x - 1), range.low, range.high));
    result.size += 0.1 * x * result.slope;
    return result;
}

/* The triple point's liquid has h = s = 0, so its g, which the other two phases share, is 0. */
static bool is_at_triple_point(const co2_substance *substance, double entropy, double enthalpy)
{
    const double triple = substance->solid.triple_temperature;
    co2_tie tie;
    return co2_freezes(substance) && fabs(enthalpy - triple * entropy) < 1e-8 &&
           substance->kind->tie(substance, CO2_SATURATION, (co2_input){CO2_TEMPERATURE, triple},
                                CO2_CALORIC, &tie) &&
           entropy < tie.light.entropy;
}

co2_outcome co2_on_isentrope(const co2_substance *substance, co2_branch branch, double entropy,
                             double enthalpy, co2_candidate *found)
{
    /* Tried first, so that rounding cannot turn the triple point's liquid into solid. */
    if (branch == CO2_BRANCH_STABLE && is_at_triple_point(substance, entropy, enthalpy)) {
        return co2_on_isobar(substance, branch, substance->solid.triple_pressure,
                             (co2_input){CO2_ENTROPY, entropy}, found);
    }
    walk w = {substance, branch, entropy, enthalpy, found};
    const co2_span range = substance->pressures;
    return co2_search(probe, &w, coordinate(range, range.low), coordinate(range, range.high),
                      coordinate(range, 2e6));
}
