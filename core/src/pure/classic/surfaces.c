/* One phase of a classic equation at one temperature: the innermost search. */
#include "equations/span_wagner/ideal_gas.h"
#include "pure/classic/classic.h"

const co2_isotherm *co2_classic_isotherm(const co2_substance *substance, double temperature)
{
    co2_classic *classic = substance->context;
    const co2_equation *equation = &classic->model.equation;
    if (classic->latest.temperature != temperature &&
        equation->form->isotherm(equation, temperature, &classic->latest) != CO2_OK) {
        classic->latest.temperature = NAN;
        return NULL;
    }
    return &classic->latest;
}

static co2_point no_point(co2_location at)
{
    return (co2_point){.temperature = at.temperature,
                       .density = at.density,
                       .pressure = at.pressure,
                       .enthalpy = NAN,
                       .entropy = NAN,
                       .cv = NAN,
                       .dp_dt = NAN,
                       .dp_drho = NAN};
}

co2_point co2_classic_point(const co2_substance *substance, co2_branch branch, co2_location at)
{
    const co2_equation *equation = co2_equation_of(substance);
    const co2_ideal_gas ideal = co2_ideal_gas_at(at.temperature);
    co2_point point;
    if (equation->form->point(equation, &ideal, at, branch, &point) != CO2_OK) {
        return no_point(at);
    }
    /* The given one is exact: a liquid's own is a small difference of large terms. */
    point.pressure = isnan(at.pressure) ? point.pressure : at.pressure;
    return point;
}

typedef struct {
    const co2_substance *substance;
    const co2_isotherm *isotherm;
    co2_surface surface;
    double entropy;
    co2_location at;
    co2_point *point;
} walk;

static bool is_liquid(const walk *w)
{
    return w->isotherm->subcritical && w->surface.branch == CO2_BRANCH_LIQUID;
}

static co2_outcome find_density(walk *w, double pressure)
{
    const co2_equation *equation = co2_equation_of(w->substance);
    const co2_isotherm *isotherm = w->isotherm;
    w->at.pressure = pressure;
    if (!co2_within(pressure, 0,
                    w->substance->kind->max_pressure(w->substance, isotherm->temperature))) {
        return CO2_ABOVE;
    }
    const co2_status status =
        equation->form->density(equation, isotherm, pressure, w->surface.branch, &w->at.density);
    if (status != CO2_NO_SUCH_BRANCH) {
        return status == CO2_OK ? CO2_FOUND : CO2_LOST;
    }
    /* Beside the critical point a branch ends within the width of the line. */
    w->at.density = is_liquid(w) ? isotherm->liquid_density : isotherm->vapor_density;
    return co2_is_on_line(pressure, isotherm->saturation_pressure) ? CO2_FOUND
           : is_liquid(w)                                          ? CO2_BELOW
                                                                   : CO2_ABOVE;
}

static co2_outcome find_pressure(walk *w, double density)
{
    const co2_equation *equation = co2_equation_of(w->substance);
    const co2_isotherm *isotherm = w->isotherm;
    const bool liquid = is_liquid(w);
    const co2_outcome past_the_end = liquid ? CO2_BELOW : CO2_ABOVE;
    w->at.density = density;
    if (isotherm->subcritical && !co2_within(density, liquid ? isotherm->liquid_end : 0,
                                             liquid ? INFINITY : isotherm->vapor_end)) {
        return past_the_end;
    }
    const co2_status status =
        equation->form->pressure(equation, isotherm, density, &w->at.pressure);
    if (status != CO2_OK) {
        return status == CO2_NO_STATE ? past_the_end : CO2_LOST;
    }
    if (liquid && !w->surface.metastable) {
        /* A cold liquid is so stiff that rounding alone could take P below the line. */
        w->at.pressure = fmax(w->at.pressure, isotherm->saturation_pressure);
    }
    /* P is the more sensitive, so the density at the end of the range needs extra room. */
    return w->at.pressure <= w->substance->pressures.high * (1 + 1e-9) ? CO2_FOUND : CO2_ABOVE;
}

static co2_outcome complete(walk *w)
{
    *w->point = co2_classic_point(w->substance, w->surface.branch, w->at);
    return isfinite(w->point->enthalpy) ? CO2_FOUND : CO2_LOST;
}

/* s is nearly straight in ln ρ, which is counted from below the least density to be positive. */
static co2_probe probe_entropy(double x, void *context)
{
    walk *w = context;
    co2_outcome outcome = find_pressure(w, w->substance->densities.low * exp(x - 1));
    outcome = outcome == CO2_FOUND ? complete(w) : outcome;
    if (outcome != CO2_FOUND) {
        return co2_no_state(outcome, -1, 1);
    }
    const double slope = fmax(w->point->dp_dt / w->point->density, 0);
    const double size = co2_input_size((co2_input){CO2_ENTROPY, w->entropy});
    return (co2_probe){w->entropy - w->point->entropy, slope,
                       w->substance->roughness * size + x * slope};
}

static co2_outcome find_entropy(walk *w)
{
    const co2_isotherm *isotherm = w->isotherm;
    const co2_span range = w->substance->densities;
    co2_span span = range;
    double start = 100;
    if (is_liquid(w)) {
        span.low = w->surface.metastable ? isotherm->liquid_end : isotherm->liquid_density;
        start = isotherm->liquid_density;
    } else if (isotherm->subcritical) {
        span.high = w->surface.metastable ? isotherm->vapor_end : isotherm->vapor_density;
        start = isotherm->vapor_density;
    }
    return co2_search(probe_entropy, w, log(span.low / range.low) + 1,
                      log(span.high / range.low) + 1, log(start / range.low) + 1);
}

co2_outcome co2_on_classic_surface(const co2_substance *substance, co2_surface surface,
                                   double temperature, co2_input input, co2_detail detail,
                                   co2_point *point)
{
    walk w = {.substance = substance,
              .isotherm = co2_classic_isotherm(substance, temperature),
              .surface = surface,
              .entropy = input.value,
              .at = {temperature, NAN, NAN},
              .point = point};
    *point = no_point(w.at);
    if (!w.isotherm) {
        return CO2_LOST;
    }
    if (input.property == CO2_ENTROPY) {
        return find_entropy(&w);
    }
    const co2_outcome outcome = input.property == CO2_PRESSURE ? find_density(&w, input.value)
                                                               : find_pressure(&w, input.value);
    *point = no_point(w.at);
    return outcome == CO2_FOUND && detail == CO2_CALORIC ? complete(&w) : outcome;
}
