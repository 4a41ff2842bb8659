/* A stream's critical point, from its own two conditions. */
#ifndef CO2_CRITICAL_H
#define CO2_CRITICAL_H

#include "stream/phase.h"

/* From an estimate between the ends of the dew and the bubble line, which keeps this
 * away from the false critical points inside the dome. */
bool co2_find_critical_point(const co2_mixture *mixture, double *temperature, double *delta);

#endif
