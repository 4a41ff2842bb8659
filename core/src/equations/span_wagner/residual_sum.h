/* Span–Wagner's sum, compiled once for each instruction set. For the power terms the lanes are a
 * value and its τ-derivatives; for the bell terms they are four terms, each differentiated through
 * its logarithm L, as F' = F L' and F'' = F (L'² + L''), which has no 0/0 at δ = 1. Every loop is
 * unrolled, so that the table's entries become constants. */
#ifndef CO2_SW_RESIDUAL_SUM_H
#define CO2_SW_RESIDUAL_SUM_H

#include <math.h>
#include <stdint.h>
#include <string.h>

#include "co2props/constants.h"
#include "equations/span_wagner/residual.h"
#include "equations/span_wagner/terms.h"
#include "numerics/lanes.h"

/* One field of four neighbouring bell terms. */
#define BELL(first, field)                                                                 \
    ((lanes){SW_BELL[first].field, SW_BELL[(first) + 1].field, SW_BELL[(first) + 2].field, \
             SW_BELL[(first) + 3].field})

enum {
    GAUSSIANS = 0,
    WITH_DISTANCE = 4
};

/* co2_helmholtz for four terms. */
typedef struct {
    lanes a, d, dd, t, tt, dt;
} term_lanes;

/* α, δ ∂α/∂δ and δ² ∂²α/∂δ², each with its τ-derivatives. */
typedef struct {
    lanes a, d, dd;
} power_sums;

LANES_INLINE void prepare_groups(double temperature, co2_sw_isotherm *isotherm)
{
    const double tau = CO2_CRITICAL_TEMPERATURE / temperature;
    double power[4 * SW_MAX_T + 1];
    sw_tau_powers(tau, sqrt(tau), sqrt(sqrt(tau)), power);

    isotherm->tau = tau;
    lanes sum = all(0);
    int group = -1;
    UNROLLED for (int i = 0; i < SW_POWER_TERMS; i++)
    {
        const double n = SW_POWER[i].n;
        const double t = SW_POWER[i].t;
        const lanes weights = {n, n * t, n * t * (t - 1), 0};
        const lanes tau_to_t = all(power[(int)(4 * t)]);
        group += sw_starts_group(i);
        sum = sw_starts_group(i) ? weights * tau_to_t : mul_add(weights, tau_to_t, sum);
        store_lanes(isotherm->group[group], sum);
    }
}

/* The groups of one c as a polynomial in δ, without exp(−δ^c). */
LANES_INLINE power_sums polynomial(const co2_sw_isotherm *isotherm, const lanes delta_power[],
                                   int c)
{
    power_sums sum = {0};
    bool first = true;
    int group = -1;
    UNROLLED for (int i = 0; i < SW_POWER_TERMS; i++)
    {
        group += sw_starts_group(i);
        if (sw_starts_group(i) && SW_POWER[i].c == c) {
            const int d = SW_POWER[i].d;
            const lanes value = load_lanes(isotherm->group[group]) * delta_power[d];
            sum.a = first ? value : sum.a + value;
            sum.d = first ? value * all(d) : mul_add(value, all(d), sum.d);
            sum.dd = first ? value * all(d * (d - 1)) : mul_add(value, all(d * (d - 1)), sum.dd);
            first = false;
        }
    }
    return sum;
}

LANES_INLINE power_sums power_terms(const co2_sw_isotherm *isotherm, const lanes delta_power[])
{
    const lanes low = lanes_exp(
        -(lanes){delta_power[1][0], delta_power[2][1], delta_power[3][2], delta_power[4][3]});
    const lanes high = lanes_exp(
        -(lanes){delta_power[5][0], delta_power[6][1], delta_power[5][2], delta_power[6][3]});

    power_sums sum = polynomial(isotherm, delta_power, 0);
    UNROLLED for (int c = 1; c <= SW_MAX_C; c++)
    {
        const power_sums p = polynomial(isotherm, delta_power, c);
        const lanes decay = all(c <= 4 ? low[(c - 1) % 4] : high[(c - 1) % 4]);
        const lanes u = all(-c) * delta_power[c];
        const lanes d = mul_add(u, p.a, p.d);
        const lanes dd = mul_add(u, mul_add(all(c - 1), p.a, p.d) + d, p.dd);
        sum = (power_sums){mul_add(decay, p.a, sum.a), mul_add(decay, d, sum.d),
                           mul_add(decay, dd, sum.dd)};
    }
    return sum;
}

/* z^(4/3) = z² r², where r = z^(−1/3) starts within 3.5 % from z's bits and is corrected twice by
 * the series of (1 − e)^(−1/3) and of its square. libm's cbrt takes three times as long. */
LANES_INLINE double four_thirds_power(double z)
{
    uint64_t bits = 0;
    double r = 0;
    z += 1e-60;
    memcpy(&bits, &z, sizeof bits);
    bits = (uint64_t)(0x553EF0FEU - (uint32_t)(bits >> 32U) / 3) << 32U;
    memcpy(&r, &bits, sizeof r);

    double e = scalar_mul_add(-z * r, r * r, 1);
    r = scalar_mul_add(r * e,
                       scalar_mul_add(e * e, scalar_mul_add(e, 35.0 / 243, 14.0 / 81),
                                      scalar_mul_add(e, 2.0 / 9, 1.0 / 3)),
                       r);
    const double zr = z * r;
    e = scalar_mul_add(-zr, r * r, 1);
    return scalar_mul_add(zr * zr * e, scalar_mul_add(e, 5.0 / 9, 2.0 / 3), zr * zr);
}

/* b ln Δ and its derivatives. */
LANES_INLINE term_lanes distance_logarithm(double tau, double delta)
{
    const double x = delta - 1;
    const double q = four_thirds_power(fabs(x));
    const lanes theta = all(scalar_mul_add(q, SW_THETA_A * x * x, 1 - tau));
    const lanes theta_d = all(q * (10.0 / 3 * SW_THETA_A * x));
    const lanes theta_dd = all(q * (70.0 / 9 * SW_THETA_A));

    /* B |x|^(2a − 2), where a is 3 or 3.5. */
    const lanes a = BELL(WITH_DISTANCE, a);
    const lanes w =
        BELL(WITH_DISTANCE, B) * (x * x * (x * x)) * where_negative(3 - a, all(fabs(x)), all(1));
    const lanes distance = mul_add(theta, theta, mul_add(w, all(x * x), all(SW_DISTANCE_FLOOR)));
    const lanes logarithm = lanes_log(distance);

    const lanes two_over = 2 / distance;
    const lanes d = delta * mul_add(theta, theta_d, a * w * x) * two_over;
    const lanes dd = delta * delta * two_over *
                     mul_add(theta_d, theta_d, mul_add(theta, theta_dd, a * (2 * a - 1) * w));
    const lanes t = -tau * theta * two_over;
    const lanes b = BELL(WITH_DISTANCE, b);
    return (term_lanes){
        .a = b * logarithm,
        .d = b * d,
        .dd = b * mul_add(-d, d, dd),
        .t = b * t,
        .tt = b * mul_add(-t, t, tau * tau * two_over),
        .dt = -b * mul_add(d, t, delta * tau * theta_d * two_over),
    };
}

/* Adds four bell terms to `sum`. `l` is what their logarithm has besides the bell itself. */
LANES_INLINE term_lanes add_bell_terms(int first, double tau, const lanes delta_power[],
                                       term_lanes l, term_lanes sum)
{
    const double tau_power[] = {1, tau, tau * tau, tau * tau * tau};
    const lanes delta = delta_power[1];
    const lanes x = delta - 1;
    const lanes y = tau - BELL(first, gamma);
    const lanes alpha = BELL(first, alpha);
    const lanes beta = BELL(first, beta);
    lanes value = BELL(first, n);
    lanes powers = all(1);
    UNROLLED for (int i = 0; i < 4; i++)
    {
        powers[i] = delta_power[SW_BELL[first + i].d][0] * tau_power[SW_BELL[first + i].t];
    }
    value = value * powers * lanes_exp(l.a + mul_add(-alpha, x * x, -beta * y * y));

    const lanes d = l.d + mul_add(-2 * alpha, delta * x, BELL(first, d));
    const lanes dd = l.dd + mul_add(-2 * alpha, delta_power[2], -BELL(first, d));
    const lanes t = l.t + mul_add(-2 * beta, tau * y, BELL(first, t));
    const lanes tt = l.tt + mul_add(-2 * beta, all(tau * tau), -BELL(first, t));
    return (term_lanes){
        .a = value + sum.a,
        .d = mul_add(value, d, sum.d),
        .dd = mul_add(value, mul_add(d, d, dd), sum.dd),
        .t = mul_add(value, t, sum.t),
        .tt = mul_add(value, mul_add(t, t, tt), sum.tt),
        .dt = mul_add(value, mul_add(d, t, l.dt), sum.dt),
    };
}

LANES_INLINE void sum_terms(const co2_sw_isotherm *isotherm, double density,
                            co2_helmholtz *residual)
{
    const double delta = density / CO2_CRITICAL_DENSITY;
    /* First, because its chain of dependent steps is the longest. */
    const term_lanes distance = distance_logarithm(isotherm->tau, delta);

    lanes delta_power[SW_MAX_D + 1] = {all(1), all(delta)};
    UNROLLED for (int d = 2; d <= SW_MAX_D; d++)
    {
        delta_power[d] = delta_power[d / 2] * delta_power[d - d / 2];
    }
    /* Adding −0 changes nothing, so the compiler drops it; adding +0 it must keep. */
    const lanes zero = all(-0.0);
    const term_lanes none = {zero, zero, zero, zero, zero, zero};
    term_lanes bell = add_bell_terms(GAUSSIANS, isotherm->tau, delta_power, none, none);
    bell = add_bell_terms(WITH_DISTANCE, isotherm->tau, delta_power, distance, bell);
    const power_sums power = power_terms(isotherm, delta_power);

    const lanes in_tau = power.a + lane_sums(bell.a, bell.t, bell.tt, bell.dd);
    const lanes in_delta = power.d + lane_sums(bell.d, bell.dt, bell.d, bell.dt);
    *residual = (co2_helmholtz){.a = in_tau[0],
                                .t = in_tau[1],
                                .tt = in_tau[2],
                                .d = in_delta[0],
                                .dt = in_delta[1],
                                .dd = power.dd[0] + in_tau[3]};
}

LANES_FUNCTION void prepare(double temperature, co2_sw_isotherm *isotherm)
{
    prepare_groups(temperature, isotherm);
}

LANES_FUNCTION void on_isotherm(const co2_sw_isotherm *isotherm, double density,
                                co2_helmholtz *residual)
{
    sum_terms(isotherm, density, residual);
}

LANES_FUNCTION void at(double temperature, double density, co2_helmholtz *residual)
{
    co2_sw_isotherm isotherm;
    prepare_groups(temperature, &isotherm);
    sum_terms(&isotherm, density, residual);
}

LANES_FUNCTION double compressibility(double temperature, double density)
{
    co2_sw_isotherm isotherm;
    co2_helmholtz residual;
    prepare_groups(temperature, &isotherm);
    sum_terms(&isotherm, density, &residual);
    return 1 + residual.d;
}

#endif
