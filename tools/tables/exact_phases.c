#include "exact_phases.h"

#include "equations/jaeger_span/terms.h"
#include "equations/span_wagner/ideal_gas.h"
#include "equations/span_wagner/ideal_gas_terms.h"
#include "equations/span_wagner/terms.h"

#define FLUID_R ((wide)CO2_MOLAR_GAS_CONSTANT / CO2_MOLAR_MASS)
#define SOLID_ENERGY_UNIT ((wide)SOLID_R * SOLID_T0 / CO2_MOLAR_MASS)

static void add_term(exact_residual *sum, double n, exact_residual logarithm)
{
    const wide value = n * wide_exp(logarithm.a);
    sum->a += value;
    sum->d += value * logarithm.d;
    sum->t += value * logarithm.t;
}

exact_residual exact_residual_at(wide tau, wide delta)
{
    const wide ln_tau = wide_log(tau);
    const wide ln_delta = wide_log(delta);
    const wide x = delta - 1;
    exact_residual sum = {0};

    for (const sw_power_term *p = SW_POWER; p < SW_POWER + SW_POWER_TERMS; p++) {
        wide decay = p->c > 0;
        for (int i = 0; i < p->c; i++) {
            decay *= delta;
        }
        add_term(
            &sum, p->n,
            (exact_residual){p->d * ln_delta + p->t * ln_tau - decay, p->d - p->c * decay, p->t});
    }
    for (const sw_bell_term *p = SW_BELL; p < SW_BELL + SW_BELL_TERMS; p++) {
        const wide y = tau - p->gamma;
        exact_residual l = {p->d * ln_delta + p->t * ln_tau - p->alpha * x * x - p->beta * y * y,
                            p->d - 2 * p->alpha * delta * x, p->t - 2 * p->beta * tau * y};
        if (p->b != 0) {
            const wide q = SW_THETA_A * wide_pow(x * x, (wide)2 / 3);
            const wide w = p->B * wide_pow(x * x, p->a - 1);
            const wide theta = 1 - tau + q * x * x;
            const wide distance = theta * theta + w * x * x + SW_DISTANCE_FLOOR;
            l.a += p->b * wide_log(distance);
            l.d += p->b * delta * x * (20 * theta * q / 3 + 2 * p->a * w) / distance;
            l.t -= p->b * tau * 2 * theta / distance;
        }
        add_term(&sum, p->n, l);
    }
    return sum;
}

exact_phase exact_ideal_gas(wide temperature, wide pressure)
{
    const wide rt = FLUID_R * temperature;
    const wide tau = CO2_CRITICAL_TEMPERATURE / temperature;
    wide a = wide_log(pressure / rt / CO2_CRITICAL_DENSITY) + IDEAL_A1 + IDEAL_A2 * tau +
             IDEAL_A3 * wide_log(tau);
    wide t = IDEAL_A2 * tau + IDEAL_A3;
    for (int i = 0; i < IDEAL_MODES; i++) {
        const wide e = wide_exp(-IDEAL_MODE[i].theta * tau);
        a += IDEAL_MODE[i].weight * wide_log(1 - e);
        t += IDEAL_MODE[i].weight * tau * IDEAL_MODE[i].theta * e / (1 - e);
    }
    return (exact_phase){pressure, pressure / rt, rt * (1 + t), FLUID_R * (t - a), rt * (1 + a)};
}

exact_phase exact_fluid(wide temperature, wide density)
{
    const wide rt = FLUID_R * temperature;
    const exact_phase ideal = exact_ideal_gas(temperature, density * rt);
    const exact_residual r =
        exact_residual_at(CO2_CRITICAL_TEMPERATURE / temperature, density / CO2_CRITICAL_DENSITY);
    return (exact_phase){density * rt * (1 + r.d), density, ideal.enthalpy + rt * (r.t + r.d),
                         ideal.entropy + FLUID_R * (r.t - r.a), ideal.gibbs + rt * (r.a + r.d)};
}

static wide solid_e(wide t, wide x)
{
    return wide_log((t * t + x * x) / (1 + x * x)) -
           2 * t / x * (wide_atan(t / x) - wide_atan(1 / x));
}

static wide solid_gibbs(solid_zero zero, wide temperature, wide pressure)
{
    const double *g = SOLID_G;
    const double *a = SOLID_A;
    const wide one = 1;
    const wide t = temperature / SOLID_T0;
    const wide p = pressure / SOLID_P0;
    const wide k = SOLID_K[2] * t * t + SOLID_K[1] * t + SOLID_K[0];
    const wide f = a[0] * (t * t - 1) +
                   a[1] * wide_log((t * t - a[2] * t + a[3]) / (one - a[2] + a[3])) +
                   a[4] * wide_log((t * t + a[2] * t + a[3]) / (one + a[2] + a[3])) +
                   a[5] * (wide_atan((t - a[6]) / a[7]) - wide_atan((one - a[6]) / a[7])) +
                   a[8] * (wide_atan((t + a[6]) / a[7]) - wide_atan((one + a[6]) / a[7]));
    return SOLID_ENERGY_UNIT *
           (zero.g0 + zero.g1 * (t - 1) + g[2] * (t - 1) * (t - 1) + g[3] * solid_e(t, g[4]) +
            g[5] * solid_e(t, g[6]) + g[7] * (p - 1) * (wide_exp(f) + g[8] * k) +
            g[9] * k * (wide_pow(p + g[10], one * 6 / 7) - wide_pow(one + g[10], one * 6 / 7)));
}

/* By central differences, which keep 20 digits here. */
exact_phase exact_solid(solid_zero zero, wide temperature, wide pressure)
{
    const wide dt = 1e-9;
    const wide dp = 1e-2;
    const wide gibbs = solid_gibbs(zero, temperature, pressure);
    const wide entropy = (solid_gibbs(zero, temperature - dt, pressure) -
                          solid_gibbs(zero, temperature + dt, pressure)) /
                         (2 * dt);
    const wide volume = (solid_gibbs(zero, temperature, pressure + dp) -
                         solid_gibbs(zero, temperature, pressure - dp)) /
                        (2 * dp);
    return (exact_phase){pressure, 1 / volume, gibbs + temperature * entropy, entropy, gibbs};
}

solid_zero exact_solid_zero(wide temperature, wide pressure, wide gibbs, wide entropy)
{
    const exact_phase bare = exact_solid((solid_zero){0, 0}, temperature, pressure);
    const wide g1 = (bare.entropy - entropy) * SOLID_T0 / SOLID_ENERGY_UNIT;
    return (solid_zero){
        (gibbs - bare.gibbs) / SOLID_ENERGY_UNIT - g1 * (temperature / SOLID_T0 - 1), g1};
}
