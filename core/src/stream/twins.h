/* With much light gas, a dense stream can shrink as it warms and takes the gas back into
 * solution. P-D and T-S then fit several states. */
#ifndef CO2_TWINS_H
#define CO2_TWINS_H

#include "stream/equilibrium.h"

/* For a state that has the pair. Where others have it too, chooses by `flags` or lists them, as
 * co2_stream_solve says. */
co2_status co2_choose_among_twins(const co2_input pair[2], unsigned flags, co2_equilibrium *state,
                                  co2_limit *limit);

#endif
