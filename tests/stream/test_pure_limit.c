/* With no impurity a stream is pure CO2, bit for bit, and it tends to that as an impurity fades. */
#include "support/random.h"
#include "support/streams.h"

/* The mixture has CO2's published reducing density, 10624.9063 mol/m³, which is 3e-9 from the pure
 * fluid's 467.6 kg/m³. */
#define GAP 2e-8

static void check_same_properties(const co2_stream *stream, const co2_stream_state *state)
{
    for (co2_property p = 0; p < CO2_PROPERTY_COUNT; p++) {
        double pure = 0;
        double own = 0;
        const co2_status status = co2_get(&state->bulk, p, &pure);
        require(
            co2_stream_get(stream, state, p, &own) == status && (status != CO2_OK || own == pure),
            "property %d at %.17g K, %.17g Pa", p, state->bulk.temperature, state->bulk.pressure);
    }
}

/* By any model and branch, through dry ice, and where it fails. */
START_TEST(no_impurity_is_the_pure_fluid)
{
    const co2_stream stream = stream_with((co2_composition){{0}});
    const co2_property *pair = PAIRS[_i];
    uint64_t seed = 12U + (unsigned)_i;
    int solved = 0;
    for (int i = 0; i < 200; i++) {
        const double t = random_log_uniform(&seed, 170, 500);
        const co2_state source = state_at(T_, t, D_, random_uniform(&seed, 1, 1000));
        const double first = get(source, pair[0]);
        const double second =
            pair[1] == Q_ ? random_uniform(&seed, -0.1, 1.1) : get(source, pair[1]);
        const co2_settings settings = {i % 5 ? CO2_MODEL_SW : CO2_MODEL_PR,
                                       i % 7 ? CO2_BRANCH_STABLE : CO2_BRANCH_LIQUID, 0};
        co2_state pure;
        co2_stream_state own;
        const co2_status status =
            co2_solve(pair[0], first, pair[1], second, &settings, &pure, NULL);
        ck_assert_int_eq(
            co2_stream_solve(&stream, pair[0], first, pair[1], second, &settings, &own, NULL),
            status);
        if (status == CO2_OK) {
            solved++;
            ck_assert(same_bulk(own.bulk, pure));
            check_same_properties(&stream, &own);
        }
    }
    ck_assert_int_gt(solved, 40);
}
END_TEST

START_TEST(no_impurity_has_the_pure_constants)
{
    const co2_stream stream = stream_with((co2_composition){{0}});
    ck_assert(stream.molar_mass == CO2_MOLAR_MASS && stream.gas_constant == CO2_MOLAR_GAS_CONSTANT);
    for (co2_landmark i = CO2_CRITICAL_POINT; i <= CO2_CRICONDENTHERM; i++) {
        const co2_state point = landmark_of(&stream, i);
        ck_assert(point.temperature == TC && point.pressure == PC &&
                  point.density == CO2_CRITICAL_DENSITY);
    }
}
END_TEST

static const question STATES[] = {
    {T_, 280, P_, 20 * BAR, 0},   {T_, 280, P_, 100 * BAR, 0}, {T_, 320, P_, 100 * BAR, 0},
    {T_, 1000, P_, 900 * BAR, 0}, {T_, 180, P_, 0.1 * BAR, 0}, {T_, 280, Q_, 0, 0},
    {T_, 280, Q_, 1, 0},          {P_, 30 * BAR, Q_, 0.3, 0},  {P_, 20 * BAR, H_, 200e3, 0},
    {P_, 60 * BAR, S_, 900, 0},   {T_, 260, D_, 300, 0},       {D_, 200, U_, 220e3, 0},
    {H_, 250e3, S_, 1000, 0},
};

/* No property here moves by 1,000 times the impurity; helium's bubble pressure comes nearest. */
START_TEST(a_fading_impurity_tends_to_the_pure_fluid)
{
    static const co2_property COMPARED[] = {
        T_, P_, D_, H_, S_, CO2_SOUND_SPEED, CO2_JOULE_THOMSON, CO2_FUGACITY_COEFFICIENT};
    static const double FRACTIONS[] = {1e-5, 1e-7, 1e-9, 1e-12, 1e-16, 1e-40, 1e-300};
    for (int k = 0; k < COUNT(FRACTIONS); k++) {
        const co2_stream stream = binary((co2_component)_i, FRACTIONS[k]);
        for (int i = 0; i < COUNT(STATES); i++) {
            const question q = STATES[i];
            const co2_state pure = state_at(q.first, q.first_value, q.second, q.second_value);
            const co2_stream_state own = expect(CO2_OK, &stream, q).state;
            require(own.bulk.phase == pure.phase, "state %d, fraction %g: phase %d", i,
                    FRACTIONS[k], own.bulk.phase);
            double largest = 0;
            for (int j = 0; j < COUNT(COMPARED); j++) {
                const double expected = get(pure, COMPARED[j]);
                const double change = fabs(value_of(&stream, own, COMPARED[j]) - expected) /
                                      input_size(COMPARED[j], expected);
                require(change <= GAP + 1000 * FRACTIONS[k],
                        "state %d, fraction %g: property %d is off by %.3g", i, FRACTIONS[k],
                        COMPARED[j], change);
                largest = fmax(largest, change);
            }
            require(k > 0 || largest > 10 * GAP, "state %d ignores the impurity", i);
        }
    }
}
END_TEST

/* The critical point leaves the pure one more steeply than in proportion. */
START_TEST(the_landmarks_tend_to_the_critical_point)
{
    static const double FRACTIONS[] = {1e-4, 1e-6, 1e-9, 1e-14};
    for (int k = 0; k < COUNT(FRACTIONS); k++) {
        const co2_stream stream = binary((co2_component)_i, FRACTIONS[k]);
        for (co2_landmark i = CO2_CRITICAL_POINT; i <= CO2_CRICONDENTHERM; i++) {
            const co2_state point = landmark_of(&stream, i);
            assert_close(point.temperature, TC, GAP + 10 * FRACTIONS[k]);
            assert_close(point.pressure, PC, GAP + 100 * FRACTIONS[k]);
        }
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, no_impurity_is_the_pure_fluid, 0, PAIR_COUNT);
    tcase_add_test(tests, no_impurity_has_the_pure_constants);
    tcase_add_loop_test(tests, a_fading_impurity_tends_to_the_pure_fluid, 1, CO2_COMPONENT_COUNT);
    tcase_add_loop_test(tests, the_landmarks_tend_to_the_critical_point, 1, CO2_COMPONENT_COUNT);
}
