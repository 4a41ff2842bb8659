/* The input pairs, with short names for their properties. */
#ifndef TEST_PAIRS_H
#define TEST_PAIRS_H

#include <math.h>

#include "co2props/property.h"

#define T_ CO2_TEMPERATURE
#define P_ CO2_PRESSURE
#define D_ CO2_DENSITY
#define H_ CO2_ENTHALPY
#define S_ CO2_ENTROPY
#define U_ CO2_INTERNAL_ENERGY
#define Q_ CO2_VAPOR_FRACTION

enum {
    PAIR_COUNT = 13
};
static const co2_property PAIRS[PAIR_COUNT][2] = {{T_, P_}, {T_, D_}, {T_, S_}, {T_, Q_}, {P_, D_},
                                                  {P_, H_}, {P_, S_}, {P_, U_}, {P_, Q_}, {D_, H_},
                                                  {D_, S_}, {D_, U_}, {H_, S_}};

/* h, s and u pass through zero without becoming more exact there. */
static inline double input_size(co2_property property, double value)
{
    return fabs(value) + (property == S_ ? 1e3 : property == H_ || property == U_ ? 1e5 : 0);
}

#endif
