/* Why a property has no value at a state that was solved for. */
#ifndef CO2_UNDEFINED_H
#define CO2_UNDEFINED_H

#include "plan/family.h"

/* A family's `say_why_undefined`, for outputs from co2_properties. */
void co2_say_why_undefined(const co2_variable *output, const co2_answer *answer,
                           co2_reason *reason);

#endif
