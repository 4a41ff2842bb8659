/* From a call's arguments to its plan. Each step fails for what is wrong with the whole call. */
#ifndef CO2_ARGUMENTS_H
#define CO2_ARGUMENTS_H

#include "plan/plan.h"

/* Starts the plan from the options. Sets `reason->wanted`, in any case. */
bool co2_plan_options(const co2_function *function, const co2_argument arguments[], co2_plan *plan,
                      co2_reason *reason);

/* Adds the inputs and outputs, from the arguments before the options. */
bool co2_plan_states(co2_plan *plan, const co2_argument arguments[], co2_reason *reason);

#endif
