/* Finds a stream's hub and critical point, by climbing its dew line. */
#ifndef CO2_HUB_H
#define CO2_HUB_H

#include "stream/line.h"

void co2_find_hub(const co2_mixture *mixture, co2_hub *hub);

/* Sets and evaluates the split whose phases are both the critical one. */
bool co2_critical_split(const co2_hub *hub, co2_split *split);

#endif
