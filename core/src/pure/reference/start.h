/* Starting values for Newton's method, good to about 3e-4. */
#ifndef CO2_START_H
#define CO2_START_H

#include "generated/starts.h"
#include "thermo/inputs.h"

/* Sets the location's T and ρ. False where the table has no single-phase fluid. */
bool co2_look_up_start(const co2_start_table *table, const co2_input pair[2],
                       co2_location *location);

#endif
