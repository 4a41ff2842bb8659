/* The two equations that have no liquid: the ideal gas, and P = RT/(V − B). */
#include <math.h>

#include "co2props/constants.h"
#include "equations/equations.h"

static co2_helmholtz no_residual(const void *constants, double temperature, double density)
{
    (void)constants;
    (void)temperature;
    (void)density;
    return (co2_helmholtz){0};
}

/* B by Pitzer's form, with Abbott's coefficients. */
static co2_helmholtz virial_residual(const void *constants, double temperature, double density)
{
    (void)constants;
    const double tau = CO2_NOTEBOOK_TC / temperature;
    const double scale =
        CO2_NOTEBOOK_R * CO2_NOTEBOOK_TC / CO2_NOTEBOOK_PC * density / CO2_MOLAR_MASS;
    const double simple = -0.422 * pow(tau, 1.6);
    const double acentric = -0.172 * CO2_NOTEBOOK_OMEGA * pow(tau, 4.2);

    /* B/V, with its derivatives by τ. */
    const double x = scale * (0.083 + 0.139 * CO2_NOTEBOOK_OMEGA + simple + acentric);
    const double x_t = scale * (1.6 * simple + 4.2 * acentric);
    const double x_tt = scale * (1.6 * 0.6 * simple + 4.2 * 3.2 * acentric);
    const double z = 1 / (1 - x);
    return (co2_helmholtz){.a = -log1p(-x),
                           .d = x * z,
                           .dd = x * x * z * z,
                           .t = x_t * z,
                           .tt = (x_tt + x_t * x_t * z) * z,
                           .dt = x_t * z * z};
}

co2_equation co2_ideal_equation(void)
{
    return (co2_equation){.form = &co2_helmholtz_form,
                          .residual = no_residual,
                          .gas_constant = CO2_NOTEBOOK_R / CO2_MOLAR_MASS,
                          .critical_temperature = CO2_NOTEBOOK_TC,
                          .critical_pressure = CO2_NOTEBOOK_PC,
                          .max_density = 1e9};
}

co2_equation co2_virial_equation(void)
{
    co2_equation equation = co2_ideal_equation();
    equation.residual = virial_residual;
    /* With B < 0, V = RT/P + B falls to zero. Stop where it is that of dry ice. */
    equation.max_density = 1600;
    return equation;
}
