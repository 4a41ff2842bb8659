#include "pure/flash/candidate.h"

#include "thermo/newton.h"

co2_outcome co2_take_tie(co2_candidate *candidate, co2_input input)
{
    double light_fraction = NAN;
    const co2_outcome outcome = co2_lever(&candidate->tie, input, &light_fraction);
    if (outcome == CO2_FOUND) {
        candidate->homogeneous = false;
        co2_set_tie_state(&candidate->state, &candidate->tie, light_fraction);
    }
    return outcome;
}

double co2_candidate_value(const co2_candidate *candidate, co2_property property)
{
    if (property == CO2_DENSITY) {
        return candidate->state.density;
    }
    return candidate->homogeneous ? co2_gradient_of(&candidate->point, property).value
                                  : co2_value_on_tie(&candidate->state, &candidate->tie, property);
}

typedef struct {
    const co2_substance *substance;
    co2_branch branch;
} fluid_phase;

static co2_point point_of_phase(const void *context, double temperature, double density)
{
    const fluid_phase *phase = context;
    return phase->substance->kind->point(phase->substance, phase->branch,
                                         (co2_location){temperature, density, NAN});
}

bool co2_refine(const co2_substance *substance, co2_branch branch, const co2_input pair[2],
                double reach, co2_point *point)
{
    const fluid_phase phase = {substance, branch};
    co2_location at = {point->temperature, point->density, point->pressure};
    if (!co2_newton(point_of_phase, &phase, substance->roughness, pair, &at) ||
        !(fabs(at.temperature / point->temperature - 1) <= reach)) {
        return false;
    }
    *point = point_of_phase(&phase, at.temperature, at.density);
    if (pair[0].property == CO2_PRESSURE) {
        point->pressure = pair[0].value;
    }
    return isfinite(point->enthalpy);
}
