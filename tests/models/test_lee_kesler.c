/* Expected values are from Carroll, "How to estimate thermodynamic values over the V-L
 * interphase", who quotes Lee and Kesler's tables. */
#include "equations/lee_kesler/two_fluids.h"
#include "states.h"

static double lk(co2_lk_quantity quantity, co2_lk_part part, double t, double p, double omega,
                 co2_branch branch)
{
    double value = NAN;
    const co2_status status = co2_lee_kesler(quantity, part, t, p, omega, branch, 0, &value, NULL);
    require(status == CO2_OK, "%s at Tr %.17g, Pr %.17g, ω %g", co2_status_text(status), t, p,
            omega);
    return value;
}

static double total(co2_lk_quantity quantity, double t, double p, double omega)
{
    return lk(quantity, CO2_LK_TOTAL, t, p, omega, CO2_BRANCH_STABLE);
}

static double volume(double t, double p, double omega, co2_branch branch)
{
    return lk(CO2_LK_Z, CO2_LK_TOTAL, t, p, omega, branch) * t / p;
}

static co2_status try_z(double t, double p, double omega, co2_branch branch, unsigned flags)
{
    double z = NAN;
    return co2_lee_kesler(CO2_LK_Z, CO2_LK_TOTAL, t, p, omega, branch, flags, &z, NULL);
}

static const struct {
    double t, p, z0, z1;
} TABLE[] = {
    {0.6, 0.1, 0.0186, -0.0082}, {0.65, 0.1, 0.0178, -0.0078}, {0.7, 0.1, 0.8958, -0.1161},
    {0.8, 0.1, 0.9319, -0.0487}, {0.8, 0.2, 0.8539, -0.1160},  {0.8, 0.4, 0.0661, -0.0272},
    {0.8, 0.6, 0.0985, -0.0401},
};

/* With ω = 0.3 the fluid itself is a liquid at two of the table's vapour entries. */
START_TEST(gives_the_tables_whatever_the_omega)
{
    const double t = TABLE[_i].t;
    const double p = TABLE[_i].p;
    assert_near(lk(CO2_LK_Z, CO2_LK_SIMPLE, t, p, 0.3, CO2_BRANCH_STABLE), TABLE[_i].z0, 5e-5);
    assert_near(lk(CO2_LK_Z, CO2_LK_DEVIATION, t, p, 0.3, CO2_BRANCH_STABLE), TABLE[_i].z1, 5e-5);
}
END_TEST

static double density_of(double tc, double pc, double molar_mass, double omega, double t, double p,
                         co2_branch branch)
{
    return molar_mass * pc / (8.314462618 * tc * volume(t / tc, p / pc, omega, branch));
}

/* Each is within 1.5 % of what the article gets by extrapolating the tables: 586, 19.6, 484. */
START_TEST(solves_the_butane_and_propane_examples)
{
    assert_near(density_of(425.2, 3800e3, 0.058124, 0.193, 283.15, 380e3, CO2_BRANCH_STABLE), 581.6,
                0.05);
    assert_near(density_of(369.8, 4245e3, 0.044097, 0.153, 295.85, 902e3, CO2_BRANCH_VAPOR), 19.63,
                0.005);
    assert_near(density_of(369.8, 4245e3, 0.044097, 0.153, 295.85, 902e3, CO2_BRANCH_LIQUID), 489.5,
                0.05);
}
END_TEST

/* Z is tied to the tables, and these identities tie the other quantities to Z. */
START_TEST(the_departures_follow_from_z)
{
    static const double STATES[][2] = {{0.4, 2}, {0.7, 0.02}, {0.9, 0.3},
                                       {0.9, 1}, {1.1, 1.5},  {3, 9}};
    const double omega = _i == 0 ? 0 : CO2_LK_REFERENCE_OMEGA;
    for (int i = 0; i < COUNT(STATES); i++) {
        const double t = STATES[i][0];
        const double p = STATES[i][1];
        const double h = 1e-5;
        double by_ln_t[CO2_LK_QUANTITY_COUNT];
        double by_ln_p[CO2_LK_QUANTITY_COUNT];
        double x[CO2_LK_QUANTITY_COUNT];
        for (co2_lk_quantity q = CO2_LK_Z; q < CO2_LK_QUANTITY_COUNT; q++) {
            x[q] = total(q, t, p, omega);
            by_ln_t[q] = (total(q, t + t * h, p, omega) - total(q, t - t * h, p, omega)) / (2 * h);
            by_ln_p[q] = (total(q, t, p + p * h, omega) - total(q, t, p - p * h, omega)) / (2 * h);
            assert_near(total(q, t, 1e-30, omega), q == CO2_LK_Z, 1e-13);
        }
        const double z = x[CO2_LK_Z];
        assert_near(by_ln_p[CO2_LK_LN_PHI], z - 1, 1e-7);
        assert_close(x[CO2_LK_ENTHALPY_DEPARTURE], -t * by_ln_t[CO2_LK_LN_PHI], 1e-6);
        assert_near(x[CO2_LK_ENTROPY_DEPARTURE],
                    x[CO2_LK_ENTHALPY_DEPARTURE] / t - x[CO2_LK_LN_PHI], 1e-12);
        assert_close(x[CO2_LK_CP_DEPARTURE], by_ln_t[CO2_LK_ENTHALPY_DEPARTURE] / t, 1e-6);
        assert_close(1 + x[CO2_LK_CP_DEPARTURE] - x[CO2_LK_CV_DEPARTURE],
                     pow(z + by_ln_t[CO2_LK_Z], 2) / (z - by_ln_p[CO2_LK_Z]), 1e-6);
    }
}
END_TEST

START_TEST(a_total_is_the_sum_of_its_parts)
{
    for (co2_lk_quantity q = CO2_LK_Z; q < CO2_LK_QUANTITY_COUNT; q++) {
        const double simple = lk(q, CO2_LK_SIMPLE, 0.8, 0.22, 0, CO2_BRANCH_LIQUID);
        const double deviation = lk(q, CO2_LK_DEVIATION, 0.8, 0.22, 0, CO2_BRANCH_LIQUID);
        assert_close(total(q, 0.8, 0.22, 0.3), simple + 0.3 * deviation, 1e-13);
    }
}
END_TEST

/* Each fluid's vapour is thinner than its critical density and its liquid denser, so a sum that
 * took one from each side, or a root from a loop, would fall near this volume or beyond it. */
static double critical_volume(double omega)
{
    const double weight = omega / CO2_LK_REFERENCE_OMEGA;
    return (1 - weight) / co2_lk_fluid(0).critical_density +
           weight / co2_lk_fluid(1).critical_density;
}

/* For ω from −0.2 to 0.5, so past both ends of the span in which both weights are positive. */
START_TEST(no_result_lies_between_the_phases)
{
    const double omega = 0.025 * _i;
    const double middle = critical_volume(omega);
    const double rounding = 1e-10; /* 1e-14 in P, where a fluid is 10⁴ times as soft as a gas */
    for (int i = 0; i <= 160; i++) {
        const double t = 1 - 0.7 * pow(1e-5, pow(i / 160.0, 2));
        const double line = co2_lk_vapor_pressure(t, omega);
        double liquid = volume(t, line, omega, CO2_BRANCH_LIQUID);
        double vapor = volume(t, line, omega, CO2_BRANCH_VAPOR);
        /* A dome narrows as √(1 − Tr), and these equations' are over twice this wide. A large
         * negative weight moves it off the middle. */
        const double gap = 1 + sqrt(1 - t);
        const bool centred = liquid * gap < middle && middle * gap < vapor;
        require(liquid * gap < vapor && (centred || omega < 0 || omega > 0.41),
                "no gap at Tr %.17g", t);
        require(try_z(t, line, omega, CO2_BRANCH_STABLE, 0) == CO2_STATE_NOT_FIXED, "Tr %g", t);

        for (int j = 0; j <= 26; j++) {
            const double factor = 1 + 1e-8 * pow(2, j);
            const double denser = volume(t, line * factor, omega, CO2_BRANCH_STABLE);
            const double thinner = volume(t, line / factor, omega, CO2_BRANCH_STABLE);
            require(denser <= liquid * (1 + rounding) && thinner >= vapor * (1 - rounding),
                    "between the phases at Tr %.17g, %.17g times off the line", t, factor);
            liquid = denser;
            vapor = thinner;
        }
    }
}
END_TEST

START_TEST(each_fluids_branches_rise_from_end_to_end)
{
    const co2_equation fluid = co2_lk_fluid(_i);
    for (int i = 0; i < 500; i++) {
        const double t = 0.2 * pow(100, i / 499.0);
        co2_isotherm isotherm;
        require(co2_find_branches(&fluid, t, &isotherm) == CO2_OK, "Tr %g", t);
        const double vapor_end = isotherm.subcritical ? isotherm.vapor_end : 1;
        const double liquid_end = isotherm.subcritical ? isotherm.liquid_end : 1;
        for (int j = 1; j < 300; j++) {
            const double liquid = liquid_end + (fluid.max_density - liquid_end) * j / 300;
            require(co2_equation_pressure(&fluid, t, vapor_end * j / 300).slope > 0 &&
                        co2_equation_pressure(&fluid, t, liquid).slope > 0,
                    "unstable at Tr %g", t);
        }
        require(co2_equation_pressure(&fluid, t, fluid.max_density).value > CO2_LK_MAX_PRESSURE,
                "no root at Tr %g", t);
    }
    const co2_sample critical =
        co2_equation_pressure(&fluid, fluid.critical_temperature, fluid.critical_density);
    assert_near(critical.slope, 0, 1e-13);
    assert_near(critical.value, 1, 1e-5);
}
END_TEST

/* Here the simple fluid's liquid ends above the vapour pressure. */
START_TEST(extrapolates_without_a_step_and_gives_no_cp_there)
{
    const double t = 0.998;
    const double omega = 0.3;
    const co2_equation simple = co2_lk_fluid(0);
    co2_isotherm isotherm;
    ck_assert_int_eq(co2_find_branches(&simple, t, &isotherm), CO2_OK);
    const double end = co2_equation_pressure(&simple, t, isotherm.liquid_end).value;
    ck_assert(end > co2_lk_vapor_pressure(t, omega));

    const co2_lk_quantity continuous[] = {CO2_LK_Z, CO2_LK_ENTHALPY_DEPARTURE, CO2_LK_LN_PHI,
                                          CO2_LK_ENTROPY_DEPARTURE, CO2_LK_CV_DEPARTURE};
    for (int i = 0; i < COUNT(continuous); i++) {
        assert_close(total(continuous[i], t, end - 1e-12, omega),
                     total(continuous[i], t, end + 1e-12, omega), 1e-5);
    }
    double cp = NAN;
    ck_assert_int_eq(co2_lee_kesler(CO2_LK_CP_DEPARTURE, CO2_LK_TOTAL, t, end - 1e-6, omega,
                                    CO2_BRANCH_STABLE, 0, &cp, NULL),
                     CO2_UNPHYSICAL);
}
END_TEST

START_TEST(refuses_what_it_cannot_give)
{
    ck_assert_int_eq(try_z(0.8, 2, 0.2, CO2_BRANCH_VAPOR, 0), CO2_NO_SUCH_BRANCH);
    ck_assert_int_eq(try_z(0.98, 0.1, 0.2, CO2_BRANCH_LIQUID, 0), CO2_NO_SUCH_BRANCH);
    ck_assert_int_eq(try_z(1.2, 2, 0.2, CO2_BRANCH_LIQUID, 0), CO2_NO_SUCH_BRANCH);
    ck_assert_int_eq(try_z(1.2, 2, 0.2, CO2_BRANCH_VAPOR, 0), CO2_OK);
    ck_assert_int_eq(try_z(0.5, 2, 0.2, CO2_BRANCH_SOLID, 0), CO2_NO_SUCH_BRANCH);
    ck_assert_int_eq(try_z(1, 1, 0.2, CO2_BRANCH_STABLE, 0), CO2_OK);
    /* With so large an ω, the liquid's sum would swell under pressure. */
    ck_assert_int_eq(try_z(0.7, 1, 1, CO2_BRANCH_STABLE, 0), CO2_UNPHYSICAL);
    ck_assert_int_eq(try_z(1, 1, 0.2, (co2_branch)9, 0), CO2_INVALID_ARGUMENT);

    static const double OUTSIDE[][3] = {{0.25, 1, 0}, {5, 1, 0}, {2, 11, 0}, {2, 1, 1.2}};
    for (int i = 0; i < COUNT(OUTSIDE); i++) {
        const double *x = OUTSIDE[i];
        ck_assert_int_eq(try_z(x[0], x[1], x[2], CO2_BRANCH_STABLE, 0), CO2_OUT_OF_RANGE);
        ck_assert_int_eq(try_z(x[0], x[1], x[2], CO2_BRANCH_STABLE, CO2_EXTRAPOLATE), CO2_OK);
    }
}
END_TEST

START_TEST(the_co2_model_is_the_same_method)
{
    const co2_state state = state_at(CO2_MODEL_LK, 280, CO2_PRESSURE, 60 * BAR);
    const co2_point point = point_of(state);
    const double t = 280 / 304.1282;
    const double p = 60 / 73.773;
    assert_close(state.pressure / (state.density * point.gas_constant * 280),
                 total(CO2_LK_Z, t, p, 0.22394), 1e-12);
    const co2_point ideal = point_at(CO2_MODEL_LK, 280, CO2_PRESSURE, 1e-9);
    assert_close((co2_point_cp(&point) - co2_point_cp(&ideal)) / point.gas_constant,
                 total(CO2_LK_CP_DEPARTURE, t, p, 0.22394), 1e-10);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, gives_the_tables_whatever_the_omega, 0, COUNT(TABLE));
    tcase_add_test(tests, solves_the_butane_and_propane_examples);
    tcase_add_loop_test(tests, the_departures_follow_from_z, 0, CO2_LK_FLUIDS);
    tcase_add_test(tests, a_total_is_the_sum_of_its_parts);
    tcase_add_loop_test(tests, no_result_lies_between_the_phases, -8, 21);
    tcase_add_loop_test(tests, each_fluids_branches_rise_from_end_to_end, 0, CO2_LK_FLUIDS);
    tcase_add_test(tests, extrapolates_without_a_step_and_gives_no_cp_there);
    tcase_add_test(tests, refuses_what_it_cannot_give);
    tcase_add_test(tests, the_co2_model_is_the_same_method);
}
