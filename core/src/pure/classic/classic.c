#include "pure/classic/classic.h"

#include "pure/flash/flash.h"

/* The virial equation runs out of volume long before the end of its range. */
static double max_pressure(const co2_substance *substance, double temperature)
{
    const co2_equation *equation = co2_equation_of(substance);
    return equation->condenses
               ? substance->pressures.high
               : fmin(substance->pressures.high,
                      co2_equation_pressure(equation, temperature, equation->max_density).value);
}

typedef struct {
    const co2_substance *substance;
    double pressure;
} edge_search;

static co2_sample room_left(double temperature, void *context)
{
    const edge_search *search = context;
    return (co2_sample){max_pressure(search->substance, temperature) < search->pressure ? -1 : 1,
                        NAN};
}

static double min_temperature(const co2_substance *substance, double pressure)
{
    const co2_span span = substance->temperatures;
    edge_search search = {substance, pressure};
    double edge = NAN;
    if (room_left(span.low, &search).value > 0) {
        return span.low;
    }
    co2_find_root(room_left, &search, (co2_bracket){span.low, span.high, NAN, 1e-13}, &edge);
    return edge * (1 + 2e-13);
}

static double on_line(const co2_substance *substance, co2_boundary line, co2_input along)
{
    co2_tie tie;
    if (!co2_classic_tie(substance, line, along, CO2_MECHANICAL, &tie)) {
        return NAN;
    }
    return along.property == CO2_TEMPERATURE ? tie.pressure : tie.temperature;
}

/* Outside the dome that is the stable state's, and the range is the same. */
static co2_status bare_pressure(const co2_substance *substance, double temperature, double density,
                                double *pressure, co2_limit *limit)
{
    const co2_input pair[] = {{CO2_TEMPERATURE, temperature}, {CO2_DENSITY, density}};
    co2_state state;
    const co2_status status = co2_flash(substance, CO2_BRANCH_STABLE, pair, &state, limit);
    if (status != CO2_OK) {
        return status;
    }
    if (state.phase != CO2_PHASE_LIQUID_VAPOR) {
        *pressure = state.pressure;
        return CO2_OK;
    }
    const co2_equation *equation = co2_equation_of(substance);
    const co2_isotherm *isotherm = co2_classic_isotherm(substance, state.temperature);
    return isotherm ? equation->form->pressure(equation, isotherm, density, pressure)
                    : CO2_NOT_CONVERGED;
}

static const co2_substance_kind kind = {
    .on_surface = co2_on_classic_surface,
    .point = co2_classic_point,
    .tie = co2_classic_tie,
    .on_line = on_line,
    .line_span = co2_classic_line_span,
    .max_pressure = max_pressure,
    .min_temperature = min_temperature,
    .line_slope = co2_classic_line_slope,
    .bare_pressure = bare_pressure,
};

const co2_substance *co2_make_classic(co2_model model, unsigned flags, co2_classic *storage)
{
    const co2_classic_model *found = &storage->model;
    co2_look_up_classic_model(model, flags, &storage->model);
    storage->latest.temperature = storage->least_saturation_pressure = NAN;
    storage->substance = (co2_substance){
        .kind = &kind,
        .context = storage,
        .critical_temperature = found->equation.critical_temperature,
        .critical_pressure = found->equation.critical_pressure,
        .condenses = found->equation.condenses,
        .temperatures = {found->range.min_temperature, found->range.max_temperature},
        .pressures = {CO2_SMALLEST_INPUT, found->range.max_pressure},
        /* Wider than the densities that those limits allow. */
        .densities = {1e-10 * CO2_SMALLEST_INPUT, 1e9},
        .min_liquid_temperature = found->range.min_temperature,
        .roughness = found->roughness,
        .unsound = found->range.unsound,
    };
    return &storage->substance;
}
