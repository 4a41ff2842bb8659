/* At constant density h, s and u rise with T through every phase, and jump only at the triple
 * point, where all three phases share the mass. */
#include "pure/flash/paths.h"

typedef struct {
    const co2_substance *substance;
    co2_branch branch;
    double density;
    co2_input input;
    co2_candidate *found;
} walk;

static co2_probe probe(double temperature, void *context)
{
    const walk *w = context;
    const co2_outcome outcome =
        co2_on_isotherm(w->substance, w->branch, temperature, (co2_input){CO2_DENSITY, w->density},
                        CO2_CALORIC, w->found);
    if (outcome != CO2_FOUND) {
        /* Heating raises the pressure, and brings both spinodals towards the critical density. */
        const bool past_spinodal =
            w->branch == CO2_BRANCH_VAPOR && co2_is_subcritical(w->substance, temperature);
        return co2_no_state(outcome, -1, past_spinodal ? -1 : 1);
    }
    const co2_property property = w->input.property;
    const double slope =
        w->found->homogeneous
            ? co2_gradient_of(&w->found->point, property).by_temperature / temperature
            : 0;
    return (co2_probe){co2_candidate_value(w->found, property) - w->input.value, slope,
                       co2_rounding_size(w->substance, w->input)};
}

/* Melting at the triple point moves the state in a straight line from solid with vapour, which
 * has no liquid, to the state `molten`, which has run out of solid or of vapour. */
static void take_triple(co2_candidate *found, const co2_state *molten, double progress)
{
    co2_state *state = &found->state;
    const double vapor = state->vapor.fraction;
    const double solid = state->solid.fraction;
    state->phase = CO2_PHASE_TRIPLE;
    state->vapor.fraction = vapor + progress * (molten->vapor.fraction - vapor);
    state->solid.fraction = solid + progress * (molten->solid.fraction - solid);
    state->liquid = (co2_share){progress * molten->liquid.fraction, molten->liquid.density};
}

co2_outcome co2_on_isochore(const co2_substance *substance, co2_branch branch, double density,
                            co2_input input, co2_candidate *found)
{
    walk w = {substance, branch, density, input, found};
    const co2_span span = co2_branch_temperatures(substance, branch);
    const double triple = substance->solid.triple_temperature;
    if (branch != CO2_BRANCH_STABLE || !co2_freezes(substance) ||
        !substance->kind->tie(substance, CO2_SUBLIMATION, (co2_input){CO2_TEMPERATURE, triple},
                              CO2_CALORIC, &found->tie) ||
        co2_take_tie(found, (co2_input){CO2_DENSITY, density}) != CO2_FOUND) {
        return co2_search(probe, &w, span.low, span.high, 250);
    }

    const double rounding = 1e-14 * co2_input_size(input);
    const double frozen_excess = co2_candidate_value(found, input.property) - input.value;
    if (frozen_excess > rounding) {
        return co2_search(probe, &w, span.low, nextafter(triple, 0), 200);
    }
    co2_candidate molten;
    const double molten_excess =
        probe(triple, &(walk){substance, branch, density, input, &molten}).excess;
    if (molten_excess < -rounding) {
        return co2_search(probe, &w, triple, span.high, 300);
    }
    if (molten_excess <= rounding) {
        *found = molten;
    } else if (frozen_excess < -rounding) {
        take_triple(found, &molten.state, frozen_excess / (frozen_excess - molten_excess));
    }
    return CO2_FOUND;
}
