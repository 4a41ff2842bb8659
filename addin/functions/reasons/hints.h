/* Guesses at the mistake behind an error. An option is suggested only after it has been tried. */
#ifndef CO2_HINTS_H
#define CO2_HINTS_H

#include "plan/plan.h"

/* Adds the likely mistake in one of the `suspects`, a set of inputs, if there is one. */
void co2_add_hints(const co2_plan *plan, unsigned suspects, co2_limit limit, co2_reason *reason);

/* Only the commonest mistakes of unit, in any input. */
void co2_add_unit_hint(const co2_plan *plan, co2_reason *reason);

/* For the hints of families that follow the saturation line. */
bool co2_hint_no_saturation(co2_limit limit, co2_reason *reason);

#endif
