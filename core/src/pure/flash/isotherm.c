/* With rising pressure an isotherm runs vapour, liquid, solid, crossing a line between each. */
#include "pure/flash/paths.h"

typedef struct {
    const co2_substance *substance;
    double temperature;
    co2_input input;
    co2_detail detail;
    co2_candidate *found;
} walk;

/* CO2_ABOVE is the light side of the line, as in co2_lever. */
static co2_outcome cross(const walk *w, co2_boundary line)
{
    const co2_substance_kind *kind = w->substance->kind;
    const co2_input along = {CO2_TEMPERATURE, w->temperature};
    if (w->input.property != CO2_PRESSURE) {
        const co2_detail detail = w->input.property == CO2_ENTROPY ? CO2_CALORIC : w->detail;
        return kind->tie(w->substance, line, along, detail, &w->found->tie)
                   ? co2_take_tie(w->found, w->input)
                   : CO2_LOST;
    }
    const double excess = w->input.value / kind->on_line(w->substance, line, along) - 1;
    return excess > CO2_ON_THE_LINE    ? CO2_BELOW
           : excess < -CO2_ON_THE_LINE ? CO2_ABOVE
           : isnan(excess)             ? CO2_LOST
                                       : CO2_IN_GAP;
}

co2_outcome co2_on_isotherm(const co2_substance *substance, co2_branch branch, double temperature,
                            co2_input input, co2_detail detail, co2_candidate *found)
{
    if (branch != CO2_BRANCH_STABLE) {
        return co2_on_surface(substance, (co2_surface){branch, true}, temperature, input, detail,
                              found);
    }
    const walk w = {substance, temperature, input, detail, found};
    co2_surface surface = {CO2_BRANCH_VAPOR, false};
    const bool cold = temperature < substance->solid.triple_temperature;
    co2_outcome side = co2_is_subcritical(substance, temperature)
                           ? cross(&w, cold ? CO2_SUBLIMATION : CO2_SATURATION)
                           : CO2_ABOVE;
    if (side == CO2_BELOW && !cold) {
        surface.branch = CO2_BRANCH_LIQUID;
        side = temperature > substance->solid.max_temperature ? CO2_ABOVE : cross(&w, CO2_MELTING);
    }
    if (side == CO2_BELOW) {
        surface.branch = CO2_BRANCH_SOLID;
    } else if (side != CO2_ABOVE) {
        return side;
    }
    return co2_on_surface(substance, surface, temperature, input, detail, found);
}
