/* The parameters of CoolProp 8.1 that no function gives, and what to do in their place. */
#include "vocabulary/variables.h"

const co2_refusal co2_coolprop_refusals[] = {
    {" cp0 cp0mass cp0molar ", "For the ideal gas's heat capacity, ask for CP with model=IDEAL."},
    {" hmass_idealgas hmolar_idealgas smass_idealgas smolar_idealgas umass_idealgas "
     "umolar_idealgas ",
     "For the ideal gas's value, ask for H, S or U at the same T and D with model=IDEAL."},
    {" hmolar_residual smolar_residual gmolar_residual ",
     "For a residual, take Hmolar, Smolar or Gmolar less its value at the same T and D with "
     "model=IDEAL."},
    {" helmholtz helmholtz_energy helmholtzmass helmholtzmolar ",
     "The Helmholtz energy is U − T·S, with an absolute T."},
    {" alphar alpha0 dalphar_dtau_constdelta dalphar_ddelta_consttau dalpha0_dtau_constdelta "
     "dalpha0_ddelta_consttau d2alpha0_ddelta2_consttau d3alpha0_ddelta3_consttau ",
     "No function gives the reduced Helmholtz energy or its derivatives."},
    {" bvirial cvirial dbvirial_dt dcvirial_dt ",
     "No function gives virial coefficients. At a low density, the second is (Z − 1)·VM."},
    /* A key holds 33 characters. */
    {" fundamental_derivative_of_gas_dyn ",
     "No function gives it. It is 1 + (D/W)·dW/dD at constant S, which two states give."},
    {" pip ", "No function gives the phase identification parameter. Ask CO2_PROP for PHASE."},
    {" tau delta ", "Tau is Tc/T and Delta is D/Dc, with Tc and Dc from CO2_CONST."},
    {" t_reducing p_reducing rhomass_reducing rhomolar_reducing ",
     "The reducing point is the critical point: ask CO2_CONST for Tc, Pc or Dc."},
    {" tmin t_min tmax t_max pmin p_min pmax p_max ",
     "No function gives a model's range. The manual has it, and why states the limit that a value "
     "breaks."},
    {" t_freeze ", "For the freezing point, use CO2_TMELT."},
    {" fraction_min fraction_max ", "That is for CoolProp's brines and solutions, not for CO2."},
    {" hformation ", "No function gives the enthalpy of formation, and H does not include it."},
    {" dipole_moment gwp20 gwp100 gwp500 odp ",
     "No function gives molecular or environmental data."},
    {" fh hh ph ", "No function gives CoolProp's hazard ratings FH, HH and PH, or an acidity."},
    {NULL, NULL},
};
