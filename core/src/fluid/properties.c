/* Any property of a solved state, for any fluid. */
#include "fluid/derived.h"

/* The equation is evaluated once, and only if a property needs it. */
typedef struct {
    const co2_fluid *fluid;
    bool done;
    co2_status status;
    co2_phases phases;
} evaluation;

static co2_status derived_property(const co2_state *state, evaluation *e, co2_property property,
                                   double *value)
{
    const co2_fluid_kind *kind = e->fluid->kind;
    if (property <= CO2_INTERNAL_ENERGY && kind->look_up &&
        kind->look_up(e->fluid, state, property, value)) {
        return CO2_OK;
    }
    if (!e->done) {
        e->status = kind->phases(e->fluid, state, &e->phases);
        e->done = true;
    }
    if (e->status != CO2_OK) {
        return e->status;
    }
    return e->phases.count == 1
               ? co2_single_phase_property(e->fluid, state, &e->phases, property, value)
               : co2_multiphase_property(e->fluid, state, &e->phases, property, value);
}

static co2_status fraction(const co2_state *state, co2_share share, double *value)
{
    *value = share.fraction;
    return state->phase == CO2_PHASE_SUPERCRITICAL ? CO2_UNDEFINED : CO2_OK;
}

static inline co2_status any_property(const co2_state *state, evaluation *e, co2_property property,
                                      double *value)
{
    if (property >= CO2_VISCOSITY && !e->fluid->kind->transport) {
        return CO2_UNSUPPORTED;
    }
    switch (property) {
    case CO2_TEMPERATURE:
    case CO2_PRESSURE:
    case CO2_DENSITY:
        *value = co2_stored_value(state, property);
        return CO2_OK;
    case CO2_SPECIFIC_VOLUME:
        *value = 1 / state->density;
        return CO2_OK;
    case CO2_MOLAR_VOLUME:
        *value = e->fluid->kind->molar_mass(e->fluid) / state->density;
        return CO2_OK;
    case CO2_VAPOR_FRACTION:
        return fraction(state, state->vapor, value);
    case CO2_LIQUID_FRACTION:
        return fraction(state, state->liquid, value);
    case CO2_SOLID_FRACTION:
        *value = state->solid.fraction;
        return CO2_OK;
    case CO2_SURFACE_TENSION:
        return state->vapor.density > 0 && state->liquid.density > 0
                   ? e->fluid->kind->transport(e->fluid, state, NULL, property, value)
                   : CO2_UNDEFINED;
    default:
        return derived_property(state, e, property, value);
    }
}

static inline co2_status checked_property(const co2_state *state, evaluation *e,
                                          co2_property property, double *value)
{
    double result = NAN;
    co2_status status = (unsigned)property < CO2_PROPERTY_COUNT
                            ? any_property(state, e, property, &result)
                            : CO2_INVALID_ARGUMENT;
    if (status == CO2_OK && !isfinite(result)) {
        status = CO2_UNPHYSICAL;
    }
    *value = status == CO2_OK ? result : NAN;
    return status;
}

co2_status co2_fluid_get(const co2_fluid *fluid, const co2_state *state, co2_property property,
                         double *value)
{
    if (!co2_is_state(state) || !value) {
        return CO2_INVALID_ARGUMENT;
    }
    evaluation e;
    e.fluid = fluid;
    e.done = false;
    return checked_property(state, &e, property, value);
}

co2_status co2_fluid_get_many(const co2_fluid *fluid, const co2_state *state, size_t count,
                              const co2_property properties[], double values[],
                              co2_status statuses[])
{
    if (!co2_is_state(state) || (count > 0 && (!properties || !values || !statuses))) {
        return CO2_INVALID_ARGUMENT;
    }
    evaluation e;
    e.fluid = fluid;
    e.done = false;
    for (size_t i = 0; i < count; i++) {
        statuses[i] = checked_property(state, &e, properties[i], &values[i]);
    }
    return CO2_OK;
}
