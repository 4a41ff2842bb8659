/* Short equations for saturated CO2 (A.E., myChemEngmusings, 2022).
 * T in K, 218 to 302; P in Pa, 5.504 to 70.268 bar. Enthalpy is zero for the triple-point liquid.
 * `flags` may hold CO2_EXTRAPOLATE. */
#ifndef CO2PROPS_SHORT_EQUATIONS_H
#define CO2PROPS_SHORT_EQUATIONS_H

#include "co2props/model.h"

/* Compressibility factor of the vapour. */
CO2_API co2_status co2_short_z_from_t(double temperature, unsigned flags, double *z,
                                      co2_limit *limit);
CO2_API co2_status co2_short_z_from_p(double pressure, unsigned flags, double *z, co2_limit *limit);

/* kg/m³ and J/kg. */
CO2_API co2_status co2_short_liquid_density(double temperature, unsigned flags, double *density,
                                            co2_limit *limit);
CO2_API co2_status co2_short_vapor_density(double temperature, unsigned flags, double *density,
                                           co2_limit *limit);
CO2_API co2_status co2_short_liquid_enthalpy(double temperature, unsigned flags, double *enthalpy,
                                             co2_limit *limit);
CO2_API co2_status co2_short_vapor_enthalpy(double temperature, unsigned flags, double *enthalpy,
                                            co2_limit *limit);

/* The forms that use a known saturation pressure. A P more than 5 % from the saturation pressure
 * at T is CO2_NOT_SATURATED. */
CO2_API co2_status co2_short_vapor_density_tp(double temperature, double pressure, unsigned flags,
                                              double *density, co2_limit *limit);
CO2_API co2_status co2_short_vapor_enthalpy_tp(double temperature, double pressure, unsigned flags,
                                               double *enthalpy, co2_limit *limit);

#endif
