/* The corresponding-states method of Lee and Kesler (AIChE J. 21, 510, 1975), for any fluid. */
#ifndef CO2PROPS_LEE_KESLER_H
#define CO2PROPS_LEE_KESLER_H

#include "co2props/state.h"

/* A departure is the fluid's value less the ideal gas's at the same T and P. */
typedef enum {
    CO2_LK_Z,
    CO2_LK_ENTHALPY_DEPARTURE, /* (H − H°)/(R Tc) */
    CO2_LK_ENTROPY_DEPARTURE,  /* (S − S°)/R */
    CO2_LK_LN_PHI,             /* natural logarithm of the fugacity coefficient */
    CO2_LK_CP_DEPARTURE,       /* (Cp − Cp°)/R */
    CO2_LK_CV_DEPARTURE,       /* (Cv − Cv°)/R */
    CO2_LK_QUANTITY_COUNT
} co2_lk_quantity;

/* X = X0 + ω X1. As in the printed tables, X0 and X1 are for the simple fluid's phase, whatever
 * the ω given. */
typedef enum {
    CO2_LK_TOTAL,
    CO2_LK_SIMPLE,   /* X0 */
    CO2_LK_DEVIATION /* X1 */
} co2_lk_part;

/* Range: Tr 0.3 to 4, Pr to 10, ω −0.4 to 1. `flags` may hold CO2_EXTRAPOLATE.
 *
 * `limit` is dimensionless here. Its quantity is CO2_TEMPERATURE for Tr, CO2_PRESSURE for Pr,
 * and CO2_PROPERTY_COUNT for ω. Within 1e-9 of the vapour pressure, CO2_BRANCH_STABLE gives
 * CO2_STATE_NOT_FIXED. */
CO2_API co2_status co2_lee_kesler(co2_lk_quantity quantity, co2_lk_part part,
                                  double reduced_temperature, double reduced_pressure, double omega,
                                  co2_branch branch, unsigned flags, double *value,
                                  co2_limit *limit);

#endif
