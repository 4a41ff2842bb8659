/* CO2_PROP and its short forms: any property, at the state that two others fix. */
#include "plan/state.h"

#include "reasons/hints.h"
#include "reasons/values.h"

static co2_status compute(const co2_query *query, const double inputs[], co2_answer *answer)
{
    co2_state state;
    const co2_status status = co2_solve_inputs(query, inputs, &state, &answer->limit);
    if (status == CO2_OK) {
        co2_get_outputs(query, &state, answer);
    }
    return status;
}

static bool say_unsupported(const co2_plan *plan, co2_reason *reason)
{
    const co2_query *query = &plan->query;
    if (co2_has_input(query, CO2_VAPOR_FRACTION) &&
        (co2_has_input(query, CO2_TEMPERATURE) || co2_has_input(query, CO2_PRESSURE))) {
        return co2_say(reason, "%s has no saturation line.", co2_model_word(plan));
    }
    return co2_say(reason,
                   "%s and %s are not an input pair. The pairs are T-P, T-D, T-S, T-Q, P-D, P-H, "
                   "P-S, P-U, P-Q, D-H, D-S, D-U and H-S; VS or VM may stand for D.",
                   query->inputs[0]->name, query->inputs[1]->name);
}

static bool say_failure(const co2_plan *plan, co2_status status, const co2_answer *answer,
                        co2_reason *reason)
{
    (void)answer;
    return status == CO2_UNSUPPORTED && say_unsupported(plan, reason);
}

static void say_why_undefined(const co2_plan *plan, const co2_variable *output,
                              const co2_answer *answer, co2_reason *reason)
{
    const co2_property property = output->property;
    const co2_phase phase = answer->phase;
    (void)plan;
    co2_say(reason, ", where the phase is %s.", co2_phase_word(phase));
    if (property == CO2_SURFACE_TENSION) {
        co2_say(reason, " It exists on the saturation line only: give Q as an input.");
    } else if (phase == CO2_PHASE_LIQUID_VAPOR) {
        co2_say(reason, " For one phase's own value, ask at Q = 0 or 1.");
    } else if (phase == CO2_PHASE_VAPOR && property >= CO2_VISCOSITY &&
               property <= CO2_PRANDTL_NUMBER) {
        co2_say(reason, " Its correlation does not reach this temperature.");
    }
}

static bool hint(const co2_plan *plan, co2_limit limit, co2_reason *reason)
{
    return co2_has_input(&plan->query, CO2_VAPOR_FRACTION) && co2_hint_no_saturation(limit, reason);
}

const co2_family co2_state_family = {
    .options = CO2_USUAL_OPTIONS,
    .outputs = &co2_property_vocabulary,
    .inputs = &co2_state_input_vocabulary,
    .compute = compute,
    .say_failure = say_failure,
    .say_why_undefined = say_why_undefined,
    .hint = hint,
};
