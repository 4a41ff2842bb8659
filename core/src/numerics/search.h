/* Looks along a path of states for the one where a rising quantity meets its target. Unlike
 * co2_find_root it is not told that there is one, and it checks what it finds. */
#ifndef CO2_SEARCH_H
#define CO2_SEARCH_H

#include <math.h>

typedef struct {
    double excess; /* over the target; ±infinity where the path has no state, by the side */
    double slope;  /* of the excess; 0 if unknown */
    double size;   /* the excess is uncertain by about size × DBL_EPSILON */
} co2_probe;

typedef co2_probe co2_prober(double x, void *context);

typedef enum {
    CO2_FOUND, /* the last probe is the answer */
    CO2_BELOW, /* the target lies below every state of the path */
    CO2_ABOVE,
    CO2_IN_GAP, /* the quantity jumps over the target */
    CO2_LOST    /* a probe gave NaN, or the steps ran out */
} co2_outcome;

/* What a search along one path should make of a failed search across it. */
static inline co2_probe co2_no_state(co2_outcome outcome, double side_if_below,
                                     double side_if_above)
{
    return (co2_probe){.excess = outcome == CO2_LOST    ? NAN
                                 : outcome == CO2_BELOW ? side_if_below * INFINITY
                                                        : side_if_above * INFINITY};
}

/* x is positive, and runs from `low` to `high`. */
co2_outcome co2_search(co2_prober *prober, void *context, double low, double high, double start);

/* For costly probes. It does not close in on a wall that the slope shows to be in the way. */
co2_outcome co2_search_hastily(co2_prober *prober, void *context, double low, double high,
                               double start);

#endif
