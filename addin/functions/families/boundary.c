/* CO2_PSAT, CO2_PBUB and their kin: P from T, or T from P, on a line between two phases. */
#include "co2props/boundary.h"

#include "reasons/hints.h"
#include "reasons/streams.h"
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

static const char *object_to_line(const co2_query *query, co2_option option)
{
    if (option != CO2_OPTION_COMPOSITION) {
        return object_to(query, option);
    }
    return query->variant == CO2_SATURATION
               ? "a stream boils over a range. Use CO2_PBUB, CO2_PDEW, CO2_TBUB or CO2_TDEW."
               : "dry ice is modelled for pure CO2 only.";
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

/* The stream's state at this vapour fraction. Pure CO2 has one line for both ends. */
static co2_status compute_end(const co2_query *query, double quality, const double inputs[],
                              co2_answer *answer)
{
    if (!query->stream) {
        return compute(query, inputs, answer);
    }
    const co2_settings settings = {query->settings.model, CO2_BRANCH_STABLE, query->settings.flags};
    const co2_property given = query->inputs[0]->property;
    co2_stream_state state;
    const co2_status status = co2_stream_solve(query->stream, given, inputs[0], CO2_VAPOR_FRACTION,
                                               quality, &settings, &state, &answer->limit);
    if (status == CO2_OK) {
        answer->values[0] = given == CO2_PRESSURE ? state.bulk.temperature : state.bulk.pressure;
    }
    return status;
}

static co2_status compute_bubble(const co2_query *query, const double inputs[], co2_answer *answer)
{
    return compute_end(query, 0, inputs, answer);
}

static co2_status compute_dew(const co2_query *query, const double inputs[], co2_answer *answer)
{
    return compute_end(query, 1, inputs, answer);
}

static bool say_failure(const co2_plan *plan, co2_status status, const co2_answer *answer,
                        co2_reason *reason)
{
    if (plan->query.stream && status == CO2_NO_STATE) {
        co2_say(reason, "The stream has no %s point at ",
                plan->family->compute == compute_bubble ? "bubble" : "dew");
        co2_say_inputs(plan, "", ".", reason);
        co2_add_hints(plan, CO2_ALL_INPUTS, answer->limit, reason);
        return true;
    }
    return status == CO2_UNSUPPORTED &&
           co2_say(reason, "%s has no saturation line.", co2_model_word(plan));
}

/* Off the end of one line, the answer often lies on another. */
static bool hint(const co2_plan *plan, co2_limit limit, co2_reason *reason)
{
    const co2_query *query = &plan->query;
    if (query->stream) {
        return co2_hint_top_of_envelope(plan, reason);
    }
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
    .object_to = object_to_line,
    .compute = compute,
    .say_failure = say_failure,
    .hint = hint,
};

/* For these two, the variant is CO2_SATURATION. */
const co2_family co2_bubble_family = {
    .options = CO2_STREAM_OPTIONS,
    .object_to = object_to,
    .compute = compute_bubble,
    .say_failure = say_failure,
    .hint = hint,
};

const co2_family co2_dew_family = {
    .options = CO2_STREAM_OPTIONS,
    .object_to = object_to,
    .compute = compute_dew,
    .say_failure = say_failure,
    .hint = hint,
};
