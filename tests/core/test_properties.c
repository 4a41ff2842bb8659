/* Derived properties against their definitions, and what has a value where. */
#include "states.h"

/* ∂y/∂x with `kept` constant, by a central difference of flashes. */
static double derivative(co2_state state, co2_property y, co2_property x, co2_property kept)
{
    const double step = 1e-5 * get(state, x);
    const double value = get(state, kept);
    return (get(state_at(x, get(state, x) + step, kept, value), y) -
            get(state_at(x, get(state, x) - step, kept, value), y)) /
           (2 * step);
}

START_TEST(one_phase)
{
    const double states[][2] = {{300, 1e5},    {250, 50e5},  {320, 100e5},
                                {900, 5000e5}, {190, 0.3e5}, {180, 1000e5}};
    const co2_state s = state_at(T_, states[_i][0], P_, states[_i][1]);
    assert_close(get(s, CO2_CP), derivative(s, H_, T_, P_), 1e-6);
    assert_close(get(s, CO2_CV), derivative(s, U_, T_, D_), 1e-6);
    assert_close(get(s, CO2_HEAT_CAPACITY_RATIO),
                 derivative(s, D_, P_, T_) / derivative(s, D_, P_, S_), 1e-6);
    assert_close(get(s, CO2_JOULE_THOMSON), derivative(s, T_, P_, H_), 1e-6);
    assert_close(get(s, CO2_EXPANSIVITY), -derivative(s, D_, T_, P_) / s.density, 1e-6);
    assert_close(get(s, CO2_ISOTHERMAL_COMPRESSIBILITY), derivative(s, D_, P_, T_) / s.density,
                 1e-6);
    assert_close(get(s, CO2_SPECIFIC_VOLUME), derivative(s, CO2_GIBBS_ENERGY, P_, T_), 1e-6);
    assert_close(get(s, CO2_COMPRESSIBILITY_FACTOR),
                 s.pressure * get(s, CO2_MOLAR_VOLUME) / (8.31451 * s.temperature), 1e-14);
    if (s.phase != CO2_PHASE_SOLID) {
        assert_close(get(s, CO2_ISENTROPIC_EXPONENT),
                     s.density / s.pressure / derivative(s, D_, P_, S_), 1e-6);
        assert_close(get(s, CO2_KINEMATIC_VISCOSITY), get(s, CO2_VISCOSITY) / s.density, 1e-15);
        assert_close(get(s, CO2_PRANDTL_NUMBER),
                     get(s, CO2_CP) * get(s, CO2_VISCOSITY) / get(s, CO2_CONDUCTIVITY), 1e-15);
    }
    ck_assert_int_eq(status_of(s, CO2_SURFACE_TENSION), CO2_UNDEFINED);
}
END_TEST

START_TEST(two_phases)
{
    const double states[][2] = {{280, 300}, {220, 1100}, {304, 450}, {190, 5}, {240, 1400}};
    const co2_state s = state_at(T_, states[_i][0], D_, states[_i][1]);
    ck_assert_int_ge(s.phase, CO2_PHASE_LIQUID_VAPOR);
    assert_close(get(s, CO2_SOUND_SPEED), 1 / sqrt(derivative(s, D_, P_, S_)), 1e-6);
    assert_close(get(s, CO2_ISENTROPIC_EXPONENT),
                 s.density / s.pressure / derivative(s, D_, P_, S_), 1e-6);
    assert_close(get(s, CO2_JOULE_THOMSON), derivative(s, T_, P_, H_), 1e-6);
    assert_near(get(s, CO2_GIBBS_ENERGY), get(s, H_) - s.temperature * get(s, S_), 1e-7);
    assert_near(get(s, U_), get(s, H_) - s.pressure / s.density, 1e-7);
    const co2_property undefined[] = {CO2_CP,
                                      CO2_CV,
                                      CO2_HEAT_CAPACITY_RATIO,
                                      CO2_EXPANSIVITY,
                                      CO2_ISOTHERMAL_COMPRESSIBILITY,
                                      CO2_VISCOSITY,
                                      CO2_KINEMATIC_VISCOSITY,
                                      CO2_CONDUCTIVITY,
                                      CO2_PRANDTL_NUMBER};
    for (int i = 0; i < COUNT(undefined); i++) {
        ck_assert_int_eq(status_of(s, undefined[i]), CO2_UNDEFINED);
    }
}
END_TEST

START_TEST(the_dilute_gas_keeps_its_joule_thomson_coefficient)
{
    assert_close(get(state_at(T_, 300, P_, 1e-15), CO2_JOULE_THOMSON),
                 derivative(state_at(T_, 300, P_, 1e3), T_, P_, H_), 1e-4);
}
END_TEST

START_TEST(phases_are_named_as_the_contract_says)
{
    ck_assert_int_eq(state_at(T_, 305, P_, 74e5).phase, CO2_PHASE_SUPERCRITICAL);
    ck_assert_int_eq(state_at(T_, 305, P_, 73e5).phase, CO2_PHASE_VAPOR);
    ck_assert_int_eq(state_at(T_, 304, P_, 200e5).phase, CO2_PHASE_LIQUID);
    ck_assert_int_eq(status_of(state_at(T_, 305, P_, 74e5), Q_), CO2_UNDEFINED);
    ck_assert(get(state_at(T_, 305, P_, 73e5), Q_) == 1 &&
              get(state_at(T_, 304, P_, 200e5), Q_) == 0);
    ck_assert_int_eq(state_at(P_, PT, Q_, 0).phase, CO2_PHASE_LIQUID);
    ck_assert_int_eq(state_at(P_, PT * (1 - 1e-9), Q_, 0).phase, CO2_PHASE_SOLID);
    ck_assert_int_eq(state_at(H_, 0, S_, 0).phase, CO2_PHASE_LIQUID);
}
END_TEST

START_TEST(a_saturated_phase_fed_back_is_still_that_phase)
{
    /* Whole degrees, then ever nearer to the critical point, where the dome is flat. */
    for (int n = 0; n < 2000; n++) {
        const double t = n <= 104 ? 200 + n : TC - 220 * pow(1e-7, (n - 105) / 1895.0);
        const co2_state start = state_at(T_, t, Q_, _i);
        for (int i = 0; i < PAIR_COUNT; i++) {
            const co2_property *pair = PAIRS[i];
            if (pair[1] != P_) {
                const co2_state back =
                    state_at(pair[0], get(start, pair[0]), pair[1], get(start, pair[1]));
                require(back.phase == start.phase, "pair %d at %.17g K: Q = %.17g", i, t,
                        get(back, Q_));
            }
        }
    }
}
END_TEST

START_TEST(the_critical_point)
{
    const co2_state ways[] = {state_at(T_, TC, P_, PC), state_at(T_, 30.9782 + 273.15, Q_, 0),
                              state_at(P_, 73.7729835304871e5, Q_, 1), state_at(T_, TC, D_, 467.6)};
    for (int i = 0; i < COUNT(ways); i++) {
        ck_assert(ways[i].temperature == TC && ways[i].density == 467.6);
        ck_assert_int_eq(ways[i].phase, CO2_PHASE_SUPERCRITICAL);
        assert_near(get(ways[i], H_), 252.21e3, 5); /* Span and Wagner's, as quoted by A.E. */
        assert_close(get(ways[i], CO2_JOULE_THOMSON), derivative(ways[i], T_, P_, H_), 1e-3);
        ck_assert_int_eq(status_of(ways[i], CO2_CP), CO2_UNDEFINED);
        ck_assert_int_eq(status_of(ways[i], CO2_CONDUCTIVITY), CO2_UNDEFINED);
    }
    for (int i = 0; i < PAIR_COUNT; i++) {
        const co2_property *pair = PAIRS[i];
        if (pair[1] != Q_) {
            const co2_state back =
                state_at(pair[0], get(ways[0], pair[0]), pair[1], get(ways[0], pair[1]));
            assert_close(back.temperature, TC, 1e-9);
            assert_close(back.density, 467.6, 1e-9);
        }
    }
}
END_TEST

START_TEST(many_properties_are_the_same_as_one_at_a_time)
{
    const co2_state s = _i ? state_at(T_, 280, Q_, 0.3) : state_at(T_, 280, P_, 1e5);
    co2_property all[CO2_PROPERTY_COUNT];
    double values[CO2_PROPERTY_COUNT];
    co2_status statuses[CO2_PROPERTY_COUNT];
    for (int i = 0; i < CO2_PROPERTY_COUNT; i++) {
        all[i] = (co2_property)i;
    }
    ck_assert_int_eq(co2_get_many(&s, CO2_PROPERTY_COUNT, all, values, statuses), CO2_OK);
    for (int i = 0; i < CO2_PROPERTY_COUNT; i++) {
        ck_assert_int_eq(statuses[i], status_of(s, all[i]));
        ck_assert(statuses[i] == CO2_OK ? values[i] == get(s, all[i]) : isnan(values[i]));
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, one_phase, 0, 6);
    tcase_add_loop_test(tests, two_phases, 0, 5);
    tcase_add_test(tests, the_dilute_gas_keeps_its_joule_thomson_coefficient);
    tcase_add_test(tests, phases_are_named_as_the_contract_says);
    tcase_add_loop_test(tests, a_saturated_phase_fed_back_is_still_that_phase, 0, 2);
    tcase_add_test(tests, the_critical_point);
    tcase_add_loop_test(tests, many_properties_are_the_same_as_one_at_a_time, 0, 2);
}
