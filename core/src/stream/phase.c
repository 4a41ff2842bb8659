/* The mixture's Helmholtz energy (Kunz and Wagner's form):
 *     αr = Σ xᵢ αᵢ(τ, δ) + Σ xᵢ xⱼ F αᵢⱼ(τ, δ),   τ = Tr(x)/T,   δ = ρ vr(x).
 * The gas constant is R = Σ xᵢRᵢ. As published, ln fᵢ = ln(xᵢρRT) + ∂(nαr)/∂nᵢ leaves out R's own
 * derivative. That breaks the Gibbs–Duhem equation by about 1e-6 in pressure, which is harmless
 * except that the dew and bubble lines then never meet. So two phases that have nearly merged both
 * take the feed's R. That fade is our own. */
#include "stream/phase.h"

#include "equations/span_wagner/ideal_gas.h"
#include "equations/span_wagner/residual.h"
#include "numerics/range.h"
#include "numerics/root.h"

/* The separation from which each phase has its own gas constant in full. */
#define FADE_END 0.07

typedef co2_helmholtz equation_sums[CO2_COMPONENT_COUNT + CO2_DEPARTURE_COUNT];

static inline void add(co2_helmholtz *sum, double weight, const co2_helmholtz *term)
{
    sum->a += weight * term->a;
    sum->d += weight * term->d;
    sum->dd += weight * term->dd;
    sum->t += weight * term->t;
    sum->tt += weight * term->tt;
    sum->dt += weight * term->dt;
}

/* Gives αr, and sets each equation's own sum and the departure functions' share of αr. */
static co2_helmholtz sum_equations(const co2_mixture *mixture, const co2_amounts x, double tau,
                                   double delta, equation_sums sums, co2_helmholtz *departure)
{
    const int n = mixture->count;
    co2_best_term_sum()(mixture->terms, (size_t)n + (size_t)mixture->departure_count, tau, delta,
                        sums);
    if (mixture->has_co2) {
        co2_sw_best_kernel()->at(CO2_CRITICAL_TEMPERATURE / tau, CO2_CRITICAL_DENSITY * delta,
                                 &sums[0]);
    }
    *departure = (co2_helmholtz){0};
    for (int p = 0; p < mixture->departure_count; p++) {
        add(departure,
            x[mixture->pair[p].first] * x[mixture->pair[p].second] * mixture->pair[p].weight,
            &sums[n + p]);
    }
    co2_helmholtz total = *departure;
    for (int i = 0; i < n; i++) {
        add(&total, x[i], &sums[i]);
    }
    return total;
}

co2_helmholtz co2_mixture_residual(const co2_mixture *mixture, const co2_amounts x, double tau,
                                   double delta)
{
    equation_sums sums;
    co2_helmholtz departure;
    return sum_equations(mixture, x, tau, delta, sums, &departure);
}

/* The derivatives of n αr by the amounts at constant τ and δ. */
typedef struct {
    co2_helmholtz first[CO2_COMPONENT_COUNT];
    co2_amounts second[CO2_COMPONENT_COUNT]; /* of α itself, times n */
} weight_derivatives;

static co2_helmholtz differentiate_weights(const co2_mixture *mixture, const co2_mixed_phase *phase,
                                           weight_derivatives *by)
{
    const int n = mixture->count;
    equation_sums sums;
    co2_helmholtz departure;
    const co2_helmholtz total =
        sum_equations(mixture, phase->x, phase->tau, phase->delta, sums, &departure);
    for (int i = 0; i < n; i++) {
        by->first[i] = sums[i];
        add(&by->first[i], -1, &departure);
    }
    for (int p = 0; p < mixture->departure_count; p++) {
        const int i = mixture->pair[p].first;
        const int j = mixture->pair[p].second;
        add(&by->first[i], phase->x[j] * mixture->pair[p].weight, &sums[n + p]);
        add(&by->first[j], phase->x[i] * mixture->pair[p].weight, &sums[n + p]);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            by->second[i][j] = (sums[i].a - by->first[i].a) + (sums[j].a - by->first[j].a);
        }
    }
    for (int p = 0; p < mixture->departure_count; p++) {
        const int i = mixture->pair[p].first;
        const int j = mixture->pair[p].second;
        by->second[i][j] = by->second[j][i] += mixture->pair[p].weight * sums[n + p].a;
    }
    return total;
}

/* ∂ln R/∂ln cᵢ. */
static double gas_constant_slope(const co2_mixture *mixture, const co2_mixed_phase *phase, int i)
{
    return phase->x[i] * (co2_constants_of(mixture, i)->gas_constant / phase->gas_constant - 1);
}

/* It starts as the fourth power, so that the critical point is the consistent model's. */
static co2_sample own_share(double separation)
{
    const double s = co2_clamp(separation / FADE_END, -1, 1);
    return (co2_sample){s * s * s * s * (3 - 2 * s * s), 12 * s * s * s * (1 - s * s) / FADE_END};
}

void co2_evaluate_phase(const co2_mixture *mixture, const co2_amounts x, double temperature,
                        double delta, double separation, co2_mixed_phase *phase)
{
    const int n = mixture->count;
    co2_reducing tr;
    co2_reducing vr;
    co2_reduce(mixture, x, &tr, &vr);
    phase->temperature = temperature;
    phase->tau = tr.value / temperature;
    phase->delta = delta;
    phase->density = delta / vr.value;
    phase->gas_constant = phase->molar_mass = 0;
    for (int i = 0; i < n; i++) {
        phase->x[i] = x[i];
        phase->gas_constant += x[i] * co2_constants_of(mixture, i)->gas_constant;
        phase->molar_mass += x[i] * co2_constants_of(mixture, i)->molar_mass;
    }
    weight_derivatives g;
    const co2_helmholtz r = phase->residual = differentiate_weights(mixture, phase, &g);
    const co2_sample own = own_share(separation);
    const double fading = own.slope * (1 - mixture->gas_constant / phase->gas_constant);
    const double ideal_pressure =
        phase->density * temperature *
        (phase->gas_constant + (1 - own.value) * (mixture->gas_constant - phase->gas_constant));
    const double over_t = 1 / tr.value;
    const double over_v = 1 / vr.value;

    /* a and b are n ∂ln δ/∂nᵢ and n ∂ln τ/∂nᵢ; `in_delta` and `in_tau` are ∂(n δαδ)/∂nᵢ and
     * ∂(n τατ)/∂nᵢ. */
    double *a = phase->packing;
    co2_amounts b;
    co2_amounts in_delta;
    co2_amounts in_tau;
    co2_amounts r_slope;
    for (int i = 0; i < n; i++) {
        a[i] = vr.first[i] * over_v - 1;
        b[i] = tr.first[i] * over_t - 2;
        in_delta[i] = g.first[i].d + (r.d + r.dd) * a[i] + r.dt * b[i];
        in_tau[i] = g.first[i].t + r.dt * a[i] + (r.t + r.tt) * b[i];
        r_slope[i] = own.value * gas_constant_slope(mixture, phase, i);
        phase->potential[i] = g.first[i].a + r.d * a[i] + r.t * b[i];
    }
    phase->pressure.value = ideal_pressure * (1 + r.d);
    phase->pressure.by_separation = phase->pressure.value * fading;
    phase->pressure.by_temperature = ideal_pressure * (1 + r.d - r.dt);
    for (int i = 0; i < n; i++) {
        co2_phase_value *f = &phase->log_fugacity[i];
        f->value = log(x[i] * ideal_pressure) + phase->potential[i];
        f->by_temperature = 1 - in_tau[i];
        f->by_separation = fading;
        for (int j = 0; j < n; j++) {
            const double a_slope = vr.second[i][j] * over_v - (a[i] + 1) * (a[j] + 1) + 1;
            const double b_slope = tr.second[i][j] * over_t - (b[i] + 2) * (b[j] + 2) + 2;
            const double hessian = g.second[i][j] + g.first[i].d * a[j] + g.first[i].t * b[j] +
                                   in_delta[j] * a[i] + in_tau[j] * b[i] + r.d * a_slope +
                                   r.t * b_slope;
            f->by_amount[j] = x[j] * hessian + r_slope[j];
        }
        f->by_amount[i] += 1;
        phase->pressure.by_amount[i] =
            ideal_pressure * x[i] * (1 + in_delta[i]) + phase->pressure.value * r_slope[i];
    }
}

static double ideal_cv(const co2_mixture *mixture, const co2_mixed_phase *phase,
                       const co2_ideal_gases *gases)
{
    double cp = 0;
    for (int i = 0; i < mixture->count; i++) {
        cp += phase->x[i] * gases->of[i].cp;
    }
    return cp - phase->gas_constant;
}

/* u or s, each as Σ xᵢ own[i] + R × shared. */
static co2_phase_value energy_or_entropy(const co2_mixture *mixture, const co2_mixed_phase *phase,
                                         const co2_ideal_gases *gases, bool entropy)
{
    const double t = phase->temperature;
    const double r = phase->gas_constant;
    const co2_helmholtz *residual = &phase->residual;
    const double cv = ideal_cv(mixture, phase, gases) - r * residual->tt;
    co2_phase_value result = {.by_temperature = entropy ? cv : cv * t};
    double shared = entropy ? residual->t - residual->a : t * residual->t;
    for (int i = 0; i < mixture->count; i++) {
        const double own_r = co2_constants_of(mixture, i)->gas_constant;
        const double in_tau = 1 - phase->log_fugacity[i].by_temperature;
        const double log_x = entropy ? log(phase->x[i]) : 0;
        const double own = entropy ? gases->of[i].entropy -
                                         own_r * log(phase->density * own_r * t / CO2_ATMOSPHERE)
                                   : gases->of[i].enthalpy - own_r * t;
        result.value += phase->x[i] * own;
        shared -= phase->x[i] * log_x;
        result.by_amount[i] =
            own + r * (entropy ? in_tau - phase->potential[i] - log_x - 1 : t * in_tau);
    }
    result.value += r * shared;
    for (int i = 0; i < mixture->count; i++) {
        result.by_amount[i] = phase->x[i] * (result.by_amount[i] - result.value) +
                              r * shared * gas_constant_slope(mixture, phase, i);
    }
    return result;
}

co2_phase_value co2_molar_value(const co2_mixture *mixture, const co2_mixed_phase *phase,
                                const co2_ideal_gases *gases, co2_property property)
{
    const double volume = 1 / phase->density;
    if (property == CO2_DENSITY) {
        co2_phase_value result = {.value = volume};
        for (int i = 0; i < mixture->count; i++) {
            result.by_amount[i] = -volume * phase->x[i];
        }
        return result;
    }
    co2_phase_value result = energy_or_entropy(mixture, phase, gases, property == CO2_ENTROPY);
    if (property == CO2_ENTHALPY) {
        const co2_phase_value *p = &phase->pressure;
        result.value += p->value * volume;
        result.by_temperature += p->by_temperature * volume;
        for (int i = 0; i < mixture->count; i++) {
            result.by_amount[i] += (p->by_amount[i] - p->value * phase->x[i]) * volume;
        }
    }
    return result;
}

co2_point co2_phase_point(const co2_mixture *mixture, const co2_mixed_phase *phase,
                          const co2_ideal_gases *gases)
{
    const double mass = phase->molar_mass;
    const double rt = phase->gas_constant * phase->temperature / mass;
    const double density = phase->density * mass;
    const co2_helmholtz *r = &phase->residual;
    const co2_phase_value entropy = co2_molar_value(mixture, phase, gases, CO2_ENTROPY);
    return (co2_point){
        .gas_constant = phase->gas_constant / mass,
        .temperature = phase->temperature,
        .density = density,
        .pressure = phase->pressure.value,
        .enthalpy = co2_molar_value(mixture, phase, gases, CO2_ENTHALPY).value / mass,
        .entropy = entropy.value / mass,
        .cv = entropy.by_temperature / mass,
        .dp_dt = phase->pressure.by_temperature / phase->temperature,
        .dp_drho = rt * co2_stiffness(r),
        .dh_drho = rt * (r->d + r->dd + r->dt) / density,
    };
}
