/* The equations keep their author's units: K, bar, kg/m³ and kJ/kg. */
#include "co2props/short_equations.h"

#include <math.h>

#include "co2props/constants.h"
#include "numerics/range.h"

#define BAR 1e5
#define KILO 1e3

/* The author's constants, which differ from Span and Wagner's in the last digit. */
#define TC 304.128
#define PC 73.773
#define ZC 0.2745

#define SATURATION_TOLERANCE 0.05

/* Extrapolation ends where the saturation line does. */
static co2_status check_temperature(double t, unsigned flags, co2_limit *limit)
{
    return flags & CO2_EXTRAPOLATE
               ? co2_check_range(CO2_TEMPERATURE, t, CO2_TRIPLE_TEMPERATURE, TC, limit)
               : co2_check_range(CO2_TEMPERATURE, t, 218, 302, limit);
}

static co2_status check_pressure(double p, unsigned flags, co2_limit *limit)
{
    return flags & CO2_EXTRAPOLATE
               ? co2_check_range(CO2_PRESSURE, p, 5.1795 * BAR, PC * BAR, limit)
               : co2_check_range(CO2_PRESSURE, p, 5.504 * BAR, 70.268 * BAR, limit);
}

/* These two never go negative, though a range check lets an end point be off by rounding. */
static double above_triple(double t)
{
    return fmax(t - CO2_TRIPLE_TEMPERATURE, 0);
}

static double below_critical(double t)
{
    return fmax(TC - t, 0);
}

/* Pa, by the vapour-pressure fit of Span and Wagner (1996): cheap, and ample for a 5 % check. */
static double saturation_pressure(double t)
{
    const double y = 1 - t / CO2_CRITICAL_TEMPERATURE;
    const double sum = y * (-7.0602087 + 1.9391218 * sqrt(y) - y * (1.6463597 + 3.2995634 * y * y));
    return PC * BAR * exp(sum / (1 - y));
}

static co2_status check_saturated(double t, double p, unsigned flags, co2_limit *limit)
{
    co2_status status = isfinite(p) ? check_temperature(t, flags, limit) : CO2_INVALID_ARGUMENT;
    if (status != CO2_OK) {
        return status;
    }
    const double saturation = saturation_pressure(t);
    status = co2_check_range(CO2_PRESSURE, p, (1 - SATURATION_TOLERANCE) * saturation,
                             (1 + SATURATION_TOLERANCE) * saturation, limit);
    return status == CO2_OK ? check_pressure(p, flags, limit) : CO2_NOT_SATURATED;
}

static double z_from_t(double t)
{
    return 1 + 0.001613 * pow(t * below_critical(t), 0.6) - 0.67508;
}

static double vapor_density(double t)
{
    return 467.6 *
           exp(-75.135 * pow(below_critical(t), 0.68) / pow(t, 1.15) / pow(z_from_t(t), 0.33) -
               0.1855);
}

static double liquid_density(double t)
{
    return 1180.409 - 3.53267 * above_triple(t) / pow(z_from_t(t), 0.646);
}

static double liquid_enthalpy(double t)
{
    return KILO * 1.90 * above_triple(t) / pow(z_from_t(t), 0.304);
}

static double vapor_enthalpy_from_z(double t, double z)
{
    return KILO * (350.376 * z + 0.9496 * pow(above_triple(t), 1.1) + 28.413);
}

static double vapor_enthalpy(double t)
{
    return vapor_enthalpy_from_z(t, z_from_t(t));
}

static co2_status evaluate(double (*equation)(double), double t, unsigned flags, double *result,
                           co2_limit *limit)
{
    const co2_status status = result ? check_temperature(t, flags, limit) : CO2_INVALID_ARGUMENT;
    if (status == CO2_OK) {
        *result = equation(t);
    }
    return status;
}

co2_status co2_short_z_from_t(double temperature, unsigned flags, double *z, co2_limit *limit)
{
    return evaluate(z_from_t, temperature, flags, z, limit);
}

co2_status co2_short_z_from_p(double pressure, unsigned flags, double *z, co2_limit *limit)
{
    const co2_status status = z ? check_pressure(pressure, flags, limit) : CO2_INVALID_ARGUMENT;
    if (status != CO2_OK) {
        return status;
    }
    const double p = pressure / BAR;
    const double value = 1 - 0.03543 * pow(p, 0.689) / pow(PC - p, 0.076);
    /* The equation falls without bound at Pc, but a saturated vapour's Z ends at Zc. */
    if (!(value >= ZC)) {
        return CO2_UNPHYSICAL;
    }
    *z = value;
    return CO2_OK;
}

co2_status co2_short_liquid_density(double temperature, unsigned flags, double *density,
                                    co2_limit *limit)
{
    return evaluate(liquid_density, temperature, flags, density, limit);
}

co2_status co2_short_vapor_density(double temperature, unsigned flags, double *density,
                                   co2_limit *limit)
{
    return evaluate(vapor_density, temperature, flags, density, limit);
}

co2_status co2_short_liquid_enthalpy(double temperature, unsigned flags, double *enthalpy,
                                     co2_limit *limit)
{
    return evaluate(liquid_enthalpy, temperature, flags, enthalpy, limit);
}

co2_status co2_short_vapor_enthalpy(double temperature, unsigned flags, double *enthalpy,
                                    co2_limit *limit)
{
    return evaluate(vapor_enthalpy, temperature, flags, enthalpy, limit);
}

co2_status co2_short_vapor_density_tp(double temperature, double pressure, unsigned flags,
                                      double *density, co2_limit *limit)
{
    const co2_status status =
        density ? check_saturated(temperature, pressure, flags, limit) : CO2_INVALID_ARGUMENT;
    if (status == CO2_OK) {
        *density = 529.304 * (pressure / BAR) / (z_from_t(temperature) * temperature);
    }
    return status;
}

co2_status co2_short_vapor_enthalpy_tp(double temperature, double pressure, unsigned flags,
                                       double *enthalpy, co2_limit *limit)
{
    double z = NAN;
    co2_status status =
        enthalpy ? check_saturated(temperature, pressure, flags, limit) : CO2_INVALID_ARGUMENT;
    if (status == CO2_OK) {
        status = co2_short_z_from_p(pressure, flags, &z, limit);
    }
    if (status == CO2_OK) {
        *enthalpy = vapor_enthalpy_from_z(temperature, z);
    }
    return status;
}
