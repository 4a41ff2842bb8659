/* A state as the solvers pass it around: of one phase, of two on a line, or of all three. */
#ifndef CO2_CANDIDATE_H
#define CO2_CANDIDATE_H

#include "pure/model/substance.h"

typedef struct {
    co2_state state;
    bool homogeneous;
    co2_point point; /* if homogeneous */
    co2_tie tie;     /* if on a line */
} co2_candidate;

/* Completes a candidate whose `point` is set. */
static inline void co2_take_point(const co2_substance *substance, co2_branch branch,
                                  co2_candidate *candidate)
{
    const co2_point *p = &candidate->point;
    candidate->homogeneous = true;
    co2_set_one_phase(substance, branch, (co2_location){p->temperature, p->density, p->pressure},
                      &candidate->state);
}

/* Completes a candidate whose `tie` is set, if the input lies on it. As co2_lever. */
co2_outcome co2_take_tie(co2_candidate *candidate, co2_input input);

/* ρ, h, s or u. */
double co2_candidate_value(const co2_candidate *candidate, co2_property property);

/* Newton's method for the pair on one fluid phase, from `point`, which it replaces if it converges
 * within `reach` of that temperature, relatively. */
bool co2_refine(const co2_substance *substance, co2_branch branch, const co2_input pair[2],
                double reach, co2_point *point);

#endif
