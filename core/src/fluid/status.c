#include "co2props/status.h"

const char *co2_status_text(co2_status status)
{
    switch (status) {
    case CO2_OK:
        return "no error";
    case CO2_INVALID_ARGUMENT:
        return "an argument is not valid";
    case CO2_UNSUPPORTED:
        return "the model does not serve this input pair or property";
    case CO2_OUT_OF_RANGE:
        return "outside the model's range";
    case CO2_NO_STATE:
        return "no state within the range has both values";
    case CO2_STATE_NOT_FIXED:
        return "more than one state has both values";
    case CO2_NO_SUCH_BRANCH:
        return "that phase does not exist here";
    case CO2_NOT_SATURATED:
        return "the pressure is too far from the saturation pressure";
    case CO2_UNPHYSICAL:
        return "the model's value is not physical here";
    case CO2_UNDEFINED:
        return "the property is undefined at this state";
    case CO2_NOT_CONVERGED:
        return "the solver did not converge";
    case CO2_PHASE_NOT_MODELLED:
        return "the stream would hold a phase that its model lacks";
    }
    return "unknown status";
}
