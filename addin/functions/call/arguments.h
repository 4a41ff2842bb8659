/* From a call's arguments to its plan. Each step fails for what is wrong with the whole call. */
#ifndef CO2_ARGUMENTS_H
#define CO2_ARGUMENTS_H

#include "plan/plan.h"

/* Starts the plan from the options, and gives their place among the arguments. Sets
 * `reason->wanted`, in any case. */
bool co2_plan_options(const co2_function *function, const co2_argument arguments[], co2_plan *plan,
                      size_t *place, co2_reason *reason);

/* Adds the inputs and outputs, from the `count` arguments before the options. */
bool co2_plan_states(co2_plan *plan, const co2_argument arguments[], size_t count,
                     co2_reason *reason);

#endif
