/* Newton's method on one phase's equation, without brackets: quick from a good start. What it
 * finds satisfies the equation, but may be metastable, unstable or out of range. */
#ifndef CO2_NEWTON_H
#define CO2_NEWTON_H

#include <stdbool.h>

#include "thermo/inputs.h"

enum {
    CO2_NEWTON_STEPS = 12
};

/* Relative. Beyond this, the start was not a good one. */
#define CO2_LONGEST_NEWTON_STEP 0.3

/* Convergence is quadratic: after relative steps e0 and e1, the error left is about e1³/e0². The
 * answer stands once that is rounding, or the step itself is. Before the first step, e0 is 0. */
static inline bool co2_newton_converged(double step, double previous, double roughness)
{
    return step <= 1e-13 * roughness ||
           (step <= 1e-7 && step * step * step <= 2e-15 * previous * previous);
}

/* Relative changes of T and ρ. */
typedef struct {
    double warming, packing;
} co2_newton_step;

static inline co2_newton_step co2_newton_step_at(const co2_point *p, const co2_input pair[2])
{
    const co2_gradient a = co2_gradient_of(p, pair[0].property);
    const co2_gradient b = co2_gradient_of(p, pair[1].property);
    const double a_miss = pair[0].value - a.value;
    const double b_miss = pair[1].value - b.value;
    const double scale = 1 / (a.by_temperature * b.by_density - a.by_density * b.by_temperature);
    return (co2_newton_step){(a_miss * b.by_density - b_miss * a.by_density) * scale,
                             (b_miss * a.by_temperature - a_miss * b.by_temperature) * scale};
}

/* A point that is NaN ends the search. */
typedef co2_point co2_point_source(const void *context, double temperature, double density);

/* Starts from the location's T and ρ. `roughness` is the equation's rounding error, in units of an
 * analytic one's. Inline, so that a source known to the caller computes only what is read. */
static inline bool co2_newton(co2_point_source *source, const void *context, double roughness,
                              const co2_input pair[2], co2_location *location)
{
    double previous = 0;
    for (int i = 0; i < CO2_NEWTON_STEPS; i++) {
        const co2_point p = source(context, location->temperature, location->density);
        const co2_newton_step next = co2_newton_step_at(&p, pair);
        const double warming = next.warming;
        const double packing = next.packing;
        const double step = fabs(warming) + fabs(packing);
        if (!(step < CO2_LONGEST_NEWTON_STEP)) {
            return false;
        }
        location->temperature += p.temperature * warming;
        location->density += p.density * packing;
        if (co2_newton_converged(step, previous, roughness)) {
            location->pressure =
                p.pressure + p.temperature * p.dp_dt * warming + p.density * p.dp_drho * packing;
            return true;
        }
        previous = step;
    }
    return false;
}

#endif
