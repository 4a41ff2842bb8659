/* The work along the isotherms of an equation that has a residual Helmholtz energy. */
#ifndef CO2_ISOTHERM_H
#define CO2_ISOTHERM_H

#include "thermo/equation.h"

extern const co2_equation_form co2_helmholtz_form;

/* The rest are its parts, for a form that differs only in the others. */

/* Sets the isotherm up to the ends of its branches: the spinodals. */
co2_status co2_find_branches(const co2_equation *equation, double temperature,
                             co2_isotherm *isotherm);

/* Sets all of the isotherm, by equal pressure and Gibbs energy on the two branches. */
co2_status co2_find_saturation(const co2_equation *equation, double temperature,
                               co2_isotherm *isotherm);

/* The root on one branch. If the branch does not reach the pressure, the status is
 * CO2_NO_SUCH_BRANCH and the density is that of its end. */
co2_status co2_find_density(const co2_equation *equation, const co2_isotherm *isotherm,
                            double pressure, co2_branch branch, double *density);

co2_status co2_bare_pressure(const co2_equation *equation, const co2_isotherm *isotherm,
                             double density, double *pressure);

co2_status co2_helmholtz_point(const co2_equation *equation, const co2_ideal_gas *ideal,
                               co2_location at, co2_branch branch, co2_point *point);

#endif
