/* Span–Wagner's residual Helmholtz energy and its derivatives. T in K, density in kg/m³. */
#ifndef CO2_SW_RESIDUAL_H
#define CO2_SW_RESIDUAL_H

#include "numerics/processor.h"
#include "thermo/helmholtz.h"

enum {
    CO2_SW_GROUPS = 21
};

/* The part that depends on T alone: for each group of power terms, Σ n τ^t × (1, t, t (t − 1), 0).
 */
typedef struct {
    double tau;
    double group[CO2_SW_GROUPS][4];
} co2_sw_isotherm;

typedef struct {
    void (*prepare)(double temperature, co2_sw_isotherm *isotherm);
    void (*on_isotherm)(const co2_sw_isotherm *isotherm, double density, co2_helmholtz *residual);
    void (*at)(double temperature, double density, co2_helmholtz *residual);
    double (*compressibility)(double temperature, double density); /* Z alone, which is quicker */
} co2_sw_kernel;

const co2_sw_kernel *co2_sw_portable_kernel(void);

#ifdef CO2_HAVE_AVX2
const co2_sw_kernel *co2_sw_avx2_kernel(void);
#endif

/* The fastest that this processor can run. */
static inline const co2_sw_kernel *co2_sw_best_kernel(void)
{
#ifdef CO2_HAVE_AVX2
    if (co2_can_run_avx2()) {
        return co2_sw_avx2_kernel();
    }
#endif
    return co2_sw_portable_kernel();
}

#endif
