/* The parametric critical equation (Schofield, Litster and Ho, 1969) with the constants for CO2:
 *     (T − Tc)/Tc = r (1 − b² θ²)        (ρ − ρc)/ρc = g r^β θ
 * θ is 0 on the critical isochore, and −1 and 1 at the edges of the equation's dome. */
#ifndef CO2_CRITICAL_REGION_H
#define CO2_CRITICAL_REGION_H

#include "co2props/status.h"

#define CO2_PARAMETRIC_TC 304.21   /* K */
#define CO2_PARAMETRIC_PC 73.825e5 /* Pa */
#define CO2_PARAMETRIC_RHOC 466.1  /* kg/m³ */

typedef struct {
    double r, theta;
} co2_polar;

/* The liquid edge of the dome, for T ≤ Tc. */
co2_polar co2_parametric_edge(double temperature);

/* The distance from ρc to either edge of the dome, in kg/m³. Zero from Tc up. */
double co2_parametric_half_width(double temperature);

/* Also goes a little way into the dome, with |θ| > 1. Deeper in is CO2_NO_STATE. */
co2_status co2_parametric_polar(double temperature, double density, co2_polar *polar);

double co2_parametric_pressure(co2_polar polar);

/* 1 − f: the weight of this equation in the blend, 1 at the critical point. */
double co2_parametric_weight(double r);

#endif
