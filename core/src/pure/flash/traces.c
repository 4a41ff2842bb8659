#include "pure/flash/traces.h"

#include "pure/flash/paths.h"

/* Relative: what the lines' own error and a search's last step may leave in T. */
#define TEMPERATURE_ROUNDING 5e-14

/* A smaller share of both the mass and the volume changes no property by more than this. */
#define NEGLIGIBLE_SHARE 1e-11

/* Without a greater one, the main phase would be measurably inside the dome. Rounding leaves that
 * much only within 1e-5 K of the critical point. */
#define MOVABLE_SHARE 1e-8

typedef struct {
    const co2_substance *substance;
    co2_tie tie;
    bool light;
    double entropy;
} saturated_walk;

/* The entropy of saturated vapour falls with T, and that of the dense phases rises. */
static co2_probe probe_saturated(double temperature, void *context)
{
    saturated_walk *w = context;
    if (!w->substance->kind->tie(w->substance, w->tie.line,
                                 (co2_input){CO2_TEMPERATURE, temperature}, CO2_CALORIC, &w->tie)) {
        return (co2_probe){.excess = NAN};
    }
    return (co2_probe){w->light ? w->entropy - w->tie.light.entropy
                                : w->tie.dense.entropy - w->entropy,
                       0, co2_rounding_size(w->substance, (co2_input){CO2_ENTROPY, w->entropy})};
}

/* H-S is the worst pair, most of all for the solid in a vacuum: there the first vapour changes h
 * only in second order, and yet fills the volume. So T may be far more than rounding away. */
static bool fits_saturated_phase(const co2_substance *substance, co2_input enthalpy, double entropy,
                                 co2_candidate *found)
{
    saturated_walk pure = {substance, found->tie, found->state.vapor.fraction > 0.5, entropy};
    const double t = pure.tie.temperature;
    const double end = substance->kind->line_span(substance, pure.tie.line, CO2_TEMPERATURE).high;
    if (co2_search(probe_saturated, &pure, t, fmin(t + 0.01, end), t) != CO2_FOUND) {
        return false;
    }
    const co2_tie_end *phase = pure.light ? &pure.tie.light : &pure.tie.dense;
    const double excess =
        phase->enthalpy - enthalpy.value - pure.tie.temperature * (phase->entropy - entropy);
    if (excess > 2e-15 * co2_rounding_size(substance, enthalpy)) {
        return false;
    }
    found->tie = pure.tie;
    co2_set_tie_state(&found->state, &pure.tie, pure.light);
    return true;
}

/* Towards the critical point the dome is so flat that the last digit of T moves its edges by far
 * more than the lever rule's own rounding. */
static void try_fluid_alone(const co2_substance *substance, co2_branch branch,
                            const co2_input pair[2], co2_candidate *found)
{
    const co2_state *state = &found->state;
    co2_point point = {
        .temperature = state->temperature,
        .density = (branch == CO2_BRANCH_LIQUID ? state->liquid : state->vapor).density,
    };
    if (co2_refine(substance, branch, pair, TEMPERATURE_ROUNDING * substance->roughness, &point) &&
        point.pressure > 0) {
        found->point = point;
        co2_take_point(substance, branch, found);
    }
}

void co2_drop_unresolved_phase(const co2_substance *substance, const co2_input pair[2],
                               co2_candidate *found)
{
    const co2_state *state = &found->state;
    const bool with_vapor =
        state->phase == CO2_PHASE_LIQUID_VAPOR || state->phase == CO2_PHASE_SOLID_VAPOR;
    const double trace = fmin(state->vapor.fraction, 1 - state->vapor.fraction);
    if (!with_vapor || trace > CO2_SUSPECT_SHARE) {
        return;
    }
    if (pair[0].property == CO2_ENTHALPY &&
        fits_saturated_phase(substance, pair[0], pair[1].value, found)) {
        return;
    }
    const bool light = state->vapor.fraction > 0.5;
    if (trace * (light ? 1 : state->density / state->vapor.density) <= NEGLIGIBLE_SHARE) {
        co2_set_tie_state(&found->state, &found->tie, light);
    } else if (trace <= MOVABLE_SHARE && (light || state->phase == CO2_PHASE_LIQUID_VAPOR)) {
        try_fluid_alone(substance, light ? CO2_BRANCH_VAPOR : CO2_BRANCH_LIQUID, pair, found);
    }
}
