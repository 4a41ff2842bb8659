/* P = RT/(V − b) − a α/((V + σ₁ b)(V + σ₂ b)), with a = Ωa (R Tc)²/Pc and b = Ωb R Tc/Pc. */
#include <math.h>

#include "co2props/constants.h"
#include "equations/equations.h"

typedef struct {
    double r, tc, pc; /* J/(mol K), K, Pa */
    double omega_a, omega_b;
    double sigma1, sigma2;
    bool inverse_root; /* α = 1/√Tr, and not Soave's (1 + k (1 − √Tr))² */
    double k;
} cubic;

#define NOTEBOOK .r = CO2_NOTEBOOK_R, .tc = CO2_NOTEBOOK_TC, .pc = CO2_NOTEBOOK_PC
#define MEASURED .r = CO2_CODATA_R, .tc = CO2_CRITICAL_TEMPERATURE, .pc = CO2_MEASURED_PC
#define QUADRATIC(x, c0, c1, c2) ((c0) + (x) * ((c1) + (x) * (c2)))
#define SQRT_2 1.4142135623730951
#define CBRT_2 1.2599210498948732

static const cubic VAN_DER_WAALS = {NOTEBOOK, .omega_a = 27.0 / 64, .omega_b = 1.0 / 8};

static const cubic REDLICH_KWONG = {MEASURED, .omega_a = 1 / (9 * (CBRT_2 - 1)),
                                    .omega_b = (CBRT_2 - 1) / 3, .sigma1 = 1, .inverse_root = true};

static const cubic SOAVE = {NOTEBOOK, .omega_a = 0.42747, .omega_b = 0.08664, .sigma1 = 1,
                            .k = QUADRATIC(CO2_NOTEBOOK_OMEGA, 0.48508, 1.55171, -0.1561)};

static const cubic PENG_ROBINSON = {MEASURED,
                                    .omega_a = 0.4572355289213822,
                                    .omega_b = 0.07779607390388846,
                                    .sigma1 = 1 + SQRT_2,
                                    .sigma2 = 1 - SQRT_2,
                                    .k =
                                        QUADRATIC(CO2_ACENTRIC_FACTOR, 0.37464, 1.54226, -0.26992)};

/* Liu's equations 2 and 6 to 8. Tc, Pc, Zc and k were recovered by fitting his table. */
#define EXP_RK_M (15.55 - 50 * 0.272)
#define EXP_RK_CBRT_M_PLUS_1 1.4341921420171222
#define EXP_RK_BC ((EXP_RK_CBRT_M_PLUS_1 - 1) / EXP_RK_M)
#define EXP_RK_Z (1 / (3 + (EXP_RK_M - 1) * EXP_RK_BC))

static const cubic EXP_RK = {.r = 8.31451,
                             .tc = 304.1,
                             .pc = 7380e3,
                             .omega_a = EXP_RK_Z * EXP_RK_Z / EXP_RK_BC,
                             .omega_b = EXP_RK_Z * EXP_RK_BC,
                             .sigma1 = EXP_RK_M,
                             .k = 0.788};

/* The density at V = b. */
static double packed_density(const cubic *c)
{
    return CO2_MOLAR_MASS * c->pc / (c->omega_b * c->r * c->tc);
}

/* a α/(b R T), with its derivatives by τ. */
static co2_helmholtz attraction(const cubic *c, double temperature)
{
    const double scale = c->omega_a / c->omega_b;
    const double root_tau = sqrt(c->tc / temperature);
    if (c->inverse_root) {
        const double a = scale * root_tau * root_tau * root_tau;
        return (co2_helmholtz){.a = a, .t = 1.5 * a, .tt = 0.75 * a};
    }
    const double u = (1 + c->k) * root_tau;
    return (co2_helmholtz){.a = scale * (u - c->k) * (u - c->k),
                           .t = scale * u * (u - c->k),
                           .tt = scale * 0.5 * u * c->k};
}

static co2_helmholtz cubic_residual(const void *constants, double temperature, double density)
{
    const cubic *c = constants;
    const co2_helmholtz strength = attraction(c, temperature);
    const double eta = density / packed_density(c);
    const double repulsion = eta / (1 - eta);

    const double first = 1 + c->sigma1 * eta;
    const double second = 1 + c->sigma2 * eta;
    const double spread = c->sigma1 - c->sigma2;
    const double shape = spread > 0 ? log1p(spread * eta / second) / spread : eta / second;
    const double shape_d = eta / (first * second);
    const double shape_dd = -shape_d * eta * (c->sigma1 / first + c->sigma2 / second);
    return (co2_helmholtz){.a = -log1p(-eta) - strength.a * shape,
                           .d = repulsion - strength.a * shape_d,
                           .dd = repulsion * repulsion - strength.a * shape_dd,
                           .t = -strength.t * shape,
                           .tt = -strength.tt * shape,
                           .dt = -strength.t * shape_d};
}

/* The critical point is worked out, since Soave's rounded Ωa and Ωb move it off Tc and Pc. */
static co2_equation cubic_equation(const cubic *c)
{
    const double u = cbrt(1 + c->sigma1);
    const double v = cbrt(1 + c->sigma2);
    const double eta = 1 / (1 + u * v * (u + v));
    const double q = (1 + c->sigma1 * eta) * (1 + c->sigma2 * eta) / (1 - eta);
    const double alpha_over_tr =
        q * q / (eta * (2 + (c->sigma1 + c->sigma2) * eta)) * c->omega_b / c->omega_a;
    const double root_tr =
        c->inverse_root ? 1 / cbrt(alpha_over_tr) : (1 + c->k) / (c->k + sqrt(alpha_over_tr));

    co2_equation equation = {.form = &co2_helmholtz_form,
                             .constants = c,
                             .residual = cubic_residual,
                             .gas_constant = c->r / CO2_MOLAR_MASS,
                             .critical_temperature = c->tc * root_tr * root_tr,
                             .critical_density = eta * packed_density(c),
                             .condenses = true,
                             .max_density = packed_density(c)};
    return co2_with_critical_pressure(equation);
}

co2_equation co2_van_der_waals_equation(void)
{
    return cubic_equation(&VAN_DER_WAALS);
}

co2_equation co2_redlich_kwong_equation(void)
{
    return cubic_equation(&REDLICH_KWONG);
}

co2_equation co2_soave_equation(void)
{
    return cubic_equation(&SOAVE);
}

co2_equation co2_peng_robinson_equation(void)
{
    return cubic_equation(&PENG_ROBINSON);
}

co2_equation co2_exp_rk_equation(void)
{
    return cubic_equation(&EXP_RK);
}
