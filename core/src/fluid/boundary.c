#include "co2props/boundary.h"

#include "fluid/arguments.h"
#include "pure/pure.h"

static co2_status look_up(co2_boundary line, co2_input given, const co2_settings *settings,
                          double *result, co2_limit *limit)
{
    settings = co2_checked_settings(settings);
    if (!settings || !result || (unsigned)line > CO2_MELTING) {
        return CO2_INVALID_ARGUMENT;
    }
    co2_classic storage;
    const co2_substance *substance = co2_substance_for(settings->model, settings->flags, &storage);
    if (line == CO2_SATURATION ? !substance->condenses : !co2_freezes(substance)) {
        return CO2_UNSUPPORTED;
    }
    const bool by_temperature = given.property == CO2_TEMPERATURE;
    co2_span span = substance->kind->line_span(substance, line, given.property);
    if (line == CO2_SATURATION && co2_freezes(substance) && !(settings->flags & CO2_EXTRAPOLATE)) {
        span.low =
            by_temperature ? substance->solid.triple_temperature : substance->solid.triple_pressure;
    }
    const co2_status status =
        co2_check_range(given.property, given.value, span.low, span.high, limit);
    if (status != CO2_OK) {
        return status;
    }
    const double value =
        substance->kind->on_line(substance, line, co2_snap_to_fixed_points(substance, given));
    if (isnan(value)) {
        return CO2_NOT_CONVERGED;
    }
    *result = value;
    return CO2_OK;
}

co2_status co2_boundary_pressure(co2_boundary boundary, double temperature,
                                 const co2_settings *settings, double *pressure, co2_limit *limit)
{
    return look_up(boundary, (co2_input){CO2_TEMPERATURE, temperature}, settings, pressure, limit);
}

co2_status co2_boundary_temperature(co2_boundary boundary, double pressure,
                                    const co2_settings *settings, double *temperature,
                                    co2_limit *limit)
{
    return look_up(boundary, (co2_input){CO2_PRESSURE, pressure}, settings, temperature, limit);
}
