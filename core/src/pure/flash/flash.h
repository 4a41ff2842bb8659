/* The one solver for pure CO2, whatever the model. A pair is in the order of co2_property, and
 * finite. Each function sets all of the state but its model. */
#ifndef CO2_FLASH_H
#define CO2_FLASH_H

#include "pure/model/substance.h"

co2_status co2_flash(const co2_substance *substance, co2_branch branch, const co2_input pair[2],
                     co2_state *state, co2_limit *limit);

/* Its parts. Each is a complete answer. */

/* T-Q and P-Q. */
co2_status co2_flash_quality(const co2_substance *substance, co2_branch branch, co2_input along,
                             double quality, co2_state *state, co2_limit *limit);

/* The other pairs, without the model's shortcut. */
co2_status co2_flash_bracketed(const co2_substance *substance, co2_branch branch,
                               const co2_input pair[2], co2_state *state, co2_limit *limit);

#endif
