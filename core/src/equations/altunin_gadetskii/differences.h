/* Ksibi and Ben Moussa's way to caloric properties from a pressure that has no closed integral:
 * quadrature over density, and central differences. */
#ifndef CO2_DIFFERENCES_H
#define CO2_DIFFERENCES_H

#include "thermo/point.h"

/* Of a temperature (K) and a density (kg/m³). */
typedef double co2_field(double temperature, double density, const void *context);

/* A part p of the pressure that vanishes at least as fast as ρ². */
typedef struct {
    co2_field *pressure; /* p, Pa */
    co2_field *work;     /* ∫ p/ρ² dρ from zero density, J/kg */
    const void *context;
} co2_pressure_term;

/* For second derivatives. First derivatives always take three points. */
typedef enum {
    CO2_THREE_POINTS,
    CO2_FIVE_POINTS
} co2_difference_rule;

/* ∫ p/ρ² dρ along an isotherm, for a p that is smooth between the limits. */
double co2_integrate_work(co2_field *pressure, const void *context, double temperature, double from,
                          double to);

/* ∂p/∂ρ at constant temperature. */
double co2_density_derivative(co2_field *pressure, const void *context, double temperature,
                              double density);

/* Adds the term's share to every property of the point. `step` is in K. */
void co2_add_pressure_term(const co2_pressure_term *term, co2_difference_rule rule, double step,
                           co2_point *point);

#endif
