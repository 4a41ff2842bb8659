/* CO2_RHOLIQ and its kin: the short equations for one saturated phase. */
#include "co2props/short_equations.h"

#include "reasons/hints.h"
#include "reasons/values.h"

static const char *object_to(const co2_query *query, co2_option option)
{
    if (option == CO2_OPTION_MODEL) {
        return "it is a short equation. For a model's saturated states, use CO2_PROP with Q.";
    }
    if (option == CO2_OPTION_COMPOSITION) {
        return "it is a short equation for pure CO2. For a stream, use CO2_PROP with Q.";
    }
    if (option == CO2_OPTION_PHASE && (int)query->settings.branch != query->variant) {
        return query->variant == CO2_BRANCH_LIQUID ? "it is for saturated liquid."
                                                   : "it is for saturated vapour.";
    }
    return NULL;
}

static co2_status compute(const co2_query *query, const double inputs[], co2_answer *answer)
{
    const co2_property output = (co2_property)query->outputs[0].index;
    const unsigned flags = query->settings.flags;
    double *value = &answer->values[0];
    co2_limit *limit = &answer->limit;
    if (output == CO2_COMPRESSIBILITY_FACTOR) {
        return query->inputs[0]->property == CO2_TEMPERATURE
                   ? co2_short_z_from_t(inputs[0], flags, value, limit)
                   : co2_short_z_from_p(inputs[0], flags, value, limit);
    }
    if (query->variant == CO2_BRANCH_LIQUID) {
        return output == CO2_DENSITY ? co2_short_liquid_density(inputs[0], flags, value, limit)
                                     : co2_short_liquid_enthalpy(inputs[0], flags, value, limit);
    }
    if (query->input_count == 1) {
        return output == CO2_DENSITY ? co2_short_vapor_density(inputs[0], flags, value, limit)
                                     : co2_short_vapor_enthalpy(inputs[0], flags, value, limit);
    }
    return output == CO2_DENSITY
               ? co2_short_vapor_density_tp(inputs[0], inputs[1], flags, value, limit)
               : co2_short_vapor_enthalpy_tp(inputs[0], inputs[1], flags, value, limit);
}

static bool say_failure(const co2_plan *plan, co2_status status, const co2_answer *answer,
                        co2_reason *reason)
{
    if (status == CO2_UNPHYSICAL) {
        return co2_say_inputs(plan, "The short equation fails at ",
                              ", so near the critical point. Use CO2_PROP with Q.", reason);
    }
    if (status != CO2_NOT_SATURATED) {
        return false;
    }
    co2_say_limit(plan, answer->limit, reason);
    co2_say(reason, "%s", ", the band of 5 % around the saturation pressure at ");
    co2_say_input(plan, 0, reason);
    co2_say(reason, ".");
    co2_add_hints(plan, CO2_ALL_INPUTS, answer->limit, reason);
    return true;
}

static bool hint(const co2_plan *plan, co2_limit limit, co2_reason *reason)
{
    limit.high =
        limit.quantity == CO2_TEMPERATURE ? CO2_CRITICAL_TEMPERATURE : CO2_CRITICAL_PRESSURE;
    return plan->query.input_count == 1 && co2_hint_no_saturation(limit, reason);
}

/* The variant is the phase, as a co2_branch. */
const co2_family co2_short_equation_family = {
    .options = CO2_USUAL_OPTIONS,
    .object_to = object_to,
    .compute = compute,
    .say_failure = say_failure,
    .hint = hint,
};
