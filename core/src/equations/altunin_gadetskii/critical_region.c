#include "equations/altunin_gadetskii/critical_region.h"

#include <math.h>

#include "numerics/root.h"

#define BETA 0.347
#define DELTA 4.576
#define G 1.491

/* Ksibi and Ben Moussa omit b² and misprint a and c: see docs/models.md. */
#define B_SQUARED ((DELTA - 3) / ((DELTA - 1) * (1 - 2 * BETA)))
#define A 28.165
#define C 6.98

/* The coordinates fold back on themselves at 1/(b √(1 − 2β)) = 1.506. */
#define MAX_THETA 1.4

typedef struct {
    double delta_t, k;
} radius_search;

co2_polar co2_parametric_edge(double temperature)
{
    return (co2_polar){(CO2_PARAMETRIC_TC - temperature) / (CO2_PARAMETRIC_TC * (B_SQUARED - 1)),
                       1};
}

double co2_parametric_half_width(double temperature)
{
    return temperature < CO2_PARAMETRIC_TC
               ? CO2_PARAMETRIC_RHOC * G * pow(co2_parametric_edge(temperature).r, BETA)
               : 0;
}

/* Taking θ out, not r as the paper does, leaves no division by ΔT or Δρ, so the critical isotherm
 * and isochore need no care: r − k r^(1 − 2β) = ΔT, with k = (b Δρ/g)². */
static co2_sample radius_excess(double r, void *context)
{
    const radius_search *search = context;
    const double b_theta_squared = search->k * pow(r, -2 * BETA);
    return (co2_sample){r * (1 - b_theta_squared) - search->delta_t,
                        1 - (1 - 2 * BETA) * b_theta_squared};
}

co2_status co2_parametric_polar(double temperature, double density, co2_polar *polar)
{
    const double delta_t = (temperature - CO2_PARAMETRIC_TC) / CO2_PARAMETRIC_TC;
    const double reach = (density - CO2_PARAMETRIC_RHOC) / (CO2_PARAMETRIC_RHOC * G); /* r^β θ */
    if (reach == 0) {
        *polar = (co2_polar){delta_t, 0};
        return delta_t >= 0 ? CO2_OK : CO2_NO_STATE;
    }
    const double deepest = pow(fabs(reach) / MAX_THETA, 1 / BETA);
    if (delta_t < deepest * (1 - B_SQUARED * MAX_THETA * MAX_THETA)) {
        return CO2_NO_STATE;
    }
    const double at_tc = deepest * pow(B_SQUARED * MAX_THETA * MAX_THETA, 0.5 / BETA);
    const co2_bracket bracket = {deepest, 3 * at_tc + 2 * fmax(delta_t, 0), at_tc + 1.3 * delta_t,
                                 1e-15};
    radius_search search = {delta_t, B_SQUARED * reach * reach};
    const co2_status status = co2_find_root(radius_excess, &search, bracket, &polar->r);
    if (status == CO2_OK) {
        polar->theta = reach / pow(polar->r, BETA);
    }
    return status;
}

double co2_parametric_pressure(co2_polar polar)
{
    const double r = polar.r;
    const double theta_squared = polar.theta * polar.theta;
    const double q = 36.98893 + theta_squared * (-82.0796 + 56.66053 * theta_squared);
    const double singular =
        pow(r, BETA * DELTA) * (pow(r, BETA) * q + A * polar.theta * (1 - theta_squared));
    return CO2_PARAMETRIC_PC * (1 + (C * r * (1 - B_SQUARED * theta_squared) + singular));
}

double co2_parametric_weight(double r)
{
    if (r <= 0) {
        return 1;
    }
    const double inner = 0.01 / r;
    const double outer = 0.05 / r;
    return expm1(-inner * sqrt(inner)) * expm1(-outer * outer * outer);
}
