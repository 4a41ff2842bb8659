/* Lee and Kesler's simple and reference fluids, and any fluid as their weighted sum.
 * Everything is reduced: T/Tc, P/Pc, and volume over R Tc/Pc. */
#ifndef CO2_TWO_FLUIDS_H
#define CO2_TWO_FLUIDS_H

#include "co2props/lee_kesler.h"
#include "thermo/isotherm.h"

#define CO2_LK_REFERENCE_OMEGA 0.3978
#define CO2_LK_MAX_PRESSURE 100 /* both fluids have a root up to here */

enum {
    CO2_LK_FLUIDS = 2
};

typedef struct {
    double weight[CO2_LK_FLUIDS];
    co2_isotherm fluid[CO2_LK_FLUIDS];
} co2_lk_isotherm;

/* What needs a fluid's compressibility (cp, dv_dt, dh_dp) is NaN where one was extrapolated. */
typedef struct {
    double value[CO2_LK_QUANTITY_COUNT];
    double dv_dt, dv_dp, dh_dp;
    bool extrapolated;
} co2_lk_sum;

co2_equation co2_lk_fluid(int index);

double co2_lk_vapor_pressure(double temperature, double omega);
double co2_lk_vapor_pressure_slope(double temperature, double omega);

co2_status co2_lk_find_isotherm(double temperature, double simple_weight, double reference_weight,
                                co2_lk_isotherm *isotherm);

/* For T < 1: the pressure at which a branch ends. It reaches the vapour pressure at least, and
 * goes on, metastable, for as long as both fluids have a root on it. */
double co2_lk_branch_end(const co2_lk_isotherm *isotherm, co2_branch branch,
                         double saturation_pressure);
bool co2_lk_reaches(const co2_lk_isotherm *isotherm, co2_branch branch, double pressure,
                    double saturation_pressure);

/* Both fluids on the same branch. One whose branch ends short of the pressure is extrapolated
 * from that end at constant volume, which makes Z linear in P. */
co2_status co2_lk_evaluate(const co2_lk_isotherm *isotherm, double pressure, co2_branch branch,
                           co2_lk_sum *sum);

#endif
