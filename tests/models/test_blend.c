/* The complete Altunin–Gadetskii equation, and Ksibi and Ben Moussa's numerical method. */
#include "equations/altunin_gadetskii/critical_region.h"
#include "equations/altunin_gadetskii/differences.h"
#include "equations/equations.h"
#include "equations/span_wagner/ideal_gas.h"
#include "states.h"
#include "support/random.h"

static const double B_SQUARED = (4.576 - 3) / ((4.576 - 1) * (1 - 2 * 0.347));

static double raw(int model, double temperature, double density)
{
    return pressure_at(model, temperature, 0.044009 / density, CO2_RAW);
}

static co2_polar polar_at(double temperature, double density)
{
    co2_polar polar = {NAN, NAN};
    require(co2_parametric_polar(temperature, density, &polar) == CO2_OK,
            "no r and θ at %.17g K and %.17g kg/m³", temperature, density);
    return polar;
}

/* Worked out apart from this library, from the equations in docs/models.md. Pressures in bar. */
static const struct {
    double temperature, density, f, analytic, scaled, blend;
} WORKED[] = {
    {305, 400, 0.06967, 74.9591, 75.0171, 75.0131},
    {305, 550, 0.19753, 75.4305, 75.5332, 75.5129},
    {310, 466.1, 0.68329, 83.7549, 84.9130, 84.1217},
    {303, 650, 0.83333, 73.6332, 74.0125, 73.6965},
};

START_TEST(gives_the_worked_values)
{
    const double t = WORKED[_i].temperature;
    const double density = WORKED[_i].density;
    const co2_polar polar = polar_at(t, density);
    assert_near(1 - co2_parametric_weight(polar.r), WORKED[_i].f, 5e-6);
    assert_near(co2_parametric_pressure(polar) / BAR, WORKED[_i].scaled, 5e-5);
    assert_near(raw(CO2_MODEL_AG0, t, density) / BAR, WORKED[_i].analytic, 5e-5);
    assert_near(raw(CO2_MODEL_AG, t, density) / BAR, WORKED[_i].blend, 5e-5);
}
END_TEST

/* The paper's equations 3 and 4 give T and ρ from r and θ; the solver must lead back. */
START_TEST(finds_r_and_theta_everywhere_outside_the_dome)
{
    const double special[] = {0, 1, -1, 1 / sqrt(B_SQUARED), -1 / sqrt(B_SQUARED), 1e-9};
    uint64_t seed = 1;
    for (int i = 0; i < 100000; i++) {
        const double r = random_log_uniform(&seed, 1e-5, 4);
        const double theta =
            i % 2 ? random_uniform(&seed, -1, 1) : special[(i / 2) % COUNT(special)];
        const co2_polar polar = polar_at(304.21 * (1 + r * (1 - B_SQUARED * theta * theta)),
                                         466.1 * (1 + pow(r, 0.347) * 1.491 * theta));
        assert_close(polar.r, r, 1e-10);
        assert_near(polar.theta, theta, 1e-10);
    }
}
END_TEST

/* Closer in, T and ρ are too coarse to be made from r and θ, but these two lines are exact. */
START_TEST(follows_the_critical_isotherm_and_isochore_to_the_point)
{
    for (int i = 1; i <= 50; i++) {
        const double density = 466.1 * (1 + pow(-0.5, i));
        const co2_polar isotherm = polar_at(304.21, density);
        assert_close(isotherm.theta, (i % 2 ? -1 : 1) / sqrt(B_SQUARED), 1e-10);

        const double t = 304.21 * (1 + pow(0.5, i));
        const co2_polar isochore = polar_at(t, 466.1);
        assert_close(isochore.r, (t - 304.21) / 304.21, 1e-10);
        assert_near(isochore.theta, 0, 1e-10);
    }
    assert_near(polar_at(304.21, 466.1).r, 0, 0);
    assert_close(raw(CO2_MODEL_AG, 304.21, 466.1), 73.825 * BAR, 1e-14);

    co2_polar polar;
    ck_assert_int_eq(co2_parametric_polar(300, 466.1, &polar), CO2_NO_STATE);
    ck_assert_int_eq(co2_parametric_polar(300, 400, &polar), CO2_NO_STATE);
}
END_TEST

START_TEST(the_blend_removes_the_analytic_loop_above_tc)
{
    ck_assert(raw(CO2_MODEL_AG0, 304.3, 480) < raw(CO2_MODEL_AG0, 304.3, 450));
    ck_assert(raw(CO2_MODEL_AG, 304.3, 480) > raw(CO2_MODEL_AG, 304.3, 450));
}
END_TEST

START_TEST(has_no_step_at_the_edge_of_the_parametric_dome)
{
    const co2_equation equation = widest(CO2_MODEL_AG).equation;
    for (int t = 265; t <= 304; t++) {
        for (int side = -1; side <= 1; side += 2) {
            const double edge = 466.1 + side * co2_parametric_half_width(t);
            assert_near(co2_equation_pressure(&equation, t, edge - 1e-9).value,
                        co2_equation_pressure(&equation, t, edge + 1e-9).value, 0.01);
        }
    }
}
END_TEST

static double analytic_excess(double temperature, double density, const void *gas_constant)
{
    return co2_altunin_pressure(temperature, density) -
           density * *(const double *)gas_constant * temperature;
}

static double analytic_work(double temperature, double density, const void *gas_constant)
{
    return co2_integrate_work(analytic_excess, gas_constant, temperature, 0, density);
}

/* The paper's method on the whole analytic equation, whose exact derivatives are known. */
static co2_point by_differences(const co2_point *exact, co2_difference_rule rule, double step)
{
    const co2_helmholtz none = {0};
    co2_point point =
        co2_point_from_residual(exact->gas_constant, co2_ideal_gas_at(exact->temperature),
                                exact->temperature, exact->density, &none);
    const co2_pressure_term term = {analytic_excess, analytic_work, &exact->gas_constant};
    co2_add_pressure_term(&term, rule, step, &point);
    return point;
}

static double sound_speed(const co2_point *p)
{
    return sqrt(co2_point_cp(p) / p->cv * p->dp_drho);
}

START_TEST(the_differences_agree_with_the_analytic_derivatives)
{
    const double temperatures[] = {305, 310, 320, 400};
    for (int i = 0; i < COUNT(temperatures); i++) {
        for (int density = 16; density < 1000; density += 50) {
            const co2_point exact = point_at(CO2_MODEL_AG0, temperatures[i], CO2_DENSITY, density);
            const co2_point point = by_differences(&exact, (co2_difference_rule)_i, 0.01);
            assert_close(point.cv, exact.cv, 1e-5);
            assert_close(co2_point_cp(&point), co2_point_cp(&exact), 1e-5);
            assert_close(sound_speed(&point), sound_speed(&exact), 1e-5);
            assert_near(point.enthalpy, exact.enthalpy, 0.01);
            assert_near(point.entropy, exact.entropy, 1e-4);
            assert_near(point.residual_gibbs, exact.residual_gibbs, 1e-12);
        }
    }
}
END_TEST

START_TEST(the_rules_are_of_second_and_fourth_order)
{
    const co2_difference_rule rule = (co2_difference_rule)_i;
    const co2_point exact = point_at(CO2_MODEL_AG0, 310, CO2_DENSITY, 466);
    const double coarse = by_differences(&exact, rule, 4).cv - exact.cv;
    const double fine = by_differences(&exact, rule, 2).cv - exact.cv;
    assert_close(coarse / fine, rule == CO2_THREE_POINTS ? 4 : 16, 0.02);
}
END_TEST

/* By SciPy, from the paper's equations 10 and 16: differences under an adaptive integral.
 * The analytic part's are by mpmath. */
START_TEST(gives_the_cv_of_an_independent_program)
{
    static const double ROWS[][3] = {{305, 466, 547.76},
                                     {320, 466, 1063.78},
                                     {307, 700, 1025.57},
                                     {310, 300, 1087.64},
                                     {350, 800, 888.00}};
    for (int i = 0; i < COUNT(ROWS); i++) {
        assert_near(point_at(CO2_MODEL_AG, ROWS[i][0], CO2_DENSITY, ROWS[i][1]).cv, ROWS[i][2],
                    0.02);
    }
    assert_near(point_at(CO2_MODEL_AG0, 305, CO2_DENSITY, 466).cv, 1249.4526, 1e-4);
    assert_near(point_at(CO2_MODEL_AG0, 320, CO2_DENSITY, 466).cv, 1084.7657, 1e-4);
}
END_TEST

/* Negative; at the critical point; and a dense liquid's, which would be twice the true one. */
START_TEST(refuses_heat_capacities_that_are_not_physical)
{
    static const double STATES[][2] = {{304.5, 550}, {304.21, 466.1}, {300, 900}};
    const co2_state state = state_at(CO2_MODEL_AG, STATES[_i][0], CO2_DENSITY, STATES[_i][1]);
    double value = NAN;
    ck_assert_int_eq(co2_get(&state, CO2_CV, &value), CO2_UNPHYSICAL);
    ck_assert_int_eq(co2_get(&state, CO2_CP, &value), CO2_UNPHYSICAL);
    ck_assert_int_eq(co2_get(&state, CO2_SOUND_SPEED, &value), CO2_UNPHYSICAL);
    ck_assert_int_eq(co2_get(&state, CO2_ENTHALPY, &value), CO2_OK);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, gives_the_worked_values, 0, COUNT(WORKED));
    tcase_add_test(tests, finds_r_and_theta_everywhere_outside_the_dome);
    tcase_add_test(tests, follows_the_critical_isotherm_and_isochore_to_the_point);
    tcase_add_test(tests, the_blend_removes_the_analytic_loop_above_tc);
    tcase_add_test(tests, has_no_step_at_the_edge_of_the_parametric_dome);
    tcase_add_loop_test(tests, the_differences_agree_with_the_analytic_derivatives, 0, 2);
    tcase_add_loop_test(tests, the_rules_are_of_second_and_fourth_order, 0, 2);
    tcase_add_test(tests, gives_the_cv_of_an_independent_program);
    tcase_add_loop_test(tests, refuses_heat_capacities_that_are_not_physical, 0, 3);
}
