/* CO2_VERSION. */
#include "results/cells.h"

static bool respond(co2_plan *plan, const co2_argument arguments[], const co2_result *result,
                    co2_reason *reason)
{
    (void)plan;
    (void)arguments;
    (void)reason;
    return co2_give_text(result, co2_version());
}

const co2_family co2_version_family = {
    .options = CO2_ANY_OPTIONS,
    .respond = respond,
};
