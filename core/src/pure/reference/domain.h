/* Where the reference equations apply. K, Pa and kg/m³. */
#ifndef CO2_DOMAIN_H
#define CO2_DOMAIN_H

#include "co2props/constants.h"
#include "co2props/model.h"
#include "generated/expansions.h"

#define CO2_MIN_TEMPERATURE CO2_SOLID_MIN_TEMPERATURE
#define CO2_MAX_TEMPERATURE 1100.0
#define CO2_MAX_EXTRAPOLATED_TEMPERATURE 2000.0

/* Any positive bound would do; this one keeps δ^10 a normal number. */
#define CO2_MIN_PRESSURE 1e-20
#define CO2_MAX_PRESSURE 800e6
#define CO2_SOLID_MAX_PRESSURE 500e6

/* A little wider than the densities that those limits allow. */
#define CO2_MIN_DENSITY 1e-26
#define CO2_FLUID_MAX_DENSITY 1700.0
#define CO2_MAX_DENSITY 1800.0

/* The pressure at which the melting line ends, with the solid's range, at 300 K. */
static inline double co2_melting_top(void)
{
    return co2_melting_table.pressures[co2_melting_table.count];
}

/* The highest pressure of any stable state at T, and the lowest temperature of any at P. */
double co2_max_pressure(double temperature);
double co2_min_temperature(double pressure);

#endif
