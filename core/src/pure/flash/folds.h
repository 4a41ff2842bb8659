/* The solvers take h, s and u to rise with T along their paths. Where a model's heat capacity is
 * negative, or its phases do not join, a path folds back and several states share a pair. */
#ifndef CO2_FOLDS_H
#define CO2_FOLDS_H

#include "pure/flash/candidate.h"

/* For a solver's outcome, and what it found if it did. True where the answer cannot be trusted, or
 * where a failure is the model's fault and not the inputs'. */
bool co2_is_in_a_fold(const co2_substance *substance, co2_branch branch, const co2_input pair[2],
                      co2_outcome outcome, const co2_candidate *found);

#endif
