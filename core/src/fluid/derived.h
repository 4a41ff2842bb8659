/* The properties that follow from a state's phases. A value that is not finite is not given. */
#ifndef CO2_DERIVED_H
#define CO2_DERIVED_H

#include "fluid/fluid.h"

co2_status co2_single_phase_property(const co2_fluid *fluid, const co2_state *state,
                                     const co2_phases *phases, co2_property property,
                                     double *value);

co2_status co2_multiphase_property(const co2_fluid *fluid, const co2_state *state,
                                   const co2_phases *phases, co2_property property, double *value);

/* What follows from one phase's point, at the state's pressure. */
double co2_phase_property(const co2_state *state, const co2_point *point, co2_property property);

#endif
