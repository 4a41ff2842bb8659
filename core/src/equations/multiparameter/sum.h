/* The sum over any table of terms, compiled once for each instruction set. A term is the
 * exponential of its logarithm L, so F' = F L' and F'' = F (L'² + L''). */
#ifndef CO2_MULTIPARAMETER_SUM_H
#define CO2_MULTIPARAMETER_SUM_H

#include "equations/multiparameter/terms.h"
#include "numerics/lanes.h"

/* co2_helmholtz for four terms. */
typedef struct {
    lanes a, d, dd, t, tt, dt;
} term_lanes;

/* `l` is the logarithm, whose mixed derivative is 0. */
LANES_INLINE void add_terms(lanes n, term_lanes l, term_lanes *sum)
{
    const lanes value = n * lanes_exp(l.a);
    const lanes by_delta = value * l.d;
    sum->a += value;
    sum->d += by_delta;
    sum->dd = mul_add(value, mul_add(l.d, l.d, l.dd), sum->dd);
    sum->t = mul_add(value, l.t, sum->t);
    sum->tt = mul_add(value, mul_add(l.t, l.t, l.tt), sum->tt);
    sum->dt = mul_add(by_delta, l.t, sum->dt);
}

LANES_INLINE void add_power_terms(const co2_power_terms *terms, lanes log_tau, lanes log_delta,
                                  const double decay[], term_lanes *sum)
{
    const lanes d = load_lanes(terms->d);
    const lanes t = load_lanes(terms->t);
    const lanes l = load_lanes(terms->l);
    const lanes power = {decay[(int)terms->l[0]], decay[(int)terms->l[1]], decay[(int)terms->l[2]],
                         decay[(int)terms->l[3]]};
    const lanes slope = l * power;
    add_terms(load_lanes(terms->n),
              (term_lanes){.a = mul_add(d, log_delta, mul_add(t, log_tau, -power)),
                           .d = d - slope,
                           .dd = mul_add(1 - l, slope, -d),
                           .t = t,
                           .tt = -t},
              sum);
}

LANES_INLINE void add_bell_terms(const co2_bell_terms *terms, lanes log_tau, lanes log_delta,
                                 double tau, double delta, term_lanes *sum)
{
    const lanes d = load_lanes(terms->d);
    const lanes t = load_lanes(terms->t);
    const lanes eta = load_lanes(terms->eta);
    const lanes beta = load_lanes(terms->beta);
    const lanes kappa = load_lanes(terms->kappa);
    const lanes x = delta - load_lanes(terms->epsilon);
    const lanes y = tau - load_lanes(terms->gamma);
    const lanes bell =
        mul_add(eta * x, x, mul_add(beta * y, y, kappa * (delta - load_lanes(terms->lambda))));
    add_terms(load_lanes(terms->n),
              (term_lanes){.a = mul_add(d, log_delta, mul_add(t, log_tau, -bell)),
                           .d = mul_add(all(-delta), mul_add(2 * eta, x, kappa), d),
                           .dd = mul_add(all(-2 * delta * delta), eta, -d),
                           .t = mul_add(all(-2 * tau), beta * y, t),
                           .tt = mul_add(all(-2 * tau * tau), beta, -t)},
              sum);
}

LANES_FUNCTION void sum_terms(const co2_terms *const equations[], size_t count, double tau,
                              double delta, co2_helmholtz sums[])
{
    const lanes logarithms = lanes_log((lanes){tau, delta, 1, 1});
    const lanes log_tau = all(logarithms[0]);
    const lanes log_delta = all(logarithms[1]);
    double decay[CO2_MAX_DECAY_POWER + 1] = {0, delta};
    for (int l = 2; l <= CO2_MAX_DECAY_POWER; l++) {
        decay[l] = decay[l / 2] * decay[l - l / 2];
    }
    for (size_t i = 0; i < count; i++) {
        const co2_terms *terms = equations[i];
        term_lanes sum = {0};
        for (size_t group = 0; group < terms->power_groups; group++) {
            add_power_terms(&terms->power[group], log_tau, log_delta, decay, &sum);
        }
        for (size_t group = 0; group < terms->bell_groups; group++) {
            add_bell_terms(&terms->bell[group], log_tau, log_delta, tau, delta, &sum);
        }
        const lanes first = lane_sums(sum.a, sum.d, sum.dd, sum.t);
        const lanes second = lane_sums(sum.tt, sum.dt, sum.tt, sum.dt);
        sums[i] = (co2_helmholtz){first[0], first[1], first[2], first[3], second[0], second[1]};
    }
}

#endif
