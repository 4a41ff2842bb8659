/* The complete Altunin–Gadetskii equation: P = f Pa + (1 − f) Ps, from the analytic equation and
 * the parametric one of the critical region (Ksibi and Ben Moussa). */
#include <math.h>

#include "equations/altunin_gadetskii/critical_region.h"
#include "equations/altunin_gadetskii/differences.h"
#include "equations/equations.h"

/* As printed, the blend leaves up to 200 Pa at zero density, so it has no ideal-gas limit and
 * its cv integral diverges. Below this density (kg/m³) the parametric equation is faded out. */
#define FADE_DENSITY 50

/* With less of the analytic equation than this, the dome is the parametric equation's own. */
#define NEGLIGIBLE_SHARE 1e-6

/* Inside this r, 6 mK on the critical isochore, rounding swamps the differences. */
#define SMALLEST_RADIUS 2e-5

/* Beyond this r the blend is over 94 % analytic. If its cv differs there by more than this share
 * from the analytic one, that was picked up on the way from zero density, and is not the state's.
 */
#define CRITICAL_REGION_RADIUS 0.05
#define LARGEST_CV_DRIFT 0.1

/* Against the parametric equation's dome, at whose edges the blend has a kink. Differences keep to
 * the formula of their centre's region, so that they never straddle one. */
typedef enum {
    VAPOR_SIDE,
    INSIDE,
    LIQUID_SIDE
} region;

static region region_of(double temperature, double density)
{
    const double half_width = co2_parametric_half_width(temperature);
    if (density <= CO2_PARAMETRIC_RHOC - half_width) {
        return VAPOR_SIDE;
    }
    return density < CO2_PARAMETRIC_RHOC + half_width ? INSIDE : LIQUID_SIDE;
}

/* Inside its dome the parametric equation is two phases, with the pressure and the r of the edges.
 * It must still give something there: its dome is too wide, and holds real vapour. */
static co2_polar polar_in(region where, double temperature, double density)
{
    co2_polar polar = {NAN, NAN};
    const co2_status status =
        where == INSIDE ? CO2_NO_STATE : co2_parametric_polar(temperature, density, &polar);
    if (status == CO2_NO_STATE) {
        return co2_parametric_edge(fmin(temperature, CO2_PARAMETRIC_TC));
    }
    return status == CO2_OK ? polar : (co2_polar){NAN, NAN};
}

static double fade(double density)
{
    const double x = fmin(density / FADE_DENSITY, 1);
    return x * x * x * (10 + x * (6 * x - 15));
}

/* The blend's pressure less the analytic one. */
static double correction_over(double analytic, double temperature, double density, region where)
{
    const co2_polar polar = polar_in(where, temperature, density);
    return fade(density) * co2_parametric_weight(polar.r) *
           (co2_parametric_pressure(polar) - analytic);
}

static double correction(double temperature, double density, const void *where)
{
    return correction_over(co2_altunin_pressure(temperature, density), temperature, density,
                           *(const region *)where);
}

static double blend(double temperature, double density, const void *where)
{
    const double analytic = co2_altunin_pressure(temperature, density);
    return analytic + correction_over(analytic, temperature, density, *(const region *)where);
}

static co2_sample blend_pressure(double temperature, double density)
{
    const region where = region_of(temperature, density);
    return (co2_sample){blend(temperature, density, &where),
                        co2_density_derivative(blend, &where, temperature, density)};
}

/* One smooth piece for each region, up to the one in which `to` is taken to lie. */
static double work_into(region last, double temperature, double from, double to)
{
    const double half_width = co2_parametric_half_width(temperature);
    const double ends[] = {CO2_PARAMETRIC_RHOC - half_width, CO2_PARAMETRIC_RHOC + half_width};
    double work = 0;
    for (region where = VAPOR_SIDE; where < last && where < LIQUID_SIDE; where++) {
        if (from < ends[where]) {
            work += co2_integrate_work(correction, &where, temperature, from, ends[where]);
            from = ends[where];
        }
    }
    return work + co2_integrate_work(correction, &last, temperature, from, to);
}

static double work_between(double temperature, double from, double to)
{
    return work_into(region_of(temperature, to), temperature, from, to);
}

static double work_from_zero(double temperature, double density, const void *where)
{
    return work_into(*(const region *)where, temperature, 0, density);
}

static co2_status blend_isotherm(const co2_equation *equation, double temperature,
                                 co2_isotherm *isotherm)
{
    const co2_polar edge = co2_parametric_edge(temperature);
    if (!co2_equation_subcritical(equation, temperature) ||
        1 - co2_parametric_weight(edge.r) > NEGLIGIBLE_SHARE) {
        return co2_find_saturation(equation, temperature, isotherm);
    }
    /* No loop is left from which to find equal areas. */
    const double vapor = CO2_PARAMETRIC_RHOC - co2_parametric_half_width(temperature);
    const double liquid = CO2_PARAMETRIC_RHOC + co2_parametric_half_width(temperature);
    *isotherm = (co2_isotherm){.temperature = temperature,
                               .subcritical = true,
                               .vapor_end = vapor,
                               .liquid_end = liquid,
                               .saturation_pressure = co2_parametric_pressure(edge),
                               .vapor_density = vapor,
                               .liquid_density = liquid};
    return CO2_OK;
}

/* The analytic part has exact derivatives, so only the correction is differenced. */
static co2_status blend_point(const co2_equation *equation, const co2_ideal_gas *ideal,
                              co2_location at, co2_branch branch, co2_point *point)
{
    const co2_status status = co2_helmholtz_point(equation, ideal, at, branch, point);
    const region where = region_of(point->temperature, point->density);
    const double r = polar_in(where, point->temperature, point->density).r;
    const double step = fmin(0.02 * fmax(r, SMALLEST_RADIUS) * CO2_PARAMETRIC_TC, 0.01);
    const co2_pressure_term term = {correction, work_from_zero, &where};
    const double analytic_cv = point->cv;
    co2_add_pressure_term(&term, CO2_FIVE_POINTS, step, point);
    if (r > CRITICAL_REGION_RADIUS && fabs(point->cv / analytic_cv - 1) > LARGEST_CV_DRIFT) {
        point->cv = NAN;
    }
    if (r < SMALLEST_RADIUS) {
        point->cv = NAN;
        point->dp_drho = NAN;
    }
    return isfinite(point->enthalpy) ? status : CO2_NOT_CONVERGED;
}

static const co2_equation_form blend_form = {.isotherm = blend_isotherm,
                                             .density = co2_find_density,
                                             .pressure = co2_bare_pressure,
                                             .point = blend_point};

co2_equation co2_blend_equation(void)
{
    co2_equation equation = co2_altunin_equation();
    equation.form = &blend_form;
    equation.critical_temperature = CO2_PARAMETRIC_TC;
    equation.critical_density = CO2_PARAMETRIC_RHOC;
    equation.critical_pressure = CO2_PARAMETRIC_PC;
    equation.corrected_pressure = blend_pressure;
    equation.correction_work = work_between;
    return equation;
}
