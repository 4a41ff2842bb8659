#include "thermo/isotherm.h"

#include <math.h>

#include "numerics/range.h"

/* Enough that no unstable stretch is stepped over: the tests walk every branch far more finely. */
enum {
    SCAN_STEPS = 16
};

/* Closer than this to Tc, relatively, rounding hides the difference in Gibbs energy. */
#define NEAR_CRITICAL 1e-7

typedef struct {
    const co2_equation *equation;
    co2_isotherm *isotherm;
} isotherm_search;

typedef struct {
    const co2_equation *equation;
    double temperature, pressure;
} density_search;

static co2_sample stiffness(double density, void *context)
{
    const density_search *search = context;
    return (co2_sample){co2_equation_pressure(search->equation, search->temperature, density).slope,
                        NAN};
}

/* Walks in from a branch's far end, so that the first turn is found and not a later one: cold
 * isotherms of the many-term equations have a second, spurious loop inside the first. */
static co2_status find_spinodal(const co2_equation *equation, double temperature, double far_end,
                                double *spinodal)
{
    density_search search = {equation, temperature, NAN};
    const double centre = equation->critical_density;
    double stable = far_end;
    for (int left = SCAN_STEPS - 1; left >= 0; left--) {
        const double density = centre + (far_end - centre) * left / SCAN_STEPS;
        if (stiffness(density, &search).value <= 0) {
            const co2_bracket bracket = {density, stable, NAN, 1e-12};
            return co2_find_root(stiffness, &search, bracket, spinodal);
        }
        stable = density;
    }
    /* Only rounding, right beside Tc, can hide the loop. */
    *spinodal = centre;
    const bool critical = temperature > equation->critical_temperature * (1 - NEAR_CRITICAL);
    return critical ? CO2_OK : CO2_NOT_CONVERGED;
}

co2_status co2_find_branches(const co2_equation *equation, double temperature,
                             co2_isotherm *isotherm)
{
    *isotherm = (co2_isotherm){.temperature = temperature,
                               .subcritical = co2_equation_subcritical(equation, temperature)};
    if (!isotherm->subcritical) {
        return CO2_OK;
    }
    const co2_status status = find_spinodal(equation, temperature, 0, &isotherm->vapor_end);
    return status == CO2_OK
               ? find_spinodal(equation, temperature, equation->max_density, &isotherm->liquid_end)
               : status;
}

static co2_sample pressure_excess(double density, void *context)
{
    const density_search *search = context;
    co2_sample sample = co2_equation_pressure(search->equation, search->temperature, density);
    sample.value -= search->pressure;
    return sample;
}

co2_status co2_find_density(const co2_equation *equation, const co2_isotherm *isotherm,
                            double pressure, co2_branch branch, double *density)
{
    density_search search = {equation, isotherm->temperature, pressure};
    const double ideal = pressure / (equation->gas_constant * isotherm->temperature);
    co2_bracket bracket = {0, equation->max_density, ideal, 1e-14};
    if (isotherm->subcritical) {
        const bool liquid = branch == CO2_BRANCH_LIQUID;
        const double end = liquid ? isotherm->liquid_end : isotherm->vapor_end;
        const double excess = pressure_excess(end, &search).value;
        if (liquid ? excess > 0 : excess < 0) {
            *density = end;
            return CO2_NO_SUCH_BRANCH;
        }
        *(liquid ? &bracket.negative_end : &bracket.positive_end) = end;
    }
    return co2_find_root(pressure_excess, &search, bracket, density);
}

/* The vapour's Gibbs energy less the liquid's. Leaves their densities in the isotherm. */
static co2_sample gibbs_gap(double pressure, void *context)
{
    const isotherm_search *search = context;
    const co2_equation *equation = search->equation;
    co2_isotherm *isotherm = search->isotherm;
    if (co2_find_density(equation, isotherm, pressure, CO2_BRANCH_VAPOR,
                         &isotherm->vapor_density) == CO2_NOT_CONVERGED ||
        co2_find_density(equation, isotherm, pressure, CO2_BRANCH_LIQUID,
                         &isotherm->liquid_density) == CO2_NOT_CONVERGED) {
        return (co2_sample){NAN, NAN};
    }
    const double t = isotherm->temperature;
    const double vapor = isotherm->vapor_density;
    const double liquid = isotherm->liquid_density;
    double work = equation->gas_constant * t *
                  (log(liquid / vapor) + equation->residual(equation->constants, t, liquid).a -
                   equation->residual(equation->constants, t, vapor).a);
    if (equation->correction_work) {
        work += equation->correction_work(t, vapor, liquid);
    }
    const double volume_change = 1 / vapor - 1 / liquid;
    return (co2_sample){pressure * volume_change - work, volume_change};
}

/* The loop is then a cubic parabola, whose equal areas end √3 times as far out as its turns. */
static void set_near_critical_saturation(const co2_equation *equation, co2_isotherm *isotherm)
{
    const double centre = 0.5 * (isotherm->liquid_end + isotherm->vapor_end);
    const double half_width = sqrt(3) * (isotherm->liquid_end - centre);
    isotherm->vapor_density = centre - half_width;
    isotherm->liquid_density = centre + half_width;
    isotherm->saturation_pressure =
        co2_equation_pressure(equation, isotherm->temperature, centre).value;
}

co2_status co2_find_saturation(const co2_equation *equation, double temperature,
                               co2_isotherm *isotherm)
{
    const co2_status status = co2_find_branches(equation, temperature, isotherm);
    if (status != CO2_OK || !isotherm->subcritical) {
        return status;
    }
    const double tau = equation->critical_temperature / temperature;
    if (tau < 1 + NEAR_CRITICAL) {
        set_near_critical_saturation(equation, isotherm);
        return CO2_OK;
    }
    const double highest = co2_equation_pressure(equation, temperature, isotherm->vapor_end).value;
    const double lowest = co2_equation_pressure(equation, temperature, isotherm->liquid_end).value;
    const double like_co2 = equation->critical_pressure * exp(6.6 * (1 - tau));
    const co2_bracket bracket = {fmax(lowest, 1e-30 * highest), highest, like_co2, 1e-13};
    isotherm_search search = {equation, isotherm};
    return co2_find_root(gibbs_gap, &search, bracket, &isotherm->saturation_pressure);
}

co2_status co2_bare_pressure(const co2_equation *equation, const co2_isotherm *isotherm,
                             double density, double *pressure)
{
    *pressure = density > equation->max_density * (1 + CO2_RANGE_SLACK)
                    ? INFINITY
                    : co2_equation_pressure(equation, isotherm->temperature, density).value;
    return CO2_OK;
}

co2_status co2_helmholtz_point(const co2_equation *equation, const co2_ideal_gas *ideal,
                               co2_location at, co2_branch branch, co2_point *point)
{
    (void)branch;
    const co2_helmholtz residual =
        equation->residual(equation->constants, at.temperature, at.density);
    *point = co2_point_from_residual(equation->gas_constant, *ideal, at.temperature, at.density,
                                     &residual);
    return CO2_OK;
}

const co2_equation_form co2_helmholtz_form = {.isotherm = co2_find_saturation,
                                              .density = co2_find_density,
                                              .pressure = co2_bare_pressure,
                                              .point = co2_helmholtz_point};
