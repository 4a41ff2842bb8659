#include "pure/flash/flash.h"

co2_status co2_flash(const co2_substance *substance, co2_branch branch, const co2_input pair[2],
                     co2_state *state, co2_limit *limit)
{
    const co2_input snapped[] = {co2_snap_to_fixed_points(substance, pair[0]),
                                 co2_snap_to_fixed_points(substance, pair[1])};
    if (branch == CO2_BRANCH_SOLID && !co2_freezes(substance)) {
        return CO2_NO_SUCH_BRANCH;
    }
    if (pair[1].property == CO2_VAPOR_FRACTION) {
        return co2_flash_quality(substance, branch, snapped[0], pair[1].value, state, limit);
    }
    if (substance->kind->shortcut && substance->kind->shortcut(snapped, state) &&
        co2_is_on_branch(state, branch)) {
        return CO2_OK;
    }
    return co2_flash_bracketed(substance, branch, snapped, state, limit);
}
