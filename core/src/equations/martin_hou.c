/* The 1981 Martin–Hou equation with Liu's constants, in atm, cm³/mol and K:
 * P = RT/(V − b) + Σ (A + B T + C exp(−k T/Tc))/(V − b)^n, for n = 2 to 5. */
#include <math.h>

#include "co2props/constants.h"
#include "equations/equations.h"

#define R 82.055
#define COVOLUME 20.188074
#define GRAMS_PER_LITRE_AT_UNIT_VOLUME (1e6 * CO2_MOLAR_MASS)

static const struct {
    double a, b, c;
} TERMS[] = {
    {-4519295.4, 4676.0096, -79266871},
    {327671590, -380994.25, 5855596400},
    {-12896697200, 15508608, 0},
    {0, 374367850, 0},
};

static co2_helmholtz martin_hou_residual(const void *constants, double temperature, double density)
{
    (void)constants;
    const double inverse_volume = density / GRAMS_PER_LITRE_AT_UNIT_VOLUME;
    const double eta = COVOLUME * inverse_volume;
    const double u = 1 / (1 - eta); /* V/(V − b) */
    const double x = 5.475 * temperature / 304.2;
    const double decay = exp(-x);

    co2_helmholtz sum = {.a = -log1p(-eta), .d = eta * u, .dd = eta * eta * u * u};
    double power = 1 / (R * temperature);
    for (int i = 0; i < (int)(sizeof TERMS / sizeof TERMS[0]); i++) {
        const int n = i + 2;
        power *= inverse_volume * u;
        const double c = TERMS[i].c * decay;
        const double term = power * (TERMS[i].a + TERMS[i].b * temperature + c);
        const double term_t = power * (TERMS[i].a + c * (1 + x));
        sum.a += term / (n - 1);
        sum.d += term * u;
        sum.dd += term * u * (n * u - 2);
        sum.t += term_t / (n - 1);
        sum.tt += power * c * x * x / (n - 1);
        sum.dt += term_t * u;
    }
    return sum;
}

co2_equation co2_martin_hou_equation(void)
{
    return co2_with_critical_pressure((co2_equation){
        .form = &co2_helmholtz_form,
        .residual = martin_hou_residual,
        .gas_constant = R * 0.101325 / CO2_MOLAR_MASS,
        .critical_temperature = 304.20000824418381,
        .critical_density = 467.89102965864077,
        .condenses = true,
        .max_density = GRAMS_PER_LITRE_AT_UNIT_VOLUME / COVOLUME,
    });
}
