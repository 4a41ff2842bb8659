/* The classic equations of state for CO2, and the constants that several share. */
#ifndef CO2_EQUATIONS_H
#define CO2_EQUATIONS_H

#include "thermo/isotherm.h"

/* The cartridge notebook has R = 0.08206 L atm/(mol K), Tc = 304.25 K, Pc = 72.9 atm, ω = 0.225. */
#define CO2_NOTEBOOK_R (0.08206 * 101.325)
#define CO2_NOTEBOOK_TC 304.25
#define CO2_NOTEBOOK_PC (72.9 * 101325)
#define CO2_NOTEBOOK_OMEGA 0.225

/* For the models whose sources give no constants for CO2: CODATA's R, Span and Wagner's Pc. */
#define CO2_CODATA_R 8.314462618
#define CO2_MEASURED_PC 73.773e5

#define CO2_ALTUNIN_MOLAR_MASS 0.044009

co2_equation co2_ideal_equation(void);
co2_equation co2_virial_equation(void);

co2_equation co2_van_der_waals_equation(void);
co2_equation co2_redlich_kwong_equation(void);
co2_equation co2_soave_equation(void);
co2_equation co2_peng_robinson_equation(void);
co2_equation co2_exp_rk_equation(void);

co2_equation co2_martin_hou_equation(void);

/* It gives volume from T and P, where the others give pressure. */
co2_equation co2_lee_kesler_equation(void);

/* The analytic part of Altunin and Gadetskii's. */
co2_equation co2_altunin_equation(void);

/* The whole of it, with Ksibi and Ben Moussa's blend for the critical region. */
co2_equation co2_blend_equation(void);

/* The analytic part's pressure alone, which is cheaper, for the blend's integrals. */
double co2_altunin_pressure(double temperature, double density);

#endif
