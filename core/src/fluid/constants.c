#include "co2props/constants.h"

#include "generated/expansions.h"

co2_status co2_zero_offsets(co2_zero zero, double *enthalpy, double *entropy)
{
    if ((unsigned)zero > CO2_ZERO_SW || !enthalpy || !entropy) {
        return CO2_INVALID_ARGUMENT;
    }
    *enthalpy = co2_anchors.zero[zero].enthalpy;
    *entropy = co2_anchors.zero[zero].entropy;
    return CO2_OK;
}

const char *co2_version(void)
{
    return CO2PROPS_VERSION;
}
