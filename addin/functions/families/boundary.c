/* CO2_PSAT and its kin: P from T, or T from P, on a line between two phases. */
#include "co2props/boundary.h"

#include "reasons/hints.h"
#include "reasons/values.h"

static const char *object_to(const co2_query *query, co2_option option)
{
    static const co2_branch absent[] = {
        [CO2_SATURATION] = CO2_BRANCH_SOLID,
        [CO2_SUBLIMATION] = CO2_BRANCH_LIQUID,
        [CO2_MELTING] = CO2_BRANCH_VAPOR,
    };
    if (option == CO2_OPTION_MODEL && query->variant != CO2_SATURATION &&
        query->settings.model != CO2_MODEL_SW) {
        return "only model=SW has a solid.";
    }
    if (option == CO2_OPTION_PHASE && query->settings.branch == absent[query->variant]) {
        return "its line does not border that phase.";
    }
    return NULL;
}

static co2_status compute(const co2_query *query, const double inputs[], co2_answer *answer)
{
    const co2_settings settings = {query->settings.model, CO2_BRANCH_STABLE, query->settings.flags};
    const co2_boundary line = (co2_boundary)query->variant;
    double *value = &answer->values[0];
    return query->inputs[0]->property == CO2_TEMPERATURE
               ? co2_boundary_pressure(line, inputs[0], &settings, value, &answer->limit)
               : co2_boundary_temperature(line, inputs[0], &settings, value, &answer->limit);
}

static bool say_failure(const co2_plan *plan, co2_status status, const co2_answer *answer,
                        co2_reason *reason)
{
    (void)answer;
    return status == CO2_UNSUPPORTED &&
           co2_say(reason, "%s has no saturation line.", co2_model_word(plan));
}

/* Off the end of one line, the answer often lies on another. */
static bool hint(const co2_plan *plan, co2_limit limit, co2_reason *reason)
{
    const co2_query *query = &plan->query;
    if (query->variant == CO2_SATURATION && co2_hint_no_saturation(limit, reason)) {
        return true;
    }
    const bool above = limit.value > limit.high;
    if (limit.quantity != query->inputs[0]->property || !(limit.value > 0) ||
        query->settings.model != CO2_MODEL_SW || above != (query->variant == CO2_SUBLIMATION)) {
        return false;
    }
    co2_query other = *query;
    other.variant = above ? CO2_SATURATION : CO2_SUBLIMATION;
    co2_answer answer;
    return compute(&other, &limit.value, &answer) == CO2_OK &&
           co2_say(reason, " %s the triple point, use CO2_%s%s.", above ? "Above" : "Below",
                   limit.quantity == CO2_TEMPERATURE ? "P" : "T", above ? "SAT" : "SUB");
}

/* The variant is a co2_boundary. */
const co2_family co2_boundary_family = {
    .options = CO2_USUAL_OPTIONS,
    .object_to = object_to,
    .compute = compute,
    .say_failure = say_failure,
    .hint = hint,
};
