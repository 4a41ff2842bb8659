/* Where a solver for this model goes wrong. The values are from teqp and CoolProp 8.1.0 with the
 * model's constants, as in tests/data/stream_model.py. */
#include <float.h>

#include "support/streams.h"

START_TEST(everyday_values)
{
    const co2_stream air = stream_with(TYPICAL[0]);
    assert_near(solve(&air, T_, 293.15, P_, 100 * BAR).bulk.density, 826.212, 5e-4);
    assert_near(solve(&air, T_, 283.15, Q_, 0).bulk.pressure / BAR, 54.5, 0.05);

    const co2_stream stream = binary(CO2_NITROGEN, 0.05);
    const co2_state wet = solve(&stream, T_, 290, P_, 65 * BAR).bulk;
    ck_assert_int_eq(wet.phase, CO2_PHASE_LIQUID_VAPOR);
    assert_near(wet.density, 404.337, 5e-4);
    assert_near(solve(&stream, T_, 290, P_, 100 * BAR).bulk.density, 794.315, 5e-4);
    assert_near(solve(&stream, T_, 290, Q_, 0).bulk.pressure / BAR, 74.881, 5e-4);
    assert_near(solve(&stream, T_, 290, Q_, 1).bulk.pressure / BAR, 58.592, 5e-4);
}
END_TEST

/* The equation has five densities at this T and P, and the middle one has the least Gibbs energy.
 */
START_TEST(the_root_is_not_a_false_one)
{
    static const double FALSE_ROOTS[] = {255.80648, 481.76030, 751.70537, 821.09608};
    const co2_stream stream = stream_with(TYPICAL[0]);
    const co2_state gas = solve(&stream, T_, 280, P_, 30 * BAR).bulk;
    ck_assert_int_eq(gas.phase, CO2_PHASE_VAPOR);
    assert_near(gas.density, 71.678552, 5e-7);

    const co2_state wet = solve(&stream, T_, 280, D_, FALSE_ROOTS[_i]).bulk;
    ck_assert_int_eq(wet.phase, CO2_PHASE_LIQUID_VAPOR);
    ck_assert(wet.pressure > 42 * BAR && wet.vapor.density < 200 && wet.liquid.density > 850);
    const co2_state isobaric = solve(&stream, P_, 30 * BAR, D_, FALSE_ROOTS[_i]).bulk;
    ck_assert(isobaric.phase == CO2_PHASE_LIQUID_VAPOR && isobaric.temperature < 268);
}
END_TEST

/* The conditions of a critical point also hold 5 to 10 K lower, inside the envelope. These values
 * differentiate R by composition, which moves their last digit. */
START_TEST(the_critical_point_is_not_a_false_one)
{
    static const struct {
        double temperature, pressure, cricondenbar, cricondentherm;
    } LANDMARKS[] = {{303.177, 77.389, 77.56, 303.20},
                     {301.981, 83.735, 85.17, 302.06},
                     {297.026, 89.429, 90.66, 297.80}};
    const co2_stream stream = stream_with(TYPICAL[_i]);
    const co2_state critical = landmark_of(&stream, CO2_CRITICAL_POINT);
    assert_near(critical.temperature, LANDMARKS[_i].temperature, 1e-3);
    assert_near(critical.pressure / BAR, LANDMARKS[_i].pressure, 1e-3);
    assert_near(landmark_of(&stream, CO2_CRICONDENBAR).pressure / BAR, LANDMARKS[_i].cricondenbar,
                5e-3);
    assert_near(landmark_of(&stream, CO2_CRICONDENTHERM).temperature, LANDMARKS[_i].cricondentherm,
                5e-3);

    const double above = critical.pressure + 5 * BAR;
    ck_assert_int_eq(solve(&stream, T_, critical.temperature - 0.01, P_, above).bulk.phase,
                     CO2_PHASE_LIQUID);
    ck_assert_int_eq(solve(&stream, T_, critical.temperature + 0.01, P_, above).bulk.phase,
                     CO2_PHASE_SUPERCRITICAL);
}
END_TEST

static bool is_split(const co2_stream *stream, co2_property held, double value, double other)
{
    return solve(stream, held, value, held == T_ ? P_ : T_, other).bulk.phase ==
           CO2_PHASE_LIQUID_VAPOR;
}

/* Both are listed and can be chosen, and the phase changes at each. */
static void check_two_answers(const co2_stream *stream, co2_property held, double value,
                              double quality, bool split_between)
{
    const co2_property other = held == T_ ? P_ : T_;
    const co2_limit both =
        expect(CO2_STATE_NOT_FIXED, stream, (question){held, value, Q_, quality, 0}).limit;
    ck_assert(both.quantity == other && both.low < both.high && isnan(both.value));
    const co2_stream_state low = solve_with(stream, held, value, Q_, quality, CO2_LOW);
    const co2_stream_state high = solve_with(stream, held, value, Q_, quality, CO2_HIGH);
    assert_close(value_of(stream, low, other), both.low, 1e-12);
    assert_close(value_of(stream, high, other), both.high, 1e-12);

    const double step = 0.01 * (both.high - both.low);
    ck_assert(is_split(stream, held, value, both.low - step) != split_between);
    ck_assert(is_split(stream, held, value, both.low + step) == split_between);
    ck_assert(is_split(stream, held, value, both.high - step) == split_between);
    ck_assert(is_split(stream, held, value, both.high + step) != split_between);
}

START_TEST(two_dew_pressures_above_the_critical_temperature)
{
    const co2_stream stream = stream_with(TYPICAL[_i]);
    const double critical = landmark_of(&stream, CO2_CRITICAL_POINT).temperature;
    const double highest = landmark_of(&stream, CO2_CRICONDENTHERM).temperature;
    check_two_answers(&stream, T_, (critical + highest) / 2, 1, true);
    ck_assert(ask(&stream, (question){T_, (critical + highest) / 2, Q_, 0, 0}).status != CO2_OK);
    ck_assert(ask(&stream, (question){T_, highest + 1e-4, Q_, 1, CO2_LOW}).status != CO2_OK);
}
END_TEST

START_TEST(two_bubble_temperatures_above_the_critical_pressure)
{
    const co2_stream stream = stream_with(TYPICAL[_i]);
    const double critical = landmark_of(&stream, CO2_CRITICAL_POINT).pressure;
    const double highest = landmark_of(&stream, CO2_CRICONDENBAR).pressure;
    check_two_answers(&stream, P_, (critical + highest) / 2, 0, true);
    ck_assert(ask(&stream, (question){P_, (critical + highest) / 2, Q_, 1, 0}).status != CO2_OK);
    ck_assert(ask(&stream, (question){P_, highest + 10, Q_, 0, CO2_LOW}).status != CO2_OK);
}
END_TEST

START_TEST(hydrogen_opens_the_envelope)
{
    static const double BUBBLE[][2] = {
        {290, 93.50766}, {280, 92.44405}, {260, 98.63352}, {240, 119.13301}, {220, 160.92591}};
    const co2_stream stream = binary(CO2_HYDROGEN, 0.04);
    for (int i = 0; i < COUNT(BUBBLE); i++) {
        assert_near(solve(&stream, T_, BUBBLE[i][0], Q_, 0).bulk.pressure / BAR, BUBBLE[i][1],
                    5e-6);
    }
    /* Cooling the liquid makes it boil. */
    ck_assert_int_eq(solve(&stream, T_, 280, P_, 100 * BAR).bulk.phase, CO2_PHASE_LIQUID);
    ck_assert(is_split(&stream, T_, 240, 100 * BAR));
    assert_near(solve(&stream, P_, BUBBLE[3][1] * BAR, Q_, 0).bulk.temperature, 240, 1e-4);

    const co2_state top = landmark_of(&stream, CO2_CRICONDENBAR);
    ck_assert(top.temperature < 220 && top.pressure > BUBBLE[4][1] * BAR);

    /* The line dips, and rises again to the critical point. */
    const co2_limit listed =
        expect(CO2_STATE_NOT_FIXED, &stream, (question){P_, BUBBLE[1][1] * BAR, Q_, 0, 0}).limit;
    ck_assert(listed.low < listed.value && listed.value < listed.high);
    assert_near(fmin(fabs(listed.low - 280), fabs(listed.value - 280)), 0, 1e-2);
}
END_TEST

START_TEST(a_nearly_pure_stream_boils_in_a_sliver)
{
    const co2_stream stream = binary(CO2_NITROGEN, 200e-6);
    const co2_stream_state bubble = solve(&stream, T_, 280, Q_, 0);
    assert_near(bubble.bulk.pressure, 4171698.33, 0.01);
    assert_near(solve(&stream, T_, 280, Q_, 1).bulk.pressure, 4162054.31, 0.01);

    const double p = bubble.bulk.pressure;
    const co2_stream_state dew = solve(&stream, P_, p, Q_, 1);
    const double liquid = value_of(&stream, bubble, H_);
    const double latent = value_of(&stream, dew, H_) - liquid;
    double colder = bubble.bulk.temperature;
    for (int i = 1; i < 50; i++) {
        const co2_state state = solve(&stream, P_, p, H_, liquid + latent * i / 50).bulk;
        ck_assert(state.temperature > colder && state.temperature < dew.bulk.temperature);
        assert_near(state.vapor.fraction, i / 50.0, 2e-3);
        assert_near(solve(&stream, T_, state.temperature, P_, p).bulk.vapor.fraction,
                    state.vapor.fraction, 1e-6);
        colder = state.temperature;
    }
}
END_TEST

/* Span and Wagner's last terms have singular derivatives at τ = δ = 1, and δ = 1 is a seam in them.
 * These are the reducing T and density with 2 % of an impurity, the pressure there, which is in two
 * phases, and cp at a T where that density is in one. */
static const struct {
    co2_component impurity;
    double temperature, density, pressure, warmer, cp;
} SINGULAR[] = {
    {CO2_NITROGEN, 300.6894954808697, 464.22143569219764, 7376190.811, 303.4, 29510.20853},
    {CO2_HYDROGEN, 299.9746369453587, 466.2506086444395, 7546720.094, 305.3, 15824.22773},
    {CO2_OXYGEN, 300.9179023241351, 465.82001228328386, 7346092.888, 304.5, 35383.95408},
    {CO2_SULFUR_DIOXIDE, 306.286176119014, 466.43597142950654, 7367485.685, 308.9, 50721.28609},
    {CO2_HELIUM, 298.5021667565779, 462.8040188158794, 7392817.416, 307.5, 13193.98917},
};

START_TEST(the_singular_point_of_the_reduced_equation)
{
    const co2_stream stream = binary(SINGULAR[_i].impurity, 0.02);
    for (int i = -3; i <= 3; i++) {
        const double d = SINGULAR[_i].density * (1 + i * DBL_EPSILON);
        for (int j = -3; j <= 3; j++) {
            const double t = SINGULAR[_i].temperature * (1 + j * DBL_EPSILON);
            assert_close(solve(&stream, T_, t, D_, d).bulk.pressure, SINGULAR[_i].pressure, 1e-9);
        }
        assert_close(value_of(&stream, solve(&stream, T_, SINGULAR[_i].warmer, D_, d), CO2_CP),
                     SINGULAR[_i].cp, 1e-8);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, everyday_values);
    tcase_add_loop_test(tests, the_root_is_not_a_false_one, 0, 4);
    tcase_add_loop_test(tests, the_critical_point_is_not_a_false_one, 0, COUNT(TYPICAL));
    tcase_add_loop_test(tests, two_dew_pressures_above_the_critical_temperature, 0, COUNT(TYPICAL));
    tcase_add_loop_test(tests, two_bubble_temperatures_above_the_critical_pressure, 0,
                        COUNT(TYPICAL));
    tcase_add_test(tests, hydrogen_opens_the_envelope);
    tcase_add_test(tests, a_nearly_pure_stream_boils_in_a_sliver);
    tcase_add_loop_test(tests, the_singular_point_of_the_reduced_equation, 0, COUNT(SINGULAR));
}
