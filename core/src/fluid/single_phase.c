/* The properties of one homogeneous phase. */
#include "fluid/derived.h"

static co2_status transport_property(const co2_fluid *fluid, const co2_state *state,
                                     const co2_point *p, co2_property property, double *value)
{
    if (state->phase == CO2_PHASE_SOLID) {
        return CO2_UNDEFINED;
    }
    const bool viscous = property == CO2_VISCOSITY || property == CO2_KINEMATIC_VISCOSITY;
    co2_status status =
        fluid->kind->transport(fluid, state, p, viscous ? CO2_VISCOSITY : CO2_CONDUCTIVITY, value);
    if (status == CO2_OK && property == CO2_KINEMATIC_VISCOSITY) {
        *value /= p->density;
    } else if (status == CO2_OK && property == CO2_PRANDTL_NUMBER) {
        double viscosity = NAN;
        status = fluid->kind->transport(fluid, state, p, CO2_VISCOSITY, &viscosity);
        *value = co2_point_cp(p) * viscosity / *value;
    }
    return status;
}

/* What is infinite, or the ratio of infinities, at the critical point. */
static bool diverges(bool critical, const co2_point *p, co2_property property)
{
    switch (property) {
    case CO2_CV:
    case CO2_SOUND_SPEED:
    case CO2_ISENTROPIC_EXPONENT:
        return critical;
    case CO2_CP:
    case CO2_HEAT_CAPACITY_RATIO:
    case CO2_EXPANSIVITY:
    case CO2_ISOTHERMAL_COMPRESSIBILITY:
    case CO2_CONDUCTIVITY:
    case CO2_PRANDTL_NUMBER:
        return critical || p->dp_drho <= 0;
    default:
        return false;
    }
}

double co2_phase_property(const co2_state *state, const co2_point *p, co2_property property)
{
    const double t = p->temperature;
    const double thermal = p->dp_dt / p->density;
    /* cv w², which stays finite where ∂P/∂ρ vanishes and cp does not. */
    const double stiffness = p->cv * p->dp_drho + t * thermal * thermal;
    switch (property) {
    case CO2_COMPRESSIBILITY_FACTOR:
        return state->pressure / (state->density * p->gas_constant * t);
    case CO2_ENTHALPY:
        return p->enthalpy;
    case CO2_ENTROPY:
        return p->entropy;
    case CO2_INTERNAL_ENERGY:
        return co2_point_energy(p);
    case CO2_GIBBS_ENERGY:
        return co2_point_gibbs(p);
    case CO2_CV:
        return p->cv;
    case CO2_CP:
        return co2_point_cp(p);
    case CO2_HEAT_CAPACITY_RATIO:
        return co2_point_cp(p) / p->cv;
    case CO2_SOUND_SPEED:
        return sqrt(stiffness / p->cv);
    case CO2_ISENTROPIC_EXPONENT:
        return stiffness / p->cv * p->density / state->pressure;
    case CO2_JOULE_THOMSON:
        /* Not −∂h/∂ρ, which for the ideal gas would be −0. */
        return (0 - p->dh_drho) / stiffness;
    case CO2_EXPANSIVITY:
        return thermal / p->dp_drho;
    case CO2_ISOTHERMAL_COMPRESSIBILITY:
        return 1 / (p->density * p->dp_drho);
    case CO2_FUGACITY_COEFFICIENT:
        return exp(p->residual_gibbs) * p->density * p->gas_constant * t / state->pressure;
    default:
        return NAN;
    }
}

co2_status co2_single_phase_property(const co2_fluid *fluid, const co2_state *state,
                                     const co2_phases *phases, co2_property property, double *value)
{
    const co2_point *point = &phases->point[0];
    if (diverges(phases->singular, point, property)) {
        return CO2_UNDEFINED;
    }
    if (property >= CO2_VISCOSITY) {
        return transport_property(fluid, state, point, property, value);
    }
    /* There cv is infinite and ∂P/∂ρ is zero, and their product is mere rounding. */
    if (phases->singular && property == CO2_JOULE_THOMSON) {
        *value = 1 / point->dp_dt;
        return CO2_OK;
    }
    /* A solid has two speeds of sound, and both depend on a shear modulus that the model lacks. */
    if (state->phase == CO2_PHASE_SOLID &&
        (property == CO2_SOUND_SPEED || property == CO2_ISENTROPIC_EXPONENT)) {
        return CO2_UNDEFINED;
    }
    *value = co2_phase_property(state, point, property);
    return CO2_OK;
}
