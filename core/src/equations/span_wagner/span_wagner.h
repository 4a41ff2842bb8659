/* The homogeneous fluid by Span–Wagner, stable or not. T in K, density in kg/m³. */
#ifndef CO2_SPAN_WAGNER_H
#define CO2_SPAN_WAGNER_H

#include "equations/span_wagner/ideal_gas.h"
#include "equations/span_wagner/residual.h"
#include "thermo/point.h"

static inline co2_point co2_sw_point(double temperature, double density)
{
    co2_helmholtz residual;
    co2_sw_best_kernel()->at(temperature, density, &residual);
    return co2_point_from_residual(CO2_GAS_CONSTANT, co2_ideal_gas_at(temperature), temperature,
                                   density, &residual);
}

static inline double co2_sw_pressure(double temperature, double density)
{
    return density * CO2_GAS_CONSTANT * temperature *
           co2_sw_best_kernel()->compressibility(temperature, density);
}

#endif
