#include "thermo/equation.h"

#include <math.h>

#include "numerics/range.h"

co2_sample co2_equation_pressure(const co2_equation *equation, double temperature, double density)
{
    if (equation->corrected_pressure) {
        return equation->corrected_pressure(temperature, density);
    }
    const co2_helmholtz residual = equation->residual(equation->constants, temperature, density);
    if (!isfinite(residual.a)) {
        return (co2_sample){INFINITY, INFINITY};
    }
    const double rt = equation->gas_constant * temperature;
    return (co2_sample){density * rt * (1 + residual.d), rt * (1 + 2 * residual.d + residual.dd)};
}

co2_equation co2_with_critical_pressure(co2_equation equation)
{
    equation.critical_pressure =
        co2_equation_pressure(&equation, equation.critical_temperature, equation.critical_density)
            .value;
    return equation;
}

bool co2_equation_subcritical(const co2_equation *equation, double temperature)
{
    return equation->condenses &&
           temperature < equation->critical_temperature * (1 - CO2_RANGE_SLACK);
}
