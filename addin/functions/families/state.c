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
    if (query->inputs[0] == query->inputs[1]) {
        return co2_say(reason, "Both inputs are %s. A state needs two different properties.",
                       query->inputs[0]->name);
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

static const char *why_undefined(co2_property property, co2_phase phase)
{
    const bool transport = property >= CO2_VISCOSITY && property <= CO2_PRANDTL_NUMBER;
    const bool fraction = property >= CO2_VAPOR_FRACTION && property <= CO2_SOLID_FRACTION;
    if (property == CO2_SURFACE_TENSION) {
        return " It exists between liquid and vapour only: give Q as an input, from the triple "
               "point to below the critical point.";
    }
    switch (phase) {
    case CO2_PHASE_LIQUID_VAPOR:
        return " For one phase's own value, ask at Q = 0 or 1.";
    case CO2_PHASE_SOLID_VAPOR:
        return " For the vapour's own value, ask at Q = 1.";
    case CO2_PHASE_SOLID:
        return " The model of dry ice does not give it.";
    case CO2_PHASE_SUPERCRITICAL:
        if (fraction) {
            return " Liquid and vapour are not distinct there.";
        }
        return transport ? "" : " It has no finite value at the critical point.";
    case CO2_PHASE_VAPOR:
        return transport ? " Its correlation does not reach this temperature." : "";
    default:
        return "";
    }
}

static void say_why_undefined(const co2_variable *output, const co2_answer *answer,
                              co2_reason *reason)
{
    co2_say(reason, ", where the phase is %s.%s", co2_phase_word(answer->phase),
            why_undefined(output->property, answer->phase));
}

static bool hint(const co2_plan *plan, co2_limit limit, co2_reason *reason)
{
    if (!co2_has_input(&plan->query, CO2_VAPOR_FRACTION)) {
        return false;
    }
    const double triple =
        limit.quantity == CO2_TEMPERATURE ? CO2_TRIPLE_TEMPERATURE : CO2_TRIPLE_PRESSURE;
    const bool below_triple_point = limit.quantity <= CO2_PRESSURE && limit.value > 0 &&
                                    limit.value < triple &&
                                    plan->query.settings.model != CO2_MODEL_SW;
    return below_triple_point
               ? co2_say(reason,
                         " Below the triple point there is dry ice, which only model=SW has.")
               : co2_hint_no_saturation(limit, reason);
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
