#include "numerics/search.h"

#include <math.h>
#include <stdbool.h>

#include "numerics/range.h"
#include "numerics/root.h"

/* Relative to a probe's size: an excess that is mere rounding, and one that still counts as the
 * target where x can go no further. */
#define ROUNDING 1e-15
#define ACCEPTED 1e-12

enum {
    SCOUTING_STEPS = 8
};

typedef struct {
    co2_prober *prober;
    void *context;
    co2_probe last;
    struct {
        double x, excess;
    } nearest[2]; /* the latest probes below and above the target */
} search;

static co2_sample sample(double x, void *context)
{
    search *s = context;
    s->last = s->prober(x, s->context);
    s->nearest[s->last.excess > 0].x = x;
    s->nearest[s->last.excess > 0].excess = s->last.excess;
    const bool met = fabs(s->last.excess) <= ROUNDING * s->last.size;
    return (co2_sample){met ? 0 : s->last.excess, s->last.slope};
}

static bool accepted(const search *s)
{
    return fabs(s->last.excess) <= ACCEPTED * s->last.size;
}

static co2_outcome close_in(search *s, co2_bracket bracket)
{
    double x = 0;
    if (co2_find_root(sample, s, bracket, &x) != CO2_OK) {
        return CO2_LOST;
    }
    if (accepted(s)) {
        return CO2_FOUND;
    }
    /* The target may be on the very lip of a jump, with the last probe across it. */
    const bool empty_below = isinf(s->nearest[0].excess);
    const bool empty_above = isinf(s->nearest[1].excess);
    sample(s->nearest[s->last.excess < 0].x, s);
    if (accepted(s)) {
        return CO2_FOUND;
    }
    return empty_below == empty_above ? CO2_IN_GAP : empty_below ? CO2_BELOW : CO2_ABOVE;
}

/* Newton steps scout for a change of sign, which spares probing the far end of the path. */
co2_outcome co2_search(co2_prober *prober, void *context, double low, double high, double start)
{
    search s = {.prober = prober, .context = context};
    double x = co2_clamp(start, low, high);
    co2_sample here = sample(x, &s);
    const bool upward = here.value < 0;
    const double end = upward ? high : low;

    for (int step = 0; here.value != 0; step++) {
        if (isnan(here.value)) {
            return CO2_LOST;
        }
        if (x == end) {
            return accepted(&s) ? CO2_FOUND : upward ? CO2_ABOVE : CO2_BELOW;
        }
        const double before = x;
        const co2_sample there = here;
        const bool scouting = step < SCOUTING_STEPS && here.slope > 0;
        x = scouting ? co2_clamp(x - here.value / here.slope, low, high) : end;
        here = sample(x, &s);
        if (upward ? here.value > 0 : here.value < 0) {
            const double slope =
                here.slope > 0 ? here.slope : (here.value - there.value) / (x - before);
            const double next = isfinite(slope) ? x - here.value / slope : NAN;
            return close_in(&s,
                            (co2_bracket){upward ? before : x, upward ? x : before, next, 4e-16});
        }
    }
    return CO2_FOUND;
}
