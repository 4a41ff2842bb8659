/* The bracketed solvers. Each holds one input fixed, decides the phase, and searches within it.
 *
 * They serve a little more than the stated range, which is checked afterwards. CO2_BELOW and
 * CO2_ABOVE refer to the direction in which the path runs. */
#ifndef CO2_PATHS_H
#define CO2_PATHS_H

#include "pure/flash/candidate.h"

/* P, ρ or s on one phase's surface, towards higher pressure. */
static inline co2_outcome co2_on_surface(const co2_substance *substance, co2_surface surface,
                                         double temperature, co2_input input, co2_detail detail,
                                         co2_candidate *found)
{
    const co2_outcome outcome =
        substance->kind->on_surface(substance, surface, temperature, input, detail, &found->point);
    co2_take_point(substance, surface.branch, found);
    return outcome;
}

/* P, ρ or s, towards higher pressure. CO2_IN_GAP: P is that of a phase boundary. */
co2_outcome co2_on_isotherm(const co2_substance *substance, co2_branch branch, double temperature,
                            co2_input input, co2_detail detail, co2_candidate *found);

/* ρ, h, s or u, towards higher temperature. */
co2_outcome co2_on_isobar(const co2_substance *substance, co2_branch branch, double pressure,
                          co2_input input, co2_candidate *found);

/* h, s or u, towards higher temperature. */
co2_outcome co2_on_isochore(const co2_substance *substance, co2_branch branch, double density,
                            co2_input input, co2_candidate *found);

/* Towards higher pressure. */
co2_outcome co2_on_isentrope(const co2_substance *substance, co2_branch branch, double entropy,
                             double enthalpy, co2_candidate *found);

/* The temperatures over which a branch is served. */
static inline co2_span co2_branch_temperatures(const co2_substance *substance, co2_branch branch)
{
    switch (branch) {
    case CO2_BRANCH_LIQUID:
        return (co2_span){substance->min_liquid_temperature,
                          nextafter(substance->critical_temperature, 0)};
    case CO2_BRANCH_SOLID:
        return (co2_span){substance->temperatures.low, substance->solid.max_temperature};
    default:
        return substance->temperatures;
    }
}

/* For a probe: the size of the terms that the model sums for this input. */
static inline double co2_rounding_size(const co2_substance *substance, co2_input input)
{
    return substance->roughness * co2_input_size(input);
}

#endif
