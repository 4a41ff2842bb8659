#include "pure/model/tie.h"

void co2_set_tie_state(co2_state *state, const co2_tie *tie, double light_fraction)
{
    static const co2_phase phases[3][3] = {
        [CO2_SATURATION] = {CO2_PHASE_LIQUID, CO2_PHASE_LIQUID_VAPOR, CO2_PHASE_VAPOR},
        [CO2_SUBLIMATION] = {CO2_PHASE_SOLID, CO2_PHASE_SOLID_VAPOR, CO2_PHASE_VAPOR},
        [CO2_MELTING] = {CO2_PHASE_SOLID, CO2_PHASE_SOLID_LIQUID, CO2_PHASE_LIQUID},
    };
    const co2_share dense = {1 - light_fraction, tie->dense.density};
    const co2_share light = {light_fraction, tie->light.density};
    *state = (co2_state){
        .phase = phases[tie->line][(light_fraction > 0) + (light_fraction >= 1)],
        .temperature = tie->temperature,
        .pressure = tie->pressure,
        .density = dense.density * light.density /
                   (dense.fraction * light.density + light.fraction * dense.density),
    };
    *(tie->line == CO2_SATURATION ? &state->liquid : &state->solid) = dense;
    *(tie->line == CO2_MELTING ? &state->liquid : &state->vapor) = light;
}

co2_outcome co2_lever(const co2_tie *tie, co2_input input, double *light_fraction)
{
    const double target = co2_additive_input(input);
    const double dense = co2_additive_value(&tie->dense, tie->pressure, input.property);
    const double light = co2_additive_value(&tie->light, tie->pressure, input.property);
    const double rounding = 1e-14 * co2_input_size((co2_input){input.property, target});
    if (target < dense - rounding) {
        return CO2_BELOW;
    }
    if (target > light + rounding) {
        return CO2_ABOVE;
    }
    *light_fraction = target <= dense + rounding   ? 0
                      : target >= light - rounding ? 1
                                                   : (target - dense) / (light - dense);
    return CO2_FOUND;
}

double co2_value_on_tie(const co2_state *state, const co2_tie *tie, co2_property property)
{
    const double dense = (tie->line == CO2_SATURATION ? state->liquid : state->solid).fraction;
    const double light = (tie->line == CO2_MELTING ? state->liquid : state->vapor).fraction;
    return dense * co2_additive_value(&tie->dense, tie->pressure, property) +
           light * co2_additive_value(&tie->light, tie->pressure, property);
}
