/* Rounding alone can add a trace of a second phase to a saturated one. */
#ifndef CO2_TRACES_H
#define CO2_TRACES_H

#include "pure/flash/candidate.h"

/* Where the main phase alone fits the pair to rounding, it becomes the answer. The pair has no T.
 */
void co2_drop_unresolved_phase(const co2_substance *substance, const co2_input pair[2],
                               co2_candidate *found);

#endif
