/* Mass, energy and entropy balance between streams of different composition. */
#include "support/streams.h"

static const co2_composition EVERYTHING = {
    {0, 0.01, 0.005, 0.005, 0.01, 0.01, 0.003, 0.004, 0.002, 0.003, 0.002, 0.001}};

static co2_stream feed_number(int i)
{
    return stream_with(i < COUNT(TYPICAL) ? TYPICAL[i] : EVERYTHING);
}

/* Each product is a stream of its own, solved afresh at its bubble or dew point. */
START_TEST(a_valve_and_a_flash_drum)
{
    const co2_stream feed = feed_number(_i);
    const co2_stream_state inlet = solve(&feed, T_, 290, P_, 150 * BAR);
    for (int bar = 15; bar <= 45; bar += 10) {
        const co2_stream_state drum = solve(&feed, P_, bar * BAR, H_, value_of(&feed, inlet, H_));
        ck_assert_int_eq(drum.bulk.phase, CO2_PHASE_LIQUID_VAPOR);
        const co2_stream top = stream_from(drum.vapor);
        const co2_stream bottom = stream_from(drum.liquid);
        const double t = drum.bulk.temperature;
        const co2_stream_state gas = solve_with(&top, T_, t, Q_, 1, CO2_EXTRAPOLATE | CO2_LOW);
        const co2_stream_state liquid = solve(&bottom, T_, t, Q_, 0);
        assert_close(gas.bulk.pressure, bar * BAR, 1e-8);
        assert_close(liquid.bulk.pressure, bar * BAR, 1e-8);

        const double q = drum.bulk.vapor.fraction;
        assert_near(q + drum.bulk.liquid.fraction, 1, 1e-14);
        assert_close(drum.molar_vapor_fraction, q * feed.molar_mass / top.molar_mass, 1e-10);
        for (int i = 0; i < CO2_COMPONENT_COUNT; i++) {
            const double moles = q * drum.vapor.fraction[i] / top.molar_mass +
                                 (1 - q) * drum.liquid.fraction[i] / bottom.molar_mass;
            assert_close(moles, feed.composition.fraction[i] / feed.molar_mass, 1e-10);
            assert_close(gas.liquid.fraction[i], drum.liquid.fraction[i], 1e-7);
            assert_close(liquid.vapor.fraction[i], drum.vapor.fraction[i], 1e-7);
        }
        static const co2_property ADDITIVE[] = {H_, S_, U_, CO2_SPECIFIC_VOLUME};
        for (int i = 0; i < COUNT(ADDITIVE); i++) {
            const co2_property p = ADDITIVE[i];
            assert_close(q * value_of(&top, gas, p) + (1 - q) * value_of(&bottom, liquid, p),
                         value_of(&feed, drum, p), 1e-8);
        }
        ck_assert(value_of(&feed, drum, S_) > value_of(&feed, inlet, S_));
    }
}
END_TEST

typedef struct {
    co2_stream stream;
    double enthalpy, entropy; /* of one mole */
} flow;

static flow flow_at(co2_stream stream, double temperature, double pressure)
{
    const co2_stream_state state =
        solve_with(&stream, T_, temperature, P_, pressure, CO2_EXTRAPOLATE);
    return (flow){stream, value_of(&stream, state, H_) * stream.molar_mass,
                  value_of(&stream, state, S_) * stream.molar_mass};
}

/* Adiabatic, with `share` of the moles from b. Gives T, and the entropy made in J/(mol K). */
static double mix(flow a, flow b, double share, double pressure, double *entropy_made)
{
    co2_composition sum;
    for (int i = 0; i < CO2_COMPONENT_COUNT; i++) {
        sum.fraction[i] = (1 - share) * a.stream.composition.fraction[i] +
                          share * b.stream.composition.fraction[i];
    }
    const co2_stream out = stream_from(sum);
    assert_close(out.molar_mass, (1 - share) * a.stream.molar_mass + share * b.stream.molar_mass,
                 1e-14);
    const double enthalpy = ((1 - share) * a.enthalpy + share * b.enthalpy) / out.molar_mass;
    const co2_stream_state state = solve(&out, P_, pressure, H_, enthalpy);
    *entropy_made =
        value_of(&out, state, S_) * out.molar_mass - (1 - share) * a.entropy - share * b.entropy;
    return state.bulk.temperature;
}

static co2_stream alone(co2_component component)
{
    co2_composition composition = {{0}};
    composition.fraction[component] = 1;
    return stream_from(composition);
}

/* The components' gas constants differ by up to 2e-5, which bounds the entropy's agreement. */
START_TEST(ideal_gases_mix_with_no_heat_and_gibbs_entropy)
{
    const double share = 0.3;
    double made = NAN;
    const flow carbon_dioxide = flow_at(alone(CO2_CARBON_DIOXIDE), 350, 0.01);
    assert_near(
        mix(carbon_dioxide, flow_at(alone((co2_component)_i), 350, 0.01), share, 0.01, &made), 350,
        1e-6);
    assert_close(made, -8.3145 * (share * log(share) + (1 - share) * log(1 - share)), 2e-5);
}
END_TEST

START_TEST(an_impurity_is_zero_as_an_ideal_gas_in_the_room)
{
    const flow gas = flow_at(alone((co2_component)_i), 298.15, 101325e-8);
    assert_near(gas.enthalpy, 0, 1e-5);
    assert_near(gas.entropy, gas.stream.gas_constant * log(1e8), 1e-7);
}
END_TEST

START_TEST(dense_streams_mix_and_make_entropy)
{
    const double p = 70 * BAR;
    const flow cold = flow_at(feed_number(_i), 270, p);
    double made = NAN;
    assert_near(mix(cold, cold, 0.4, p, &made), 270, 1e-7);
    assert_near(made, 0, 1e-8);

    /* Pure CO2 comes by its own equation, and must be on the same zeros. */
    const flow warm = flow_at(alone(CO2_CARBON_DIOXIDE), 330, p);
    for (int tenths = 1; tenths < 10; tenths++) {
        const double t = mix(cold, warm, tenths / 10.0, p, &made);
        ck_assert(t > 270 && t < 330 && made > 0);
    }
    assert_near(mix(cold, warm, 1 - 1e-10, p, &made), 330, 1e-6);
    assert_near(made, 0, 1e-6);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_valve_and_a_flash_drum, 0, COUNT(TYPICAL) + 1);
    tcase_add_loop_test(tests, ideal_gases_mix_with_no_heat_and_gibbs_entropy, 1,
                        CO2_COMPONENT_COUNT);
    tcase_add_loop_test(tests, an_impurity_is_zero_as_an_ideal_gas_in_the_room, 1,
                        CO2_COMPONENT_COUNT);
    tcase_add_loop_test(tests, dense_streams_mix_and_make_entropy, 0, COUNT(TYPICAL) + 1);
}
