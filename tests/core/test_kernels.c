/* The term sums, by each kernel, against the formulas in 113-bit arithmetic. */
#include "equations/span_wagner/ideal_gas.h"
#include "equations/span_wagner/residual.h"
#include "exact_phases.h"
#include "states.h"
#include "support/random.h"

static const co2_sw_kernel *kernel(int index)
{
    return index == 0 ? co2_sw_portable_kernel() : co2_sw_best_kernel();
}

/* Every derivative by central differences of αr itself. */
static co2_helmholtz by_differences(double temperature, double density)
{
    /* Rounded as the kernels round them: beside the critical point the last bit shows. */
    const wide tau = TC / temperature;
    const wide delta = density / CO2_CRITICAL_DENSITY;
    const wide h = (wide)1e-10;
    wide a[3][3];
    for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 3; j++) {
            a[i][j] = exact_residual_at(tau * (1 + (i - 1) * h), delta * (1 + (j - 1) * h)).a;
        }
    }
    return (co2_helmholtz){
        .a = (double)a[1][1],
        .d = (double)((a[1][2] - a[1][0]) / (2 * h)),
        .dd = (double)((a[1][2] - 2 * a[1][1] + a[1][0]) / (h * h)),
        .t = (double)((a[2][1] - a[0][1]) / (2 * h)),
        .tt = (double)((a[2][1] - 2 * a[1][1] + a[0][1]) / (h * h)),
        .dt = (double)((a[2][2] - a[2][0] - a[0][2] + a[0][0]) / (4 * h * h)),
    };
}

static void check_same(const co2_helmholtz *value, const co2_helmholtz *expected, double first,
                       double second)
{
    const double size = fabs(expected->a) + fabs(expected->d) + fabs(expected->t);
    assert_near(value->a, expected->a, first * size);
    assert_near(value->d, expected->d, first * size);
    assert_near(value->t, expected->t, first * size);
    assert_near(value->dd, expected->dd, second * (size + fabs(expected->dd)));
    assert_near(value->tt, expected->tt, second * (size + fabs(expected->tt)));
    assert_near(value->dt, expected->dt, second * (size + fabs(expected->dt)));
}

/* A single-phase fluid state: anywhere, near the critical point, or at exactly its density. */
static co2_state random_fluid(uint64_t *seed, int kind)
{
    for (;;) {
        const double warm = TC + random_log_uniform(seed, 1e-3, 100);
        const co2_state state = kind == 0 ? state_at(T_, random_log_uniform(seed, 80, 1100), P_,
                                                     random_log_uniform(seed, 1e-3, 5e8))
                                : kind == 1
                                    ? state_at(T_, warm - 1, D_, random_uniform(seed, 200, 800))
                                    : state_at(T_, warm, D_, CO2_CRITICAL_DENSITY);
        if (state.phase <= CO2_PHASE_SUPERCRITICAL) {
            return state;
        }
    }
}

START_TEST(derivatives_match_finite_differences)
{
    uint64_t seed = 1;
    for (int n = 0; n < 900; n++) {
        const co2_state state = random_fluid(&seed, n % 3);
        const co2_helmholtz expected = by_differences(state.temperature, state.density);
        co2_helmholtz value;
        kernel(_i)->at(state.temperature, state.density, &value);
        check_same(&value, &expected, 2e-14, 1e-9);
    }
}
END_TEST

START_TEST(vector_and_portable_kernels_agree)
{
    uint64_t seed = 2;
    for (int n = 0; n < 60000; n++) {
        const co2_state state = random_fluid(&seed, n % 3);
        co2_helmholtz results[2][2];
        for (int k = 0; k < 2; k++) {
            co2_sw_isotherm isotherm;
            kernel(k)->prepare(state.temperature, &isotherm);
            kernel(k)->on_isotherm(&isotherm, state.density, &results[k][0]);
            kernel(k)->at(state.temperature, state.density, &results[k][1]);
            check_same(&results[k][0], &results[k][1], 0, 0);
            assert_near(kernel(k)->compressibility(state.temperature, state.density),
                        1 + results[k][0].d, 0);
        }
        check_same(&results[1][0], &results[0][0], 3e-14, 1e-12);
    }
}
END_TEST

START_TEST(the_critical_point_is_finite_and_flat)
{
    co2_helmholtz r;
    kernel(_i)->at(TC, CO2_CRITICAL_DENSITY, &r);
    ck_assert(isfinite(r.a + r.t + r.tt + r.dt));
    assert_close(CO2_CRITICAL_DENSITY * CO2_GAS_CONSTANT * TC * (1 + r.d), PC, 1e-14);
    assert_near(PC, 7.3773e6, 50);
    assert_near(1 + 2 * r.d + r.dd, 0, 1e-11);
}
END_TEST

START_TEST(ideal_gas_expansion_is_the_formula)
{
    uint64_t seed = 3;
    for (int n = 0; n < 20000; n++) {
        const double t = n < 7 ? ldexp(32, n) : random_log_uniform(&seed, 50, 2500);
        const co2_ideal_gas expected = co2_ideal_gas_by_formula(t);
        const co2_ideal_gas value = co2_ideal_gas_at(t);
        assert_close(value.enthalpy, expected.enthalpy, 5e-15);
        assert_close(value.entropy, expected.entropy, 5e-15);
        assert_close(value.cp, expected.cp, 5e-15);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, derivatives_match_finite_differences, 0, 2);
    tcase_add_test(tests, vector_and_portable_kernels_agree);
    tcase_add_loop_test(tests, the_critical_point_is_finite_and_flat, 0, 2);
    tcase_add_test(tests, ideal_gas_expansion_is_the_formula);
}
