/* One homogeneous phase of a mixture, stable or not, with its derivatives. SI per mole.
 *
 * A derivative "by amount" is by ln cᵢ, where cᵢ is a component's moles per volume, at constant T
 * and the other c. One "by temperature" is by ln T at constant c. */
#ifndef CO2_PHASE_H
#define CO2_PHASE_H

#include "stream/mixture.h"

typedef struct {
    double value, by_temperature, by_separation;
    co2_amounts by_amount;
} co2_phase_value;

typedef struct {
    co2_amounts x;
    double temperature, density, tau, delta;
    double gas_constant, molar_mass;
    co2_helmholtz residual;
    co2_phase_value pressure;
    co2_phase_value log_fugacity[CO2_COMPONENT_COUNT]; /* of Pa */
    co2_amounts packing;                               /* n ∂ln δ/∂nᵢ at constant volume */
    co2_amounts potential;                             /* ∂(n αr)/∂nᵢ */
} co2_mixed_phase;

/* `x` is positive, and sums to 1. `separation` is ln δ's distance from the phase that this one is
 * to be in equilibrium with: 0 for the feed itself, and infinite for no such phase. */
void co2_evaluate_phase(const co2_mixture *mixture, const co2_amounts x, double temperature,
                        double delta, double separation, co2_mixed_phase *phase);

/* The molar volume (for CO2_DENSITY), h, s or u. `gases` is at the phase's temperature, and is not
 * read for the volume. */
co2_phase_value co2_molar_value(const co2_mixture *mixture, const co2_mixed_phase *phase,
                                const co2_ideal_gases *gases, co2_property property);

/* Per kilogram, at constant composition. Its `residual_gibbs` is left 0. */
co2_point co2_phase_point(const co2_mixture *mixture, const co2_mixed_phase *phase,
                          const co2_ideal_gases *gases);

/* (∂P/∂ρ)/RT at constant T and composition. */
static inline double co2_stiffness(const co2_helmholtz *residual)
{
    return 1 + 2 * residual->d + residual->dd;
}

/* αr alone, which is quicker. */
co2_helmholtz co2_mixture_residual(const co2_mixture *mixture, const co2_amounts x, double tau,
                                   double delta);

#endif
