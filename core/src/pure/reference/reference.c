#include "pure/reference/reference.h"

#include "equations/jaeger_span/solid.h"
#include "equations/span_wagner/span_wagner.h"
#include "pure/reference/domain.h"
#include "pure/reference/lines.h"

static co2_point point(const co2_substance *substance, co2_branch branch, co2_location at)
{
    (void)substance;
    if (branch != CO2_BRANCH_SOLID) {
        return co2_sw_point(at.temperature, at.density);
    }
    const co2_solid_isotherm isotherm = co2_solid_prepare(at.temperature);
    return co2_solid_at(&isotherm, at.pressure);
}

static double on_line(const co2_substance *substance, co2_boundary line, co2_input along)
{
    (void)substance;
    return along.property == CO2_TEMPERATURE ? co2_line_pressure(line, along.value)
                                             : co2_line_temperature(line, along.value);
}

static co2_span line_span(const co2_substance *substance, co2_boundary line, co2_property along)
{
    (void)substance;
    const co2_line_table *table = co2_line(line);
    const double *edges = along == CO2_TEMPERATURE ? table->temperatures : table->pressures;
    return (co2_span){edges[0], edges[table->count]};
}

static double max_pressure(const co2_substance *substance, double temperature)
{
    (void)substance;
    return co2_max_pressure(temperature);
}

static double min_temperature(const co2_substance *substance, double pressure)
{
    (void)substance;
    return co2_min_temperature(pressure);
}

/* Clausius and Clapeyron. */
static double line_slope(const co2_substance *substance, const co2_state *state)
{
    (void)substance;
    const co2_tie tie = co2_tie_at(co2_line_of(state), state->temperature);
    return (1 / tie.light.density - 1 / tie.dense.density) /
           (tie.light.entropy - tie.dense.entropy);
}

static co2_status bare_pressure(const co2_substance *substance, double temperature, double density,
                                double *pressure, co2_limit *limit)
{
    co2_status status = co2_check_range(CO2_TEMPERATURE, temperature, substance->temperatures.low,
                                        substance->temperatures.high, limit);
    if (status == CO2_OK) {
        status =
            co2_check_range(CO2_DENSITY, density, CO2_MIN_DENSITY, CO2_FLUID_MAX_DENSITY, limit);
    }
    if (status == CO2_OK) {
        *pressure = co2_sw_pressure(temperature, density);
    }
    return status;
}

static const co2_substance_kind kind = {
    .on_surface = co2_on_reference_surface,
    .point = point,
    .tie = co2_reference_tie,
    .on_line = on_line,
    .line_span = line_span,
    .max_pressure = max_pressure,
    .min_temperature = min_temperature,
    .line_slope = line_slope,
    .bare_pressure = bare_pressure,
    .shortcut = co2_reference_shortcut,
};

#define REFERENCE_UP_TO(max_temperature)                                                      \
    {                                                                                         \
        .kind = &kind, .critical_temperature = CO2_CRITICAL_TEMPERATURE,                      \
        .critical_pressure = CO2_CRITICAL_PRESSURE, .singular_density = CO2_CRITICAL_DENSITY, \
        .condenses = true, .temperatures = {CO2_MIN_TEMPERATURE, max_temperature},            \
        .pressures = {CO2_MIN_PRESSURE, CO2_MAX_PRESSURE},                                    \
        .densities = {CO2_MIN_DENSITY, CO2_MAX_DENSITY},                                      \
        .min_liquid_temperature = CO2_SUPERCOOLED_MIN_TEMPERATURE,                            \
        .solid = {CO2_TRIPLE_TEMPERATURE, CO2_TRIPLE_PRESSURE, CO2_SOLID_MAX_TEMPERATURE,     \
                  CO2_SOLID_MAX_PRESSURE},                                                    \
        .roughness = 1,                                                                       \
    }

const co2_substance co2_reference[2] = {REFERENCE_UP_TO(CO2_MAX_TEMPERATURE),
                                        REFERENCE_UP_TO(CO2_MAX_EXTRAPOLATED_TEMPERATURE)};

double co2_saturated_value(const co2_state *state, co2_property property)
{
    const co2_tie tie = co2_tie_at(co2_line_of(state), state->temperature);
    const double value = co2_value_on_tie(state, &tie, property);
    if (state->phase != CO2_PHASE_TRIPLE) {
        return value;
    }
    return value + state->liquid.fraction *
                       co2_additive_value(&co2_anchors.triple_liquid, tie.pressure, property);
}
