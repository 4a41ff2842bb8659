#include "stream/roots.h"

/* Up to this τ no component has more than the one loop. */
#define SINGLE_LOOP_TAU 1.002

/* In δ; an unstable stretch is several times wider. */
#define WALKING_STEP 0.03

double co2_liquid_delta(double tau)
{
    const double y = fmax(1 - 1 / tau, 0);
    return 1 + 0.85 * y + 1.97 * pow(y, 0.35);
}

/* Span and Wagner's equation 3.15. */
double co2_vapor_delta(double tau)
{
    const double y = fmax(1 - 1 / tau, 0);
    const double high = y * y * cbrt(y);
    return exp(-1.7074879 * pow(y, 0.34) - 0.8227467 * sqrt(y) - 4.6008549 * y -
               (10.111178 + 29.742252 * high) * high);
}

/* The false stretches all lie well inside CO2's dome, so the walk ends at its edge. */
bool co2_is_outer_root(const co2_mixture *mixture, const co2_mixed_phase *phase)
{
    if (!(co2_stiffness(&phase->residual) > 0 && phase->delta <= CO2_MAX_DELTA)) {
        return false;
    }
    if (phase->tau <= SINGLE_LOOP_TAU) {
        return true;
    }
    const bool dense = phase->delta > 1;
    /* Attraction softens a cold vapour. Far inside the dome, the equation may stiffen it again. */
    if (!dense && co2_stiffness(&phase->residual) > 1 + 1e-9) {
        return false;
    }
    const double way = dense ? co2_liquid_delta(phase->tau) - phase->delta
                             : phase->delta - co2_vapor_delta(phase->tau);
    for (int step = 1; step * WALKING_STEP < way; step++) {
        const co2_helmholtz residual = co2_mixture_residual(
            mixture, phase->x, phase->tau, phase->delta + (dense ? step : -step) * WALKING_STEP);
        if (!(co2_stiffness(&residual) > 0)) {
            return false;
        }
    }
    return true;
}
