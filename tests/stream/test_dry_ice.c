/* A state that would hold dry ice is refused as such, never given as a supercooled fluid.
 * test_oracle.c has the boundary itself for real amounts of impurity. */
#include "support/streams.h"

static void expect_dry_ice(const co2_stream *stream, question q)
{
    ck_assert_int_eq(expect(CO2_PHASE_NOT_MODELLED, stream, q).limit.quantity, CO2_SOLID_FRACTION);
}

START_TEST(the_boundary_tends_to_the_pure_one)
{
    static const double PRESSURES[] = {0.02 * BAR, 1 * BAR, 5 * BAR, 6 * BAR, 100 * BAR, 990 * BAR};
    const co2_stream stream = binary((co2_component)_i, 1e-8);
    for (int i = 0; i < COUNT(PRESSURES); i++) {
        const double p = PRESSURES[i];
        const double t = line_temperature(p < PT ? CO2_SUBLIMATION : CO2_MELTING, p);
        ck_assert_int_eq(solve(&stream, T_, t + 1e-5, P_, p).bulk.phase,
                         p < PT ? CO2_PHASE_VAPOR : CO2_PHASE_LIQUID);
        expect_dry_ice(&stream, (question){T_, t - 1e-5, P_, p, 0});
        expect_dry_ice(&stream, (question){T_, t - 1e-5, P_, p, CO2_EXTRAPOLATE});
    }
    for (int halves = 0; halves <= 2; halves++) {
        assert_close(solve(&stream, T_, TT + 1e-5, Q_, halves / 2.0).bulk.pressure, PT, 1e-3);
        expect_dry_ice(&stream, (question){T_, TT - 1e-3, Q_, halves / 2.0, 0});
    }
}
END_TEST

/* The inputs are those of pure CO2 with some solid, which 100 ppm cannot melt. */
START_TEST(every_pair_refuses)
{
    const co2_stream stream = binary(CO2_NITROGEN, 1e-4);
    const co2_property *pair = PAIRS[_i];
    const co2_state sources[] = {
        state_at(P_, 101325, Q_, 0.95),     state_at(P_, 101325, Q_, 0.7),
        state_at(T_, 210, Q_, 0.5),         state_at(T_, 160, Q_, 0.9),
        state_at(P_, 100 * BAR, H_, -20e3),
    };
    for (int i = 0; i < COUNT(sources) - (pair[1] == Q_); i++) {
        /* On the pure fluid's line, the impurity would just keep the solid away. */
        const double chill = pair[1] == P_ ? 0.1 : 0;
        expect_dry_ice(&stream, (question){pair[0], get(sources[i], pair[0]) - chill, pair[1],
                                           get(sources[i], pair[1]), 0});
    }
}
END_TEST

START_TEST(venting_a_pipeline_is_refused)
{
    const co2_stream stream = stream_with(TYPICAL[_i]);
    const co2_stream_state line = solve(&stream, T_, 285, P_, 150 * BAR);
    expect_dry_ice(&stream, (question){P_, 101325, H_, value_of(&stream, line, H_), 0});
    expect_dry_ice(&stream, (question){P_, 101325, S_, value_of(&stream, line, S_), 0});
}
END_TEST

/* By the law of dilute solutions, ΔT = x R T²/ΔH, with 8875 J/mol to melt. */
START_TEST(an_impurity_lowers_the_freezing_point)
{
    const double x = 1e-4; /* which even helium dissolves to */
    const co2_stream stream = binary((co2_component)_i, x);
    const double p = 100 * BAR;
    const double t = line_temperature(CO2_MELTING, p);
    const double fall = x * CO2_MOLAR_GAS_CONSTANT * t * t / 8875;
    ck_assert_int_eq(solve(&stream, T_, t - 0.95 * fall, P_, p).bulk.phase, CO2_PHASE_LIQUID);
    expect_dry_ice(&stream, (question){T_, t - 1.05 * fall, P_, p, 0});
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_boundary_tends_to_the_pure_one, 1, CO2_COMPONENT_COUNT);
    tcase_add_loop_test(tests, every_pair_refuses, 0, PAIR_COUNT);
    tcase_add_loop_test(tests, venting_a_pipeline_is_refused, 0, COUNT(TYPICAL));
    tcase_add_loop_test(tests, an_impurity_lowers_the_freezing_point, 1, CO2_COMPONENT_COUNT);
}
