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
    bool hasty;
    co2_probe last;
    struct {
        double x, excess, slope;
    } nearest[2]; /* the latest probes below and above the target */
} search;

static co2_sample sample(double x, void *context)
{
    search *s = context;
    s->last = s->prober(x, s->context);
    s->nearest[s->last.excess > 0].x = x;
    s->nearest[s->last.excess > 0].excess = s->last.excess;
    s->nearest[s->last.excess > 0].slope = s->last.slope;
    const bool met = fabs(s->last.excess) <= ROUNDING * s->last.size;
    return (co2_sample){met ? 0 : s->last.excess, s->last.slope};
}

/* Whether the target must lie behind a wall, where the path has no states. */
static bool is_hopeless(const search *s)
{
    const int open = isinf(s->nearest[0].excess) != 0;
    const double gap = fabs(s->nearest[1].x - s->nearest[0].x);
    return isinf(s->nearest[!open].excess) && gap < 1e-3 * s->nearest[0].x &&
           fabs(s->nearest[open].excess) > 1e3 * gap * s->nearest[open].slope &&
           (s->nearest[open].slope > 0 || isinf(s->nearest[open].excess));
}

static co2_sample sample_hastily(double x, void *context)
{
    search *s = context;
    const co2_sample result = sample(x, s);
    return (co2_sample){!isnan(result.value) && is_hopeless(s) ? 0 : result.value, result.slope};
}

static bool accepted(const search *s)
{
    return fabs(s->last.excess) <= ACCEPTED * s->last.size;
}

static co2_outcome close_in(search *s, co2_bracket bracket)
{
    double x = 0;
    if (co2_find_root(s->hasty ? sample_hastily : sample, s, bracket, &x) != CO2_OK) {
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
static inline co2_outcome run(search *s, double low, double high, double start)
{
    double x = co2_clamp(start, low, high);
    co2_sample here = sample(x, s);
    const bool upward = here.value < 0;
    const double end = upward ? high : low;

    for (int step = 0; here.value != 0; step++) {
        if (isnan(here.value)) {
            return CO2_LOST;
        }
        if (x == end) {
            return accepted(s) ? CO2_FOUND : upward ? CO2_ABOVE : CO2_BELOW;
        }
        const double before = x;
        const co2_sample there = here;
        const bool scouting = step < SCOUTING_STEPS && here.slope > 0;
        x = scouting ? co2_clamp(x - here.value / here.slope, low, high) : end;
        here = sample(x, s);
        if (upward ? here.value > 0 : here.value < 0) {
            const double slope =
                here.slope > 0 ? here.slope : (here.value - there.value) / (x - before);
            const double next = isfinite(slope) ? x - here.value / slope : NAN;
            return close_in(s,
                            (co2_bracket){upward ? before : x, upward ? x : before, next, 4e-16});
        }
    }
    return CO2_FOUND;
}

co2_outcome co2_search(co2_prober *prober, void *context, double low, double high, double start)
{
    return run(&(search){.prober = prober, .context = context}, low, high, start);
}

co2_outcome co2_search_hastily(co2_prober *prober, void *context, double low, double high,
                               double start)
{
    return run(&(search){.prober = prober, .context = context, .hasty = true}, low, high, start);
}
