/* CO2_LK: Lee and Kesler's tables for any fluid, in reduced variables. */
#include "co2props/lee_kesler.h"

#include "reasons/failures.h"
#include "reasons/values.h"

static const co2_variable outputs[CO2_LK_QUANTITY_COUNT] = {
    [CO2_LK_Z] = {"Z", "compressibility factor", CO2_AS_PURE_NUMBER, CO2_NO_PROPERTY},
    [CO2_LK_ENTHALPY_DEPARTURE] = {"HDEP", "(H − H°)/(R·Tc)", CO2_AS_PURE_NUMBER, CO2_NO_PROPERTY},
    [CO2_LK_ENTROPY_DEPARTURE] = {"SDEP", "(S − S°)/R", CO2_AS_PURE_NUMBER, CO2_NO_PROPERTY},
    [CO2_LK_LN_PHI] = {"LNPHI", "ln(f/P)", CO2_AS_PURE_NUMBER, CO2_NO_PROPERTY},
    [CO2_LK_CP_DEPARTURE] = {"CPDEP", "(Cp − Cp°)/R", CO2_AS_PURE_NUMBER, CO2_NO_PROPERTY},
    [CO2_LK_CV_DEPARTURE] = {"CVDEP", "(Cv − Cv°)/R", CO2_AS_PURE_NUMBER, CO2_NO_PROPERTY},
};

static const co2_word names[] = {
    {"cpdep", CO2_LK_CP_DEPARTURE, CO2_LK_TOTAL},
    {"cpdep0", CO2_LK_CP_DEPARTURE, CO2_LK_SIMPLE},
    {"cpdep1", CO2_LK_CP_DEPARTURE, CO2_LK_DEVIATION},
    {"cvdep", CO2_LK_CV_DEPARTURE, CO2_LK_TOTAL},
    {"cvdep0", CO2_LK_CV_DEPARTURE, CO2_LK_SIMPLE},
    {"cvdep1", CO2_LK_CV_DEPARTURE, CO2_LK_DEVIATION},
    {"hdep", CO2_LK_ENTHALPY_DEPARTURE, CO2_LK_TOTAL},
    {"hdep0", CO2_LK_ENTHALPY_DEPARTURE, CO2_LK_SIMPLE},
    {"hdep1", CO2_LK_ENTHALPY_DEPARTURE, CO2_LK_DEVIATION},
    {"lnphi", CO2_LK_LN_PHI, CO2_LK_TOTAL},
    {"lnphi0", CO2_LK_LN_PHI, CO2_LK_SIMPLE},
    {"lnphi1", CO2_LK_LN_PHI, CO2_LK_DEVIATION},
    {"sdep", CO2_LK_ENTROPY_DEPARTURE, CO2_LK_TOTAL},
    {"sdep0", CO2_LK_ENTROPY_DEPARTURE, CO2_LK_SIMPLE},
    {"sdep1", CO2_LK_ENTROPY_DEPARTURE, CO2_LK_DEVIATION},
    {"z", CO2_LK_Z, CO2_LK_TOTAL},
    {"z0", CO2_LK_Z, CO2_LK_SIMPLE},
    {"z1", CO2_LK_Z, CO2_LK_DEVIATION},
};

static const char *advise(const co2_key *name)
{
    return co2_find_word(&co2_property_vocabulary.names, name)
               ? "For CO2's own properties by this model, use CO2_PROP with model=LK."
               : NULL;
}

static const co2_vocabulary vocabulary = {
    .variables = outputs,
    .count = CO2_COUNT(outputs),
    .names = {names, CO2_COUNT(names)},
    .advise = advise,
};

static const char *object_to(const co2_query *query, co2_option option)
{
    switch (option) {
    case CO2_OPTION_UNIT_SET:
        return "its arguments and results have no units.";
    case CO2_OPTION_COMPOSITION:
        return "it knows a fluid only by Tr, Pr and omega. For a stream, use CO2_PROP.";
    case CO2_OPTION_MODEL:
        return query->settings.model == CO2_MODEL_LK ? NULL : "it is always Lee–Kesler.";
    case CO2_OPTION_PHASE:
        return query->settings.branch == CO2_BRANCH_SOLID ? "Lee–Kesler has no solid." : NULL;
    default:
        return NULL;
    }
}

/* The outputs may be of different phases, so each has its own status. They share one range. */
static co2_status compute(const co2_query *query, const double inputs[], co2_answer *answer)
{
    const double omega = query->input_count == 3 ? inputs[2] : CO2_ACENTRIC_FACTOR;
    for (size_t i = 0; i < query->output_count; i++) {
        answer->statuses[i] = co2_lee_kesler(
            (co2_lk_quantity)query->outputs[i].index, (co2_lk_part)query->outputs[i].detail,
            inputs[0], inputs[1], omega, query->settings.branch, query->settings.flags,
            &answer->values[i], &answer->limit);
    }
    return CO2_OK;
}

static bool say_failure(const co2_plan *plan, co2_status status, const co2_answer *answer,
                        co2_reason *reason)
{
    (void)answer;
    switch (status) {
    case CO2_STATE_NOT_FIXED:
        return co2_say_inputs(
            plan, "", " lie on the saturation line. Add the option liquid or vapor.", reason);
    case CO2_UNPHYSICAL:
        return co2_say_inputs(plan, "Lee–Kesler gives no physical value at ",
                              ". It has no heat capacity very near the critical point, and fails "
                              "where omega is far from those of its two fluids, 0 and 0.3978.",
                              reason);
    case CO2_NO_SUCH_BRANCH:
        co2_say_no_such_branch(plan, 1, reason);
        return true;
    default:
        return false;
    }
}

static bool hint(const co2_plan *plan, co2_limit limit, co2_reason *reason)
{
    (void)plan;
    return limit.quantity != CO2_NO_PROPERTY && limit.value > 3 * limit.high &&
           co2_say(reason, " Tr is T/Tc, and Pr is P/Pc.");
}

const co2_family co2_lee_kesler_family = {
    .options = CO2_USUAL_OPTIONS,
    .object_to = object_to,
    .outputs = &vocabulary,
    .compute = compute,
    .say_failure = say_failure,
    .hint = hint,
};
