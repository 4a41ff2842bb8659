/* A vapour fraction with T or P: on the saturation line, or below the triple point on the
 * sublimation line. */
#include "pure/flash/flash.h"

co2_status co2_flash_quality(const co2_substance *substance, co2_branch branch, co2_input along,
                             double quality, co2_state *state, co2_limit *limit)
{
    if (!substance->condenses) {
        return CO2_UNSUPPORTED;
    }
    const bool by_temperature = along.property == CO2_TEMPERATURE;
    const co2_span span =
        by_temperature ? (co2_span){substance->temperatures.low, substance->critical_temperature}
                       : co2_vapor_line_pressures(substance);
    if (!co2_within(along.value, span.low, span.high)) {
        return co2_out_of_range(along.property, along.value, span.low, span.high, limit);
    }
    if (quality < -CO2_RANGE_SLACK || quality > 1 + CO2_RANGE_SLACK) {
        return co2_out_of_range(CO2_VAPOR_FRACTION, quality, 0, 1, limit);
    }

    if (along.value == span.high && substance->singular_density > 0) {
        co2_set_critical_point(substance, state);
    } else {
        const double triple =
            by_temperature ? substance->solid.triple_temperature : substance->solid.triple_pressure;
        const bool frozen =
            along.value < triple || (along.value == triple && branch == CO2_BRANCH_SOLID);
        co2_tie tie;
        if (!substance->kind->tie(substance, frozen ? CO2_SUBLIMATION : CO2_SATURATION, along,
                                  CO2_MECHANICAL, &tie)) {
            return CO2_NOT_CONVERGED;
        }
        co2_set_tie_state(state, &tie, co2_clamp(quality, 0, 1));
    }
    return co2_is_on_branch(state, branch) ? CO2_OK : CO2_NO_SUCH_BRANCH;
}
