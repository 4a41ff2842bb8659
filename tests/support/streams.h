/* Short ways to a stream, its states and their properties, which fail the test on any error. */
#ifndef TEST_STREAMS_H
#define TEST_STREAMS_H

#include <stdio.h>
#include <string.h>

#include "core/states.h"

#define BAR 1e5

static const char *const FORMULAS[CO2_COMPONENT_COUNT] = {
    "CO2", "N2", "O2", "Ar", "H2", "CH4", "CO", "H2S", "SO2", "C2H6", "C3H8", "He"};

/* Three typical streams, by their impurities: little air, from reforming, and much air. */
static const co2_composition TYPICAL[] = {
    {{[CO2_NITROGEN] = 0.012, [CO2_OXYGEN] = 0.004, [CO2_ARGON] = 0.004}},
    {{[CO2_NITROGEN] = 0.014,
      [CO2_HYDROGEN] = 0.015,
      [CO2_METHANE] = 0.015,
      [CO2_CARBON_MONOXIDE] = 0.004,
      [CO2_HYDROGEN_SULFIDE] = 0.002}},
    {{[CO2_NITROGEN] = 0.05, [CO2_OXYGEN] = 0.03, [CO2_ARGON] = 0.02}},
};

static inline co2_stream stream_from(co2_composition composition)
{
    co2_stream stream = {0};
    const co2_status status = co2_stream_prepare(&composition, &stream);
    require(status == CO2_OK, "a stream with %.17g of CO2: %s", composition.fraction[0],
            co2_status_text(status));
    return stream;
}

/* The rest is CO2. */
static inline co2_stream stream_with(co2_composition impurities)
{
    impurities.fraction[CO2_CARBON_DIOXIDE] = 1;
    for (int i = 1; i < CO2_COMPONENT_COUNT; i++) {
        impurities.fraction[CO2_CARBON_DIOXIDE] -= impurities.fraction[i];
    }
    return stream_from(impurities);
}

static inline co2_stream binary(co2_component impurity, double fraction)
{
    co2_composition impurities = {{0}};
    impurities.fraction[impurity] = fraction;
    return stream_with(impurities);
}

static inline double molar_mass_of(co2_composition composition)
{
    double mass = 0;
    for (co2_component i = 0; i < CO2_COMPONENT_COUNT; i++) {
        mass += composition.fraction[i] * co2_component_molar_mass(i);
    }
    return mass;
}

/* NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): in the order of a call */
typedef struct {
    co2_property first;
    double first_value;
    co2_property second;
    double second_value;
    unsigned flags;
} question;

typedef struct {
    co2_status status;
    co2_stream_state state;
    co2_limit limit;
} answer;

static inline answer ask(const co2_stream *stream, question q)
{
    answer a = {0};
    a.status = co2_stream_solve(stream, q.first, q.first_value, q.second, q.second_value,
                                &(co2_settings){.flags = q.flags}, &a.state, &a.limit);
    return a;
}

typedef struct {
    char text[512];
} description;

/* All that it takes to ask again, for a failure's message. */
static inline description describe(const co2_stream *stream, question q)
{
    description d;
    int length =
        snprintf(d.text, sizeof d.text, "%c = %.17g, %c = %.17g, flags %u,", "TPDHSUQ"[q.first],
                 q.first_value, "TPDHSUQ"[q.second], q.second_value, q.flags);
    for (int i = 1; i < CO2_COMPONENT_COUNT; i++) {
        if (stream->composition.fraction[i] > 0) {
            length += snprintf(d.text + length, sizeof d.text - (size_t)length, " %s=%.17g",
                               FORMULAS[i], stream->composition.fraction[i]);
        }
    }
    return d;
}

static inline answer expect(co2_status status, const co2_stream *stream, question q)
{
    const answer a = ask(stream, q);
    if (a.status != status) {
        const description d = describe(stream, q);
        ck_abort_msg("%s: \"%s\", not \"%s\"", d.text, co2_status_text(a.status),
                     co2_status_text(status));
    }
    return a;
}

static inline co2_stream_state solve_with(const co2_stream *stream, co2_property first,
                                          double first_value, co2_property second,
                                          double second_value, unsigned flags)
{
    return expect(CO2_OK, stream, (question){first, first_value, second, second_value, flags})
        .state;
}

static inline co2_stream_state solve(const co2_stream *stream, co2_property first,
                                     double first_value, co2_property second, double second_value)
{
    return solve_with(stream, first, first_value, second, second_value, 0);
}

static inline double value_of(const co2_stream *stream, co2_stream_state state,
                              co2_property property)
{
    double value = NAN;
    const co2_status status = co2_stream_get(stream, &state, property, &value);
    require(status == CO2_OK, "property %d at %.17g K, %.17g Pa: %s", property,
            state.bulk.temperature, state.bulk.pressure, co2_status_text(status));
    return value;
}

static inline co2_state landmark_of(const co2_stream *stream, co2_landmark landmark)
{
    co2_stream_state state = {0};
    const co2_status status = co2_stream_landmark(stream, landmark, 0, &state, NULL);
    require(status == CO2_OK, "landmark %d with %.17g of CO2: %s", landmark,
            stream->composition.fraction[0], co2_status_text(status));
    return state.bulk;
}

/* Field by field, as padding may differ. */
static inline bool same_bulk(co2_state a, co2_state b)
{
    return a.model == b.model && a.phase == b.phase && a.temperature == b.temperature &&
           a.pressure == b.pressure && a.density == b.density &&
           a.vapor.fraction == b.vapor.fraction && a.vapor.density == b.vapor.density &&
           a.liquid.fraction == b.liquid.fraction && a.liquid.density == b.liquid.density &&
           a.solid.fraction == b.solid.fraction && a.solid.density == b.solid.density;
}

#endif
