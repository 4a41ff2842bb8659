/* A classic equation's own saturation line. */
#include "pure/classic/classic.h"

/* At Tc the two phases are the critical point. */
static bool tie_at(const co2_substance *substance, double temperature, co2_tie *tie)
{
    const co2_equation *equation = co2_equation_of(substance);
    const co2_isotherm *isotherm = co2_classic_isotherm(substance, temperature);
    *tie = (co2_tie){.line = CO2_SATURATION, .temperature = temperature};
    if (!isotherm) {
        return false;
    }
    if (isotherm->subcritical) {
        tie->pressure = isotherm->saturation_pressure;
        tie->dense.density = isotherm->liquid_density;
        tie->light.density = isotherm->vapor_density;
        return true;
    }
    double density = equation->critical_density;
    if (density == 0 && equation->form->density(equation, isotherm, equation->critical_pressure,
                                                CO2_BRANCH_VAPOR, &density) != CO2_OK) {
        return false;
    }
    tie->pressure = equation->critical_pressure;
    tie->dense.density = tie->light.density = density;
    return true;
}

co2_span co2_classic_line_span(const co2_substance *substance, co2_boundary line,
                               co2_property along)
{
    if (line != CO2_SATURATION || !substance->condenses) {
        return (co2_span){NAN, NAN};
    }
    if (along == CO2_TEMPERATURE) {
        return (co2_span){substance->temperatures.low, substance->critical_temperature};
    }
    co2_classic *classic = substance->context;
    co2_tie coldest;
    if (isnan(classic->least_saturation_pressure) &&
        tie_at(substance, substance->temperatures.low, &coldest)) {
        classic->least_saturation_pressure = coldest.pressure;
    }
    return (co2_span){classic->least_saturation_pressure, substance->critical_pressure};
}

typedef struct {
    const co2_substance *substance;
    double pressure;
    co2_tie *tie;
} temperature_search;

/* ln P is nearly straight in 1/T, so that is the unknown. */
static co2_sample pressure_excess(double inverse_temperature, void *context)
{
    const temperature_search *search = context;
    return (co2_sample){tie_at(search->substance, 1 / inverse_temperature, search->tie)
                            ? log(search->tie->pressure / search->pressure)
                            : NAN,
                        NAN};
}

static bool tie_with_pressure(const co2_substance *substance, double pressure, co2_tie *tie)
{
    const co2_span t = co2_classic_line_span(substance, CO2_SATURATION, CO2_TEMPERATURE);
    const co2_span p = co2_classic_line_span(substance, CO2_SATURATION, CO2_PRESSURE);
    bool found = false;
    if (pressure > p.low && !co2_within(pressure, p.high, INFINITY)) {
        const double share = log(pressure / p.high) / log(p.low / p.high);
        const co2_bracket bracket = {1 / t.low, 1 / t.high, share / t.low + (1 - share) / t.high,
                                     1e-13};
        temperature_search search = {substance, pressure, tie};
        double inverse_temperature = NAN;
        found = co2_find_root(pressure_excess, &search, bracket, &inverse_temperature) == CO2_OK;
    } else {
        found = tie_at(substance, pressure > p.low ? t.high : t.low, tie);
    }
    tie->pressure = pressure;
    return found;
}

static bool add_calorics(const co2_substance *substance, co2_branch branch, const co2_tie *tie,
                         co2_tie_end *end)
{
    const co2_point p = co2_classic_point(
        substance, branch, (co2_location){tie->temperature, end->density, tie->pressure});
    *end = (co2_tie_end){end->density, p.enthalpy, p.entropy};
    return isfinite(p.enthalpy);
}

bool co2_classic_tie(const co2_substance *substance, co2_boundary line, co2_input along,
                     co2_detail detail, co2_tie *tie)
{
    (void)line;
    return (along.property == CO2_TEMPERATURE ? tie_at(substance, along.value, tie)
                                              : tie_with_pressure(substance, along.value, tie)) &&
           (detail == CO2_MECHANICAL ||
            (add_calorics(substance, CO2_BRANCH_LIQUID, tie, &tie->dense) &&
             add_calorics(substance, CO2_BRANCH_VAPOR, tie, &tie->light)));
}

double co2_classic_line_slope(const co2_substance *substance, const co2_state *state)
{
    const co2_equation_form *form = co2_equation_of(substance)->form;
    if (form->saturation_slope) {
        return 1 / form->saturation_slope(state->temperature);
    }
    co2_location at = {state->temperature, state->vapor.density, state->pressure};
    const co2_point vapor = co2_classic_point(substance, CO2_BRANCH_VAPOR, at);
    at.density = state->liquid.density;
    const co2_point liquid = co2_classic_point(substance, CO2_BRANCH_LIQUID, at);
    /* At the critical point Clapeyron's 0/0 is the slope of the isochore. */
    return liquid.density < vapor.density * (1 + 1e-5)
               ? 2 / (vapor.dp_dt + liquid.dp_dt)
               : (1 / vapor.density - 1 / liquid.density) / (vapor.entropy - liquid.entropy);
}
