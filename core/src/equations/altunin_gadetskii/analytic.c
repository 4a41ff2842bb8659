/* The analytic equation of Altunin and Gadetskii (Thermal Engineering 18(3), 120, 1971):
 * Z = 1 + δ Σ b[i][j] (τ − 1)^j (δ − 1)^i. */
#include "equations/equations.h"

#define REDUCING_TEMPERATURE 304.2 /* K */
#define REDUCING_DENSITY 468       /* kg/m³ */
#define GAS_CONSTANT (8.3143 / CO2_ALTUNIN_MOLAR_MASS)

enum {
    DENSITY_POWERS = 10,
    TEMPERATURE_POWERS = 7
};

/* Recalled from the IUPAC tables (1976) and not compared with them: see docs/models.md. */
static const double B[DENSITY_POWERS][TEMPERATURE_POWERS] = {
    {-0.725854437, -1.68332974, 0.259587221, 0.376945574, -0.67075537, -0.871456126, -0.149156928},
    {0.447869183, 1.26050691, 5.96957049, 15.4645885, 19.4449475, 8.64880497},
    {-0.172011999, -1.83458178, -4.61487677, -3.82121926, 3.60171349, 4.92265552},
    {0.00446304911, -1.76300541, -11.1436705, -27.8215446, -27.168572, -6.42177872},
    {0.255491571, 2.37414246, 7.50925141, 6.61133318, -2.4266321, -2.57944032},
    {0.0594667298, 1.16974683, 7.4370641, 15.0646731, 9.57496845},
    {-0.14796001, -1.69233071, -4.68219937, -3.13517448},
    {0.0136710441, -0.10049233, -1.63653806, -1.87082988},
    {0.0392284575, 0.441503812, 0.88674197},
    {-0.0119872097, -0.0846051949, 0.046456437},
};

static co2_helmholtz altunin_residual(const void *constants, double temperature, double density)
{
    (void)constants;
    const double tau = REDUCING_TEMPERATURE / temperature;
    const double delta = density / REDUCING_DENSITY;
    const double x = delta - 1;
    const double y = tau - 1;

    co2_helmholtz sum = {0};
    double power = 1;       /* x^i */
    double power_slope = 0; /* i x^(i−1) */
    double quotient = 1;    /* (x^(i+1) − (−1)^(i+1))/δ, built up so that it does not cancel */
    for (int i = 0; i < DENSITY_POWERS; i++) {
        double c = 0;
        double c_y = 0;
        double c_yy = 0;
        for (int j = TEMPERATURE_POWERS - 1; j >= 0; j--) {
            c_yy = c_yy * y + 2 * c_y;
            c_y = c_y * y + c;
            c = c * y + B[i][j];
        }
        const double integral = quotient / (i + 1);
        sum.a += c * integral;
        sum.t += c_y * integral;
        sum.tt += c_yy * integral;
        sum.d += c * power;
        sum.dt += c_y * power;
        sum.dd += c * power_slope;

        power_slope = (i + 1) * power;
        power *= x;
        quotient = power - quotient;
    }
    return (co2_helmholtz){.a = delta * sum.a,
                           .d = delta * sum.d,
                           .dd = delta * delta * sum.dd,
                           .t = delta * tau * sum.t,
                           .tt = delta * tau * tau * sum.tt,
                           .dt = delta * tau * sum.dt};
}

double co2_altunin_pressure(double temperature, double density)
{
    const double delta = density / REDUCING_DENSITY;
    const double y = REDUCING_TEMPERATURE / temperature - 1;
    double sum = 0;
    for (int i = DENSITY_POWERS - 1; i >= 0; i--) {
        double c = 0;
        for (int j = TEMPERATURE_POWERS - 1; j >= 0; j--) {
            c = c * y + B[i][j];
        }
        sum = sum * (delta - 1) + c;
    }
    return density * GAS_CONSTANT * temperature * (1 + delta * sum);
}

co2_equation co2_altunin_equation(void)
{
    return co2_with_critical_pressure((co2_equation){
        .form = &co2_helmholtz_form,
        .residual = altunin_residual,
        .gas_constant = GAS_CONSTANT,
        .critical_temperature = 304.75255303183937,
        .critical_density = 468.39783549860735,
        .condenses = true,
        .max_density = 1450, /* isotherms near 330 K turn back down before 1500 */
    });
}
