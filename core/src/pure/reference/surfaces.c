/* One phase at one temperature: the innermost search. */
#include "equations/jaeger_span/solid.h"
#include "equations/span_wagner/span_wagner.h"
#include "pure/reference/domain.h"
#include "pure/reference/lines.h"
#include "pure/reference/reference.h"
#include "pure/reference/spinodal.h"

typedef struct {
    double temperature;
    co2_input input;
    co2_point *point;
    union {
        co2_sw_isotherm fluid;
        co2_solid_isotherm solid;
    };
} walk;

/* `log_density_slope` is d ln ρ/dx, for the x that is searched. */
static co2_probe compare(const walk *w, double log_density_slope)
{
    const co2_gradient g = co2_gradient_of(w->point, w->input.property);
    const double sign = w->input.property == CO2_ENTROPY ? -1 : 1;
    return (co2_probe){sign * (g.value - w->input.value), sign * g.by_density * log_density_slope,
                       co2_input_size(w->input) + fabs(g.by_density)};
}

static co2_probe probe_fluid(double density, void *context)
{
    const walk *w = context;
    co2_helmholtz residual;
    co2_sw_best_kernel()->on_isotherm(&w->fluid, density, &residual);
    *w->point = co2_point_from_residual(CO2_GAS_CONSTANT, co2_ideal_gas_at(w->temperature),
                                        w->temperature, density, &residual);
    return compare(w, 1 / density);
}

static co2_probe probe_solid(double pressure, void *context)
{
    const walk *w = context;
    *w->point = co2_solid_at(&w->solid, pressure);
    return compare(w, 1 / (w->point->density * w->point->dp_drho));
}

static co2_span stable_densities(bool liquid, double temperature)
{
    co2_span span = {CO2_MIN_DENSITY, CO2_FLUID_MAX_DENSITY};
    if (temperature >= CO2_CRITICAL_TEMPERATURE) {
        return span;
    }
    const bool over_solid = !liquid && temperature < CO2_TRIPLE_TEMPERATURE;
    const co2_tie tie =
        co2_tie_densities_at(over_solid ? CO2_SUBLIMATION : CO2_SATURATION, temperature);
    *(liquid ? &span.low : &span.high) = liquid ? tie.dense.density : tie.light.density;
    return span;
}

static double ideal_gas_density(double temperature, co2_input input)
{
    const double r = CO2_GAS_CONSTANT;
    const double pressure =
        input.property == CO2_PRESSURE
            ? input.value
            : CO2_ATMOSPHERE * exp((co2_ideal_gas_at(temperature).entropy - input.value) / r);
    return pressure / (r * temperature);
}

static co2_outcome on_fluid(co2_surface surface, walk *w)
{
    const bool liquid = surface.branch == CO2_BRANCH_LIQUID;
    const co2_span span = stable_densities(liquid, w->temperature);
    co2_sw_best_kernel()->prepare(w->temperature, &w->fluid);
    const double start = w->input.property == CO2_DENSITY ? w->input.value
                         : liquid                         ? span.low + 0.1 * (span.high - span.low)
                                  : ideal_gas_density(w->temperature, w->input);
    const co2_outcome outcome = co2_search(probe_fluid, w, span.low, span.high, start);
    if (!surface.metastable || w->temperature >= CO2_CRITICAL_TEMPERATURE ||
        outcome != (liquid ? CO2_BELOW : CO2_ABOVE)) {
        return outcome;
    }
    const double saturated = liquid ? span.low : span.high;
    const double end = co2_branch_end(w->temperature, saturated);
    return co2_search(probe_fluid, w, fmin(saturated, end), fmax(saturated, end), saturated);
}

static co2_outcome on_solid(co2_surface surface, walk *w)
{
    w->solid = co2_solid_prepare(w->temperature);
    if (w->input.property == CO2_PRESSURE) {
        *w->point = co2_solid_at(&w->solid, w->input.value);
        return CO2_FOUND;
    }
    const co2_boundary line =
        w->temperature < CO2_TRIPLE_TEMPERATURE ? CO2_SUBLIMATION : CO2_MELTING;
    const double low =
        surface.metastable ? CO2_MIN_PRESSURE : co2_line_pressure(line, w->temperature);
    return co2_search(probe_solid, w, low, co2_melting_top(), low);
}

co2_outcome co2_on_reference_surface(const co2_substance *substance, co2_surface surface,
                                     double temperature, co2_input input, co2_detail detail,
                                     co2_point *point)
{
    (void)substance;
    (void)detail;
    walk w;
    w.temperature = temperature;
    w.input = input;
    w.point = point;
    const co2_outcome outcome =
        surface.branch == CO2_BRANCH_SOLID ? on_solid(surface, &w) : on_fluid(surface, &w);
    if (input.property == CO2_PRESSURE) {
        point->pressure = input.value;
    }
    return outcome;
}
