/* Two phases in equilibrium, and the states that lie between them. */
#ifndef CO2_TIE_H
#define CO2_TIE_H

#include "co2props/boundary.h"
#include "generated/expansions.h"
#include "numerics/search.h"
#include "thermo/inputs.h"

/* A phase's share below this may be nothing but rounding, which the solver looks into. */
#define CO2_SUSPECT_SHARE 1e-6

typedef struct {
    co2_boundary line;
    double temperature, pressure;
    co2_tie_end dense, light;
} co2_tie;

/* What adds up by mass over phases: for density that is the specific volume. */
static inline double co2_additive_input(co2_input input)
{
    return input.property == CO2_DENSITY ? 1 / input.value : input.value;
}

static inline double co2_additive_value(const co2_tie_end *end, double pressure,
                                        co2_property property)
{
    switch (property) {
    case CO2_DENSITY:
        return 1 / end->density;
    case CO2_ENTHALPY:
        return end->enthalpy;
    case CO2_ENTROPY:
        return end->entropy;
    default:
        return end->enthalpy - pressure / end->density;
    }
}

/* Sets all of the state but its model. */
static inline void co2_set_tie_state(co2_state *state, const co2_tie *tie, double light_fraction)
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

/* The lever rule: finds the light phase's share for this ρ, h, s or u, each of which is greater in
 * the light phase (ρ as volume). CO2_BELOW means beyond the dense end, CO2_ABOVE beyond the light
 * one. A value that is an end's but for rounding gives exactly 0 or 1. */
static inline co2_outcome co2_lever(const co2_tie *tie, co2_input input, double *light_fraction)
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

/* h, s or u of a state on the tie. */
static inline double co2_value_on_tie(const co2_state *state, const co2_tie *tie,
                                      co2_property property)
{
    const double dense = (tie->line == CO2_SATURATION ? state->liquid : state->solid).fraction;
    const double light = (tie->line == CO2_MELTING ? state->liquid : state->vapor).fraction;
    return dense * co2_additive_value(&tie->dense, tie->pressure, property) +
           light * co2_additive_value(&tie->light, tie->pressure, property);
}

/* The line that a saturated state is on. For the triple point, sublimation. */
static inline co2_boundary co2_line_of(const co2_state *state)
{
    return state->solid.density == 0   ? CO2_SATURATION
           : state->vapor.density == 0 ? CO2_MELTING
                                       : CO2_SUBLIMATION;
}

#endif
