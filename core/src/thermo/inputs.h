/* The six quantities that a flash can be given, besides Q: T, P, ρ, h, s and u. */
#ifndef CO2_INPUTS_H
#define CO2_INPUTS_H

#include <math.h>
#include <stdbool.h>

#include "co2props/state.h"
#include "thermo/point.h"

typedef struct {
    co2_property property;
    double value;
} co2_input;

/* X, with T ∂X/∂T at constant ρ and ρ ∂X/∂ρ at constant T. */
typedef struct {
    double value, by_temperature, by_density;
} co2_gradient;

static inline co2_gradient co2_gradient_of(const co2_point *p, co2_property property)
{
    const double t = p->temperature;
    const double volume = 1 / p->density;
    const double thermal = p->dp_dt * volume;
    switch (property) {
    case CO2_TEMPERATURE:
        return (co2_gradient){t, t, 0};
    case CO2_PRESSURE:
        return (co2_gradient){p->pressure, t * p->dp_dt, p->density * p->dp_drho};
    case CO2_DENSITY:
        return (co2_gradient){p->density, 0, p->density};
    case CO2_ENTHALPY:
        return (co2_gradient){p->enthalpy, t * (p->cv + thermal), p->dp_drho - t * thermal};
    case CO2_ENTROPY:
        return (co2_gradient){p->entropy, p->cv, -thermal};
    default:
        return (co2_gradient){p->enthalpy - p->pressure * volume, t * p->cv,
                              p->pressure * volume - t * thermal};
    }
}

/* The size of the terms that a value is summed from, which sets its rounding error. h, s and u
 * pass through zero without becoming more exact there. */
static inline double co2_input_size(co2_input input)
{
    const co2_property p = input.property;
    const double offset = p == CO2_ENTROPY ? 2e3 : p > CO2_DENSITY ? 4e5 : 0;
    return fabs(input.value) + offset;
}

/* A pressure this close to a phase line's, relatively, is on it. */
#define CO2_ON_THE_LINE 1e-9

static inline bool co2_is_on_line(double pressure, double line_pressure)
{
    return fabs(pressure - line_pressure) <= CO2_ON_THE_LINE * line_pressure;
}

static inline bool co2_is_on_branch(const co2_state *state, co2_branch branch)
{
    const co2_share *share = branch == CO2_BRANCH_VAPOR    ? &state->vapor
                             : branch == CO2_BRANCH_LIQUID ? &state->liquid
                                                           : &state->solid;
    return branch == CO2_BRANCH_STABLE || share->fraction == 1;
}

#endif
