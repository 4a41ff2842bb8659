#include "plan/state.h"

/* The core takes a density where the user may give a volume. */
co2_status co2_solve_inputs(const co2_query *query, const double inputs[], co2_state *state,
                            co2_limit *limit)
{
    co2_property properties[2] = {query->inputs[0]->property, query->inputs[1]->property};
    double values[2] = {inputs[0], inputs[1]};
    for (size_t i = 0; i < 2; i++) {
        if (properties[i] == CO2_SPECIFIC_VOLUME || properties[i] == CO2_MOLAR_VOLUME) {
            const bool molar = properties[i] == CO2_MOLAR_VOLUME;
            values[i] = (molar ? co2_model_molar_mass(query->settings.model) : 1) / inputs[i];
            if (!(inputs[i] > 0)) {
                *limit = (co2_limit){properties[i], inputs[i], 0, HUGE_VAL};
                return CO2_OUT_OF_RANGE;
            }
            properties[i] = CO2_DENSITY;
        }
    }
    return co2_solve(properties[0], values[0], properties[1], values[1], &query->settings, state,
                     limit);
}

void co2_get_outputs(const co2_query *query, const co2_state *state, co2_answer *answer)
{
    answer->phase = state->phase;
    co2_property properties[CO2_MAX_OUTPUTS];
    size_t count = 0;
    do {
        const co2_property property = (co2_property)query->outputs[count].index;
        properties[count] = property;
        if (property == CO2_PHASE_NAME) {
            properties[count] = CO2_TEMPERATURE;
            answer->texts[count] = co2_phase_word(state->phase);
        }
        answer->statuses[count] = CO2_INVALID_ARGUMENT;
    } while (++count < query->output_count);
    co2_get_many(state, count, properties, answer->values, answer->statuses);

    /* g = h − T s. The zero of h is a plain offset, and comes with the unit. */
    for (size_t i = 0; i < count; i++) {
        if (properties[i] == CO2_GIBBS_ENERGY && answer->statuses[i] == CO2_OK) {
            answer->values[i] -= state->temperature * query->entropy_zero;
        }
    }
}
