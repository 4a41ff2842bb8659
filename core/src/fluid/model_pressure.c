#include "co2props/model.h"

#include <math.h>

#include "pure/pure.h"

static co2_status pressure_at(co2_model model, double temperature, double density, unsigned flags,
                              double *pressure, co2_limit *limit)
{
    if (flags & CO2_RAW) {
        co2_classic storage;
        const co2_substance *substance = co2_substance_for(model, flags, &storage);
        return substance->kind->bare_pressure(substance, temperature, density, pressure, limit);
    }
    const co2_settings settings = {model, CO2_BRANCH_STABLE, flags & CO2_EXTRAPOLATE};
    co2_state state;
    const co2_status status =
        co2_solve(CO2_TEMPERATURE, temperature, CO2_DENSITY, density, &settings, &state, limit);
    if (status == CO2_OK) {
        *pressure = state.pressure;
    }
    return status;
}

co2_status co2_model_pressure(co2_model model, double temperature, double molar_volume,
                              unsigned flags, double *pressure, co2_limit *limit)
{
    const double molar_mass = co2_model_molar_mass(model);
    if (!pressure || isnan(molar_mass) || !isfinite(temperature) || !isfinite(molar_volume)) {
        return CO2_INVALID_ARGUMENT;
    }
    /* A volume of zero or less is refused like any other that is too small. */
    const double density = molar_mass / fmax(molar_volume, 1e-300);
    co2_limit broken = {.quantity = CO2_PROPERTY_COUNT};
    const co2_status status = pressure_at(model, temperature, density, flags, pressure, &broken);
    if (status != CO2_OUT_OF_RANGE) {
        return status;
    }
    if (broken.quantity == CO2_DENSITY) {
        return co2_out_of_range(CO2_MOLAR_VOLUME, molar_volume, molar_mass / broken.high,
                                broken.low > 0 ? molar_mass / broken.low : INFINITY, limit);
    }
    return co2_out_of_range(broken.quantity, broken.value, broken.low, broken.high, limit);
}
