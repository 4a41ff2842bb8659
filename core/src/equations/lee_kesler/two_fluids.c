#include "equations/lee_kesler/two_fluids.h"

#include <math.h>

#include "thermo/inputs.h"

typedef struct {
    double b1, b2, b3, b4, c1, c2, c3, c4, d1, d2, beta, gamma;
    double critical_temperature, critical_density; /* the equation's own, a hair off Tr = 1 */
} fluid;

static const fluid FLUIDS[CO2_LK_FLUIDS] = {
    {0.1181193, 0.265728, 0.154790, 0.030323, 0.0236744, 0.0186984, 0, 0.042724, 0.155488e-4,
     0.623689e-4, 0.65392, 0.060167, 0.99999971573709733, 3.4423306139282125},
    {0.2026579, 0.331511, 0.027655, 0.203488, 0.0313385, 0.0503618, 0.016901, 0.041577, 0.48736e-4,
     0.0740336e-4, 1.226, 0.03754, 0.99999992449901882, 3.9062673287877865},
};

/* Adds (c[0] + c[1] τ + c[2] τ² + c[3] τ³) ρ^n / n. */
static void add_virial_term(co2_helmholtz *sum, const double c[4], double tau, int n, double power)
{
    const double value = power * (c[0] + tau * (c[1] + tau * (c[2] + tau * c[3])));
    const double value_t = power * tau * (c[1] + tau * (2 * c[2] + tau * 3 * c[3]));
    sum->a += value / n;
    sum->d += value;
    sum->dd += value * (n - 1);
    sum->t += value_t / n;
    sum->tt += power * tau * tau * (2 * c[2] + tau * 6 * c[3]) / n;
    sum->dt += value_t;
}

static co2_helmholtz fluid_residual(const void *constants, double temperature, double density)
{
    const fluid *f = constants;
    const double tau = 1 / temperature;
    const double squared = density * density;
    const double x = f->gamma * squared;
    const double decay = exp(-x);
    const double scale = f->c4 * tau * tau * tau / f->gamma;
    const double a = 0.5 * scale * ((f->beta + 1) * (1 - decay) - x * decay);
    const double d = scale * x * (f->beta + x) * decay;
    const double dd = scale * x * (f->beta + 3 * x - 2 * x * (f->beta + x)) * decay;

    co2_helmholtz sum = {.a = a, .d = d, .dd = dd, .t = 3 * a, .tt = 6 * a, .dt = 3 * d};
    add_virial_term(&sum, (const double[]){f->b1, -f->b2, -f->b3, -f->b4}, tau, 1, density);
    add_virial_term(&sum, (const double[]){f->c1, -f->c2, 0, f->c3}, tau, 2, squared);
    add_virial_term(&sum, (const double[]){f->d1, f->d2, 0, 0}, tau, 5,
                    squared * squared * density);
    return sum;
}

co2_equation co2_lk_fluid(int index)
{
    const fluid *f = &FLUIDS[index];
    return (co2_equation){.form = &co2_helmholtz_form,
                          .constants = f,
                          .residual = fluid_residual,
                          .gas_constant = 1,
                          .critical_temperature = f->critical_temperature,
                          .critical_density = f->critical_density,
                          .critical_pressure = 1,
                          .condenses = true,
                          .max_density = 20};
}

/* ln P = constant − inverse/T − logarithmic ln T + sixth T⁶ */
typedef struct {
    double constant, inverse, logarithmic, sixth;
} vapor_pressure_line;

static vapor_pressure_line line_for(double omega)
{
    return (vapor_pressure_line){5.92714 + 15.2518 * omega, 6.09648 + 15.6875 * omega,
                                 1.28862 + 13.4721 * omega, 0.169347 + 0.43577 * omega};
}

double co2_lk_vapor_pressure(double temperature, double omega)
{
    const vapor_pressure_line line = line_for(omega);
    return exp(line.constant - line.inverse / temperature - line.logarithmic * log(temperature) +
               line.sixth * pow(temperature, 6));
}

double co2_lk_vapor_pressure_slope(double temperature, double omega)
{
    const vapor_pressure_line line = line_for(omega);
    return co2_lk_vapor_pressure(temperature, omega) / temperature *
           (line.inverse / temperature - line.logarithmic + 6 * line.sixth * pow(temperature, 6));
}

co2_status co2_lk_find_isotherm(double temperature, double simple_weight, double reference_weight,
                                co2_lk_isotherm *isotherm)
{
    *isotherm = (co2_lk_isotherm){.weight = {simple_weight, reference_weight}};
    co2_status status = CO2_OK;
    for (int i = 0; i < CO2_LK_FLUIDS && status == CO2_OK; i++) {
        const co2_equation equation = co2_lk_fluid(i);
        status = co2_find_branches(&equation, temperature, &isotherm->fluid[i]);
    }
    return status;
}

double co2_lk_branch_end(const co2_lk_isotherm *isotherm, co2_branch branch,
                         double saturation_pressure)
{
    const bool liquid = branch == CO2_BRANCH_LIQUID;
    double end = liquid ? 0 : INFINITY;
    for (int i = 0; i < CO2_LK_FLUIDS; i++) {
        if (isotherm->weight[i] == 0) {
            continue;
        }
        const co2_equation equation = co2_lk_fluid(i);
        const co2_isotherm *own = &isotherm->fluid[i];
        const double loop_end = liquid ? own->liquid_end : own->vapor_end;
        const double density = own->subcritical ? loop_end : equation.critical_density;
        const double pressure = co2_equation_pressure(&equation, own->temperature, density).value;
        end = liquid ? fmax(end, pressure) : fmin(end, pressure);
    }
    return liquid ? fmin(end, saturation_pressure) : fmax(end, saturation_pressure);
}

static bool is_metastable(co2_branch branch, double pressure, double saturation_pressure)
{
    return !co2_is_on_line(pressure, saturation_pressure) &&
           (branch == CO2_BRANCH_LIQUID) == (pressure < saturation_pressure);
}

bool co2_lk_reaches(const co2_lk_isotherm *isotherm, co2_branch branch, double pressure,
                    double saturation_pressure)
{
    return !is_metastable(branch, pressure, saturation_pressure) ||
           !is_metastable(branch, pressure,
                          co2_lk_branch_end(isotherm, branch, saturation_pressure));
}

static co2_lk_sum departures(const co2_equation *equation, double t, double p, double density,
                             bool extrapolated)
{
    const co2_helmholtz residual = equation->residual(equation->constants, t, density);
    const double z = p / (density * t);
    const double thermal = 1 + residual.d - residual.dt;
    const double stiffness = extrapolated ? NAN : 1 + 2 * residual.d + residual.dd;
    return (co2_lk_sum){
        .value = {[CO2_LK_Z] = z,
                  [CO2_LK_ENTHALPY_DEPARTURE] = t * (residual.t + z - 1),
                  [CO2_LK_ENTROPY_DEPARTURE] = residual.t - residual.a + log(z),
                  [CO2_LK_LN_PHI] = residual.a + z - 1 - log(z),
                  [CO2_LK_CP_DEPARTURE] = thermal * thermal / stiffness - 1 - residual.tt,
                  [CO2_LK_CV_DEPARTURE] = -residual.tt},
        .dv_dt = thermal / (stiffness * density * t),
        .dh_dp = (residual.d + residual.dd + residual.dt) / (stiffness * density),
        .dv_dp = extrapolated ? 0 : -1 / (stiffness * density * density * t),
    };
}

/* `held` is the pressure at which a fluid of negative weight takes its volume. */
static co2_status add_fluids(const co2_lk_isotherm *isotherm, double pressure, double held,
                             co2_branch branch, co2_lk_sum *sum)
{
    *sum = (co2_lk_sum){0};
    for (int i = 0; i < CO2_LK_FLUIDS; i++) {
        const double weight = isotherm->weight[i];
        if (weight == 0) {
            continue;
        }
        const co2_equation equation = co2_lk_fluid(i);
        const co2_isotherm *own = &isotherm->fluid[i];
        const double own_pressure = weight < 0 ? held : pressure;
        double density = NAN;
        const co2_status status = co2_find_density(&equation, own, own_pressure, branch, &density);
        if (status == CO2_NOT_CONVERGED) {
            return status;
        }
        const bool extrapolated = status == CO2_NO_SUCH_BRANCH || own_pressure != pressure;
        const co2_lk_sum one =
            departures(&equation, own->temperature, pressure, density, extrapolated);
        for (int q = 0; q < CO2_LK_QUANTITY_COUNT; q++) {
            sum->value[q] += weight * one.value[q];
        }
        sum->dv_dt += weight * one.dv_dt;
        sum->dv_dp += weight * one.dv_dp;
        sum->dh_dp += weight * one.dh_dp;
        sum->extrapolated = sum->extrapolated || extrapolated;
    }
    return CO2_OK;
}

typedef struct {
    const co2_lk_isotherm *isotherm;
    co2_branch branch;
} turn_search;

static co2_sample instability(double pressure, void *context)
{
    const turn_search *search = context;
    co2_lk_sum sum;
    if (add_fluids(search->isotherm, pressure, pressure, search->branch, &sum) != CO2_OK) {
        return (co2_sample){NAN, NAN};
    }
    return (co2_sample){sum.extrapolated ? INFINITY : sum.dv_dp, NAN};
}

co2_status co2_lk_evaluate(const co2_lk_isotherm *isotherm, double pressure, co2_branch branch,
                           co2_lk_sum *sum)
{
    /* A fluid is infinitely soft at the end of its branch. With a negative weight it therefore
     * turns the summed isotherm round before that end, and is held from the turn instead. */
    const double *weight = isotherm->weight;
    const bool can_turn =
        weight[0] * weight[1] < 0 && weight[0] + weight[1] > 0.5 && isotherm->fluid[0].subcritical;
    const double far = branch == CO2_BRANCH_LIQUID ? fmax(2, pressure) : 1e-3 * pressure;
    turn_search search = {isotherm, branch};
    double held = pressure;
    co2_status status = CO2_OK;
    if (can_turn && instability(pressure, &search).value > 0 &&
        instability(far, &search).value < 0) {
        status =
            co2_find_root(instability, &search, (co2_bracket){far, pressure, NAN, 1e-14}, &held);
    }
    return status == CO2_OK ? add_fluids(isotherm, pressure, held, branch, sum) : status;
}
