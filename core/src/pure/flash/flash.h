/* The one solver for pure CO2, whatever the model. A pair is in the order of co2_property, and
 * finite. Each function sets all of the state but its model. */
#ifndef CO2_FLASH_H
#define CO2_FLASH_H

#include "pure/model/substance.h"

/* T-Q and P-Q. */
co2_status co2_flash_quality(const co2_substance *substance, co2_branch branch, co2_input along,
                             double quality, co2_state *state, co2_limit *limit);

/* The other pairs, without the model's shortcut. */
co2_status co2_flash_bracketed(const co2_substance *substance, co2_branch branch,
                               const co2_input pair[2], co2_state *state, co2_limit *limit);

static inline co2_status co2_flash(const co2_substance *substance, co2_branch branch,
                                   const co2_input pair[2], co2_state *state, co2_limit *limit)
{
    const co2_input snapped[] = {co2_snap_to_fixed_points(substance, pair[0]),
                                 co2_snap_to_fixed_points(substance, pair[1])};
    if (substance->kind->shortcut && substance->kind->shortcut(snapped, state) &&
        co2_is_on_branch(state, branch)) {
        return CO2_OK;
    }
    if (branch == CO2_BRANCH_SOLID && !co2_freezes(substance)) {
        return CO2_NO_SUCH_BRANCH;
    }
    return pair[1].property == CO2_VAPOR_FRACTION
               ? co2_flash_quality(substance, branch, snapped[0], pair[1].value, state, limit)
               : co2_flash_bracketed(substance, branch, snapped, state, limit);
}

#endif
