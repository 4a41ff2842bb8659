/* From the core's status to an error and its reason, for the state in hand. */
#ifndef CO2_FAILURES_H
#define CO2_FAILURES_H

#include "plan/plan.h"

void co2_fail_state(const co2_plan *plan, co2_status status, const co2_answer *answer,
                    co2_reason *reason);

void co2_fail_output(const co2_plan *plan, size_t index, co2_status status,
                     const co2_answer *answer, co2_reason *reason);

/* As "The model has no liquid at …". `critical_temperature` is as the core takes the input. */
void co2_say_no_such_branch(const co2_plan *plan, double critical_temperature, co2_reason *reason);

#endif
