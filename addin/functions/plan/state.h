/* From a query to the core's state, and from a state to the outputs. For pure CO2, only the state's
 * `bulk` is used. */
#ifndef CO2_PLAN_STATE_H
#define CO2_PLAN_STATE_H

#include "plan/family.h"

/* The state that the first two inputs fix. */
co2_status co2_solve_inputs(const co2_query *query, const double inputs[], co2_stream_state *state,
                            co2_limit *limit);

/* For outputs from co2_properties. */
void co2_get_outputs(const co2_query *query, const co2_stream_state *state, co2_answer *answer);

#endif
