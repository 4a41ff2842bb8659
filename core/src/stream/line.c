#include "stream/line.h"

#include "stream/critical.h"
#include "stream/equilibrium.h"
#include "stream/roots.h"

/* The hub lies outside the cusp. A dense stream's bubble line may never open that far. */
#define HUB_SEPARATION CO2_CUSP_SEPARATION
#define NARROW_HUB_SEPARATION 0.04

/* Newton's method is singular at the critical point: rounding moves a node by about 1e-12 over the
 * cube of its separation. From here on, a line is extrapolated. */
#define INNERMOST_SEPARATION 0.012

/* K: where a dew line is first solved, and below which no critical point is looked for. */
#define ANCHOR_TEMPERATURE 225
#define COLDEST_CRITICAL_POINT 185

enum {
    MAX_ATTEMPTS = 400,
    MAX_FOLLOWING_STEPS = 100,
    MAX_INNER_NODES = 32
};

static int unknown_count(const co2_split *split)
{
    return CO2_LOG_K + split->mixture->count;
}

/* The longest step in each unknown. */
static double stride(int unknown)
{
    static const double strides[] = {[CO2_BETA] = 0.2,
                                     [CO2_LOG_VAPOR_DELTA] = 0.6,
                                     [CO2_LOG_LIQUID_DELTA] = 0.12,
                                     [CO2_LOG_TEMPERATURE] = 0.04,
                                     [CO2_LOG_K] = 0.8};
    return strides[unknown < CO2_LOG_K ? unknown : CO2_LOG_K];
}

static co2_unknowns moved(const co2_unknowns *from, double share, const co2_unknowns *by)
{
    co2_unknowns result;
    for (int i = 0; i < CO2_MAX_UNKNOWNS; i++) {
        result.of[i] = from->of[i] + share * by->of[i];
    }
    return result;
}

static double in_strides(const co2_unknowns *change)
{
    double most = 0;
    for (int i = 0; i < CO2_MAX_UNKNOWNS; i++) {
        most = fmax(most, fabs(change->of[i]) / stride(i));
    }
    return most;
}

/* Solves on the plane through `guess` that lies across `direction`. The tangent points that way. */
static bool correct(co2_condition quality, const co2_unknowns *guess, const co2_unknowns *direction,
                    co2_split *split, co2_unknowns *tangent)
{
    const double length = in_strides(direction);
    co2_unknowns weights = {{0}};
    co2_condition conditions[] = {quality, {{CO2_PROPERTY_COUNT, 0}, &weights}};
    for (int i = 0; i < unknown_count(split); i++) {
        weights.of[i] = 0.003 * direction->of[i] / (length * stride(i) * stride(i));
        conditions[1].input.value += weights.of[i] * guess->of[i];
    }
    split->unknowns = *guess;
    return co2_solve_split(conditions, split) &&
           (!tangent || co2_split_tangent(conditions, split, tangent));
}

/* One step along `tangent`, which it renews. `length` is in strides, and adapts. */
static bool step_along(co2_condition quality, co2_split *split, co2_unknowns *tangent,
                       double *length)
{
    const co2_unknowns from = split->unknowns;
    const co2_unknowns direction = *tangent;
    const double per_stride = 1 / in_strides(&direction);
    const double parting = co2_separation(&direction) * per_stride;
    const double longest = co2_separation(&from) * (parting < 0 ? 0.6 : 1.5) / fabs(parting);
    for (double step = fmin(*length, longest); step > 1e-4 * fmin(longest, 1); step /= 2) {
        const co2_unknowns guess = moved(&from, step * per_stride, &direction);
        if (correct(quality, &guess, &direction, split, tangent)) {
            const co2_unknowns miss = moved(&split->unknowns, -1, &guess);
            const double bend = in_strides(&miss) / step;
            if (bend < 0.3 &&
                (co2_separation(&from) < 1.01 * HUB_SEPARATION || co2_is_sound_split(split))) {
                *length = fmin(1, step * (bend < 0.1 ? 2.5 : 1));
                return true;
            }
        }
    }
    return false;
}

/* The dew point at T by Wilson's estimate, then by Newton's method. */
static bool find_dew_point(double temperature, co2_split *split)
{
    const co2_mixture *mixture = split->mixture;
    co2_sketch vapor = {.delta = 0, .density = 1};
    co2_sketch liquid = {.density = 2};
    double inverse_pressure = 0;
    for (int i = 0; i < mixture->count; i++) {
        vapor.x[i] = mixture->feed[i];
        inverse_pressure += liquid.x[i] =
            vapor.x[i] * exp(-co2_wilson_log_pressure(co2_constants_of(mixture, i), temperature));
    }
    for (int i = 0; i < mixture->count; i++) {
        const co2_component_constants *constants = co2_constants_of(mixture, i);
        liquid.x[i] /= inverse_pressure;
        vapor.delta += vapor.x[i] / (inverse_pressure * constants->gas_constant * temperature *
                                     constants->density);
    }
    co2_reducing reducing_temperature;
    co2_reducing reducing_volume;
    co2_reduce(mixture, liquid.x, &reducing_temperature, &reducing_volume);
    liquid.delta = co2_liquid_delta(reducing_temperature.value / temperature);
    co2_sketch_split(&vapor, &liquid, temperature, 1, split);
    const co2_condition conditions[] = {{{CO2_PROPERTY_COUNT, 1}, &co2_beta_weights},
                                        {{CO2_TEMPERATURE, temperature}, NULL}};
    return vapor.delta < 0.3 && co2_solve_split(conditions, split) && co2_is_sound_split(split);
}

/* Moves a solved split's second condition from the value that it has to `target`, in steps that
 * Newton's method can follow. Gives the tangent there. */
static bool follow(co2_condition held, co2_condition moving, double target, co2_split *split,
                   co2_unknowns *tangent)
{
    co2_condition conditions[] = {held, moving};
    double *value = &conditions[1].input.value;
    double step = target - *value;
    bool going = co2_split_tangent(conditions, split, tangent);
    for (int count = 0; going && *value != target && count < MAX_FOLLOWING_STEPS; count++) {
        const co2_unknowns before = split->unknowns;
        const double from = *value;
        *value = fabs(step) < fabs(target - from) ? from + step : target;
        const bool near = in_strides(tangent) * fabs(*value - from) < 3;
        split->unknowns = moved(&before, *value - from, tangent);
        if (near && co2_solve_split(conditions, split) &&
            (co2_separation(&before) < 1.01 * HUB_SEPARATION || co2_is_sound_split(split))) {
            going = co2_split_tangent(conditions, split, tangent);
            step *= 1.5;
        } else {
            split->unknowns = before;
            step = (*value - from) / 2;
            *value = from;
            going = fabs(step) > 1e-5;
        }
    }
    return going && *value == target;
}

/* Where the heavy components mix too badly for Wilson's estimate. */
static bool find_any_split(double temperature, co2_split *split)
{
    co2_equilibrium state;
    co2_start_equilibrium(split->mixture, &state);
    if (co2_equilibrium_at(temperature, 0.2 * state.reducing_density, &state) != CO2_FOUND ||
        !state.is_split) {
        return false;
    }
    *split = state.split;
    return true;
}

/* A first point of the line, well away from the critical point, and its tangent towards heat. */
static bool find_anchor(co2_condition quality, co2_split *split, co2_unknowns *tangent)
{
    static const double temperatures[] = {ANCHOR_TEMPERATURE, 245, 270, 205, 185, 165, 150};
    for (size_t i = 0; i < sizeof temperatures / sizeof temperatures[0]; i++) {
        const co2_condition temperature = {{CO2_TEMPERATURE, temperatures[i]}, NULL};
        if (!find_dew_point(temperatures[i], split) && !find_any_split(temperatures[i], split)) {
            continue;
        }
        co2_condition own = quality;
        own.input.value = quality.weights ? split->unknowns.of[CO2_BETA]
                                          : co2_split_value(split, CO2_VAPOR_FRACTION, NULL);
        if (follow(temperature, own, quality.input.value, split, tangent)) {
            return co2_split_tangent((co2_condition[]){quality, temperature}, split, tangent);
        }
    }
    return false;
}

static const co2_condition DEW = {{CO2_PROPERTY_COUNT, 1}, &co2_beta_weights};

/* The same two phases, each under the other's name. */
static co2_unknowns exchanged(const co2_unknowns *u)
{
    co2_unknowns result = moved(&(co2_unknowns){{0}}, -1, u);
    result.of[CO2_BETA] = 1 - u->of[CO2_BETA];
    result.of[CO2_LOG_VAPOR_DELTA] = u->of[CO2_LOG_LIQUID_DELTA];
    result.of[CO2_LOG_LIQUID_DELTA] = u->of[CO2_LOG_VAPOR_DELTA];
    result.of[CO2_LOG_TEMPERATURE] = u->of[CO2_LOG_TEMPERATURE];
    return result;
}

static co2_condition at_separation(double separation)
{
    return (co2_condition){{CO2_PROPERTY_COUNT, separation}, &co2_separation_weights};
}

/* From the split's unknowns. The tangent points towards a greater separation. */
static bool solve_at_separation(co2_condition quality, double separation, co2_split *split,
                                co2_unknowns *tangent)
{
    const co2_condition conditions[] = {quality, at_separation(separation)};
    return co2_solve_split(conditions, split) && co2_split_tangent(conditions, split, tangent);
}

double co2_trespass(const co2_split *split)
{
    const co2_mixed_phase *vapor = &split->vapor;
    const double pressure = vapor->pressure.value;
    const double most = fmax(fmax(log(pressure / split->mixture->max_split_pressure),
                                  log(CO2_STREAM_MIN_TEMPERATURE / vapor->temperature)),
                             co2_frost_excess(split->mixture, vapor, pressure));
    return most <= 0 && co2_has_other_liquid(split->mixture, vapor) ? 1 : most;
}

static void set_node(co2_quality_line *line, const co2_unknowns *tangent, co2_node *node)
{
    node->unknowns = line->split.unknowns;
    node->trespass = co2_trespass(&line->split);
    for (co2_property p = CO2_TEMPERATURE; p <= CO2_PRESSURE; p++) {
        node->value[p] = co2_split_value(&line->split, p, NULL);
        node->slope[p] = co2_split_slope(&line->split, p, tangent) / in_strides(tangent);
    }
}

static void add_node(co2_quality_line *line, const co2_unknowns *tangent)
{
    set_node(line, tangent, &line->node[line->count++]);
}

/* Whether the line has left the range for good, or runs into a critical point. */
static bool has_ended(const co2_mixture *mixture, const co2_node *node)
{
    if (node->value[CO2_PRESSURE] > mixture->max_split_pressure) {
        return node->slope[CO2_PRESSURE] > 0;
    }
    return (node->slope[CO2_TEMPERATURE] < 0 && node->trespass > 0) ||
           co2_separation(&node->unknowns) < INNERMOST_SEPARATION;
}

/* From the last node, at which the split is. */
static co2_status extend(co2_quality_line *line, co2_unknowns tangent)
{
    double length = 1;
    while (!has_ended(line->split.mixture, &line->node[line->count - 1])) {
        if (line->count == CO2_MAX_NODES ||
            !step_along(line->quality, &line->split, &tangent, &length)) {
            return line->node[line->count - 1].value[CO2_PRESSURE] > CO2_GAS_PARTING_PRESSURE
                       ? CO2_OK
                       : CO2_NOT_CONVERGED;
        }
        add_node(line, &tangent);
    }
    return CO2_OK;
}

static void reverse(co2_quality_line *line)
{
    for (int i = 0, j = line->count - 1; i < j; i++, j--) {
        const co2_node node = line->node[i];
        line->node[i] = line->node[j];
        line->node[j] = node;
    }
    for (int i = 0; i < line->count; i++) {
        line->node[i].slope[CO2_TEMPERATURE] *= -1;
        line->node[i].slope[CO2_PRESSURE] *= -1;
    }
}

static co2_status trace_from_anchor(co2_quality_line *line)
{
    co2_unknowns tangent;
    if (!find_anchor(line->quality, &line->split, &tangent)) {
        return CO2_NO_STATE;
    }
    add_node(line, &tangent);
    const co2_status status = extend(line, tangent);
    if (status != CO2_OK) {
        return status;
    }
    reverse(line);
    line->split.unknowns = line->node[line->count - 1].unknowns;
    return extend(line, moved(&tangent, -2, &tangent));
}

/* Between the critical point, which is node 0, and node 1: a parabola in the separation, or a chord
 * where the line was not followed that far in. */
static void interpolate_innermost(const co2_quality_line *line, double place, co2_unknowns *value,
                                  co2_unknowns *slope)
{
    const co2_unknowns *critical = &line->node[0].unknowns;
    const co2_unknowns *third = &line->node[line->count > 2 ? 2 : 1].unknowns;
    const double first = co2_separation(&line->node[1].unknowns);
    const double ratio = co2_separation(third) / first;
    *slope = moved(&line->node[1].unknowns, -1, critical);
    *value = moved(critical, place, slope);
    if (first <= INNERMOST_SEPARATION && ratio > 1.3) {
        const co2_unknowns straight = moved(critical, ratio, slope);
        co2_unknowns bend = moved(third, -1, &straight);
        /* A nearly pure stream's dome is flatter than a parabola, which would overshoot it. */
        if (fabs(slope->of[CO2_LOG_TEMPERATURE]) < 1e-7) {
            bend.of[CO2_LOG_TEMPERATURE] = 0;
        }
        const double scale = 1 / (ratio * (ratio - 1));
        *value = moved(value, place * (place - 1) * scale, &bend);
        *slope = moved(slope, (2 * place - 1) * scale, &bend);
    }
}

/* From the hub, at which the split is, towards the critical point for as long as the line goes. */
static void trace_inwards(co2_quality_line *line, co2_unknowns outwards)
{
    co2_unknowns tangent = moved(&outwards, -2, &outwards);
    double length = 1;
    add_node(line, &tangent);
    while (co2_separation(&line->split.unknowns) > INNERMOST_SEPARATION &&
           line->count < MAX_INNER_NODES &&
           step_along(line->quality, &line->split, &tangent, &length) &&
           co2_separation(&line->split.unknowns) < HUB_SEPARATION) {
        add_node(line, &tangent);
    }
}

/* Traces the inner part, and leaves its nodes in outward order. */
static bool close_line(const co2_hub *hub, co2_quality_line *line, co2_unknowns outwards)
{
    co2_unknowns tangent;
    trace_inwards(line, outwards);
    line->node[line->count] = line->node[0];
    line->count++;
    reverse(line);
    line->closes = true;
    line->node[0].unknowns = hub->critical;
    line->node[0].unknowns.of[CO2_BETA] = line->quality.input.value;
    if (!co2_visit(line, 0, &tangent)) {
        return false;
    }
    set_node(line, &tangent, &line->node[0]);
    return true;
}

static void start_line(const co2_mixture *mixture, co2_condition quality, co2_quality_line *line)
{
    line->quality = quality;
    line->closes = false;
    line->count = 0;
    co2_start_split(mixture, &line->split);
}

static bool is_beyond_reach(const co2_split *split, const co2_unknowns *tangent)
{
    return split->vapor.pressure.value > 1.2 * CO2_STREAM_MAX_PRESSURE ||
           (tangent->of[CO2_LOG_TEMPERATURE] < 0 &&
            split->vapor.temperature < COLDEST_CRITICAL_POINT);
}

static bool climb_to_hub(co2_split *split, co2_unknowns *outwards)
{
    co2_unknowns tangent;
    double length = 1;
    if (!find_anchor(DEW, split, &tangent)) {
        return false;
    }
    for (int count = 0; co2_separation(&split->unknowns) > 2.5 * HUB_SEPARATION; count++) {
        if (count == MAX_ATTEMPTS || is_beyond_reach(split, &tangent) ||
            !step_along(DEW, split, &tangent, &length)) {
            return false;
        }
    }
    return follow(DEW, at_separation(co2_separation(&split->unknowns)), HUB_SEPARATION, split,
                  outwards);
}

static bool find_critical_near(const co2_mixture *mixture, const co2_unknowns *estimate,
                               co2_hub *hub)
{
    double temperature = exp(estimate->of[CO2_LOG_TEMPERATURE]);
    double delta = exp(estimate->of[CO2_LOG_VAPOR_DELTA]);
    const bool found = co2_find_critical_point(mixture, &temperature, &delta);
    hub->critical = (co2_unknowns){{1, log(delta), log(delta), log(temperature)}};
    return found;
}

/* Past the critical point the dew line is the bubble line, with the phases' names exchanged. Most
 * lines are straight enough to reach it in one leap from the hub, at which the split is. */
static bool leap_across(co2_split *split, const co2_unknowns *outwards, co2_hub *hub)
{
    co2_unknowns tangent;
    split->unknowns = moved(&hub->dew, -2 * hub->separation, outwards);
    if (in_strides(outwards) * hub->separation > 1 ||
        !solve_at_separation(DEW, -hub->separation, split, &tangent)) {
        return false;
    }
    const co2_unknowns across = moved(&split->unknowns, -1, &hub->dew);
    const co2_unknowns middle = moved(&hub->dew, 0.5, &across);
    return find_critical_near(split->mixture, &middle, hub);
}

/* The others are followed in, and leap from their innermost nodes. */
static bool step_across(co2_quality_line *line, const co2_unknowns *outwards, co2_hub *hub)
{
    co2_split *split = &line->split;
    split->unknowns = hub->dew;
    co2_evaluate_split(split);
    trace_inwards(line, *outwards);
    if (line->count < 2) {
        return false;
    }
    co2_unknowns tangent;
    const co2_unknowns *last = &line->node[line->count - 1].unknowns;
    const co2_unknowns chord = moved(last, -1, &line->node[line->count - 2].unknowns);
    const double leap = -2 * INNERMOST_SEPARATION;
    split->unknowns = moved(last, (leap - co2_separation(last)) / co2_separation(&chord), &chord);
    return find_critical_near(split->mixture, last, hub) &&
           solve_at_separation(DEW, leap, split, &tangent) &&
           follow(DEW, at_separation(leap), -hub->separation, split, &tangent);
}

void co2_find_hub(const co2_mixture *mixture, co2_hub *hub)
{
    co2_quality_line line;
    co2_unknowns outwards;
    *hub = (co2_hub){.exists = false};
    start_line(mixture, DEW, &line);
    bool arrived = climb_to_hub(&line.split, &outwards);
    for (int attempt = 0; arrived; attempt++) {
        hub->separation = attempt == 0 ? HUB_SEPARATION : NARROW_HUB_SEPARATION;
        hub->dew = line.split.unknowns;
        line.count = 0;
        hub->exists =
            leap_across(&line.split, &outwards, hub) || step_across(&line, &outwards, hub);
        hub->bubble = exchanged(&line.split.unknowns);
        line.split.unknowns = hub->dew;
        arrived = !hub->exists && attempt == 0 && co2_evaluate_split(&line.split) &&
                  follow(DEW, at_separation(HUB_SEPARATION), NARROW_HUB_SEPARATION, &line.split,
                         &outwards);
    }
}

bool co2_critical_split(const co2_hub *hub, co2_split *split)
{
    split->unknowns = hub->critical;
    return co2_evaluate_split(split);
}

co2_status co2_trace_line(const co2_mixture *mixture, const co2_hub *hub, co2_condition quality,
                          co2_quality_line *line)
{
    start_line(mixture, quality, line);
    if (!hub->exists) {
        return trace_from_anchor(line);
    }
    co2_unknowns tangent;
    const co2_unknowns across = moved(&hub->dew, -1, &hub->bubble);
    line->split.unknowns = moved(&hub->bubble, quality.input.value, &across);
    if (!solve_at_separation(quality, hub->separation, &line->split, &tangent)) {
        co2_condition dew = quality;
        dew.input.value = 1;
        line->split.unknowns = hub->dew;
        if (!solve_at_separation(dew, hub->separation, &line->split, &tangent) ||
            !follow(at_separation(hub->separation), dew, quality.input.value, &line->split,
                    &tangent) ||
            !solve_at_separation(quality, hub->separation, &line->split, &tangent)) {
            return CO2_NOT_CONVERGED;
        }
    }
    if (!close_line(hub, line, tangent)) {
        return CO2_NOT_CONVERGED;
    }
    line->split.unknowns = line->node[line->count - 1].unknowns;
    return extend(line, tangent);
}

/* Takes interpolated unknowns as they are, but for β, which is made to give the line's quality. */
static bool take_unsolved(co2_quality_line *line, co2_unknowns unknowns)
{
    co2_split *split = &line->split;
    split->unknowns = unknowns;
    bool evaluated = co2_evaluate_split(split);
    for (int i = 0; i < 2 && evaluated && !line->quality.weights; i++) {
        co2_unknowns gradient;
        const double quality = co2_split_value(split, CO2_VAPOR_FRACTION, &gradient);
        split->unknowns.of[CO2_BETA] +=
            (line->quality.input.value - quality) / gradient.of[CO2_BETA];
        evaluated = co2_evaluate_split(split);
    }
    return evaluated;
}

double co2_segment_length(const co2_quality_line *line, int index)
{
    const co2_unknowns chord =
        moved(&line->node[index + 1].unknowns, -1, &line->node[index].unknowns);
    return in_strides(&chord);
}

bool co2_visit(co2_quality_line *line, double place, co2_unknowns *tangent)
{
    co2_unknowns guess;
    co2_unknowns chord;
    if (line->closes && place < 1) {
        interpolate_innermost(line, place, &guess, tangent ? tangent : &chord);
        return take_unsolved(line, guess);
    }
    const int index = (int)fmin(place, line->count - 2);
    const co2_unknowns *from = &line->node[index].unknowns;
    chord = moved(&line->node[index + 1].unknowns, -1, from);
    guess = moved(from, place - index, &chord);
    const bool solved = correct(line->quality, &guess, &chord, &line->split, tangent);
    const co2_unknowns miss = moved(&line->split.unknowns, -1, &guess);
    if (co2_separation(&guess) > HUB_SEPARATION ||
        (solved && in_strides(&miss) < in_strides(&chord))) {
        return solved;
    }
    if (tangent) {
        *tangent = chord;
    }
    return take_unsolved(line, guess);
}
