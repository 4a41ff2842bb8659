/* What every call returns. A result is valid only with CO2_OK. */
#ifndef CO2PROPS_STATUS_H
#define CO2PROPS_STATUS_H

#include "co2props/api.h"

typedef enum {
    CO2_OK,
    CO2_INVALID_ARGUMENT, /* a null pointer, an unknown enumerator, NaN or infinity */
    CO2_UNSUPPORTED,      /* the model does not serve this input pair or property */
    CO2_OUT_OF_RANGE,     /* see the co2_limit */
    CO2_NO_STATE,         /* no state within the range has both values */
    CO2_STATE_NOT_FIXED,  /* several states have both values, as T-P on a phase boundary */
    CO2_NO_SUCH_BRANCH,   /* the phase asked for does not exist here, even as a metastable one */
    CO2_NOT_SATURATED,    /* P is too far from the saturation pressure at T: see the co2_limit */
    CO2_UNPHYSICAL,       /* the model gives a value that no fluid can have */
    CO2_UNDEFINED,        /* the property has no value at this state */
    CO2_NOT_CONVERGED,
    CO2_PHASE_NOT_MODELLED /* a stream would hold a phase that its model lacks: see stream.h */
} co2_status;

/* A short English phrase; never null. */
CO2_API const char *co2_status_text(co2_status status);

#endif
