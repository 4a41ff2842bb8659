/* Phases in equilibrium, finely mixed. */
#include "fluid/derived.h"

static co2_status from_response(const co2_fluid *fluid, const co2_state *state,
                                const co2_phases *phases, co2_property property, double *value)
{
    co2_response response;
    const co2_status status = fluid->kind->response(fluid, state, phases, &response);
    if (status != CO2_OK) {
        return status;
    }
    if (property == CO2_JOULE_THOMSON) {
        *value = response.joule_thomson;
        return isnan(*value) ? CO2_UNDEFINED : CO2_OK;
    }
    *value = property == CO2_SOUND_SPEED
                 ? sqrt(response.sound_speed_squared)
                 : response.sound_speed_squared * state->density / state->pressure;
    return CO2_OK;
}

co2_status co2_multiphase_property(const co2_fluid *fluid, const co2_state *state,
                                   const co2_phases *phases, co2_property property, double *value)
{
    switch (property) {
    case CO2_ENTHALPY:
    case CO2_ENTROPY:
    case CO2_INTERNAL_ENERGY:
    case CO2_GIBBS_ENERGY:
        *value = 0;
        for (int i = 0; i < phases->count; i++) {
            *value += phases->fraction[i] * co2_phase_property(state, &phases->point[i], property);
        }
        return CO2_OK;
    case CO2_COMPRESSIBILITY_FACTOR: {
        double gas_constant = 0;
        for (int i = 0; i < phases->count; i++) {
            gas_constant += phases->fraction[i] *
                            (phases->point[i].gas_constant - phases->point[0].gas_constant);
        }
        gas_constant += phases->point[0].gas_constant;
        *value = state->pressure / (state->density * gas_constant * state->temperature);
        return CO2_OK;
    }
    case CO2_FUGACITY_COEFFICIENT:
        *value = co2_phase_property(state, &phases->point[0], property);
        return CO2_OK;
    case CO2_SOUND_SPEED:
    case CO2_ISENTROPIC_EXPONENT:
    case CO2_JOULE_THOMSON:
        return from_response(fluid, state, phases, property, value);
    default:
        return CO2_UNDEFINED;
    }
}
