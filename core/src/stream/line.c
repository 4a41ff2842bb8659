#include "stream/line.h"

#include "stream/roots.h"

#define HUB_SEPARATION CO2_CUSP_SEPARATION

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

/* A first point of the line, well away from the critical point, and its tangent towards heat. */
static bool find_anchor(co2_condition quality, co2_split *split, co2_unknowns *tangent)
{
    static const double temperatures[] = {ANCHOR_TEMPERATURE, 240, 205, 185, 165, 150};
    co2_condition dew = quality;
    dew.input.value = 1;
    for (size_t i = 0; i < sizeof temperatures / sizeof temperatures[0]; i++) {
        const co2_condition temperature = {{CO2_TEMPERATURE, temperatures[i]}, NULL};
        if (find_dew_point(temperatures[i], split) &&
            follow(temperature, dew, quality.input.value, split, tangent)) {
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
    const double most = fmax(fmax(log(pressure / CO2_STREAM_MAX_PRESSURE),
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
        node->slope[p] = co2_split_slope(&line->split, p, tangent);
    }
}

static void add_node(co2_quality_line *line, const co2_unknowns *tangent)
{
    set_node(line, tangent, &line->node[line->count++]);
}

/* Whether the line has left the range for good, or runs into a critical point. */
static bool has_ended(const co2_node *node)
{
    if (node->value[CO2_PRESSURE] > CO2_STREAM_MAX_PRESSURE) {
        return node->slope[CO2_PRESSURE] > 0;
    }
    return (node->slope[CO2_TEMPERATURE] < 0 && node->trespass > 0) ||
           co2_separation(&node->unknowns) < INNERMOST_SEPARATION;
}

/* From the last node, at which the split is. */
static co2_status extend(co2_quality_line *line, co2_unknowns tangent)
{
    double length = 1;
    while (!has_ended(&line->node[line->count - 1])) {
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

/* The parabola in the separation through the three nodes next to the critical point, at a share of
 * the first one's. False, and that node itself, if they did not get near it. */
static bool extrapolate(const co2_node *nearest[3], double share, co2_unknowns *value,
                        co2_unknowns *slope)
{
    const co2_unknowns *first = &nearest[0]->unknowns;
    const double s[] = {co2_separation(first), co2_separation(&nearest[1]->unknowns),
                        co2_separation(&nearest[2]->unknowns)};
    const double at = share * s[0];
    *value = *first;
    *slope = (co2_unknowns){{0}};
    if (!(s[0] <= INNERMOST_SEPARATION && s[1] > 1.3 * s[0] && s[2] > 1.3 * s[1])) {
        return false;
    }
    for (int i = 1; i < 3; i++) {
        const co2_unknowns offset = moved(&nearest[i]->unknowns, -1, first);
        const double scale = 1 / ((s[i] - s[0]) * (s[i] - s[3 - i]));
        *value = moved(value, (at - s[0]) * (at - s[3 - i]) * scale, &offset);
        *slope = moved(slope, s[0] * (2 * at - s[0] - s[3 - i]) * scale, &offset);
    }
    return true;
}

/* Between the critical point, which is node 0, and node 1. The parabola is bent to meet both. */
static void interpolate_innermost(const co2_quality_line *line, double place, co2_unknowns *value,
                                  co2_unknowns *slope)
{
    const co2_node *nearest[3];
    for (int i = 0; i < 3; i++) {
        nearest[i] = &line->node[i + 1 < line->count ? i + 1 : line->count - 1];
    }
    extrapolate(nearest, 0, value, slope);
    const co2_unknowns gap = moved(&line->node[0].unknowns, -1, value);
    extrapolate(nearest, place, value, slope);
    *value = moved(value, 1 - place, &gap);
    *slope = moved(slope, -1, &gap);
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

/* Where the dew line cannot be followed all the way: Hermite's cubic across the hub. */
static co2_unknowns midway(const co2_unknowns ends[2], const co2_unknowns tangents[2])
{
    const co2_unknowns across = moved(&ends[1], -1, &ends[0]);
    const co2_unknowns middle = moved(&ends[0], 0.5, &across);
    const co2_unknowns turn = moved(&tangents[1], -1, &tangents[0]);
    return moved(&middle, HUB_SEPARATION / 4, &turn);
}

static bool have_changed_places(const co2_mixture *mixture, const co2_unknowns *before,
                                const co2_unknowns *after)
{
    double agreement = 0;
    for (int i = 0; i < mixture->count; i++) {
        agreement += mixture->feed[i] * before->of[CO2_LOG_K + i] * after->of[CO2_LOG_K + i];
    }
    return agreement < 1e-4;
}

void co2_find_hub(const co2_mixture *mixture, co2_hub *hub)
{
    co2_quality_line line;
    co2_unknowns ends[2];
    co2_unknowns tangents[2];
    *hub = (co2_hub){.exists = false};
    start_line(mixture, DEW, &line);
    if (!climb_to_hub(&line.split, &tangents[0])) {
        return;
    }
    hub->dew = ends[0] = line.split.unknowns;
    trace_inwards(&line, tangents[0]);

    /* Past the critical point the dew line is the bubble line, with the phases' names exchanged. */
    line.split.unknowns = moved(&hub->dew, -2 * HUB_SEPARATION, &tangents[0]);
    hub->exists = in_strides(&tangents[0]) * HUB_SEPARATION < 1 &&
                  solve_at_separation(DEW, -HUB_SEPARATION, &line.split, &tangents[1]);
    if (!hub->exists && line.count > 1) {
        /* A shorter leap, from the innermost nodes. */
        const co2_unknowns *last = &line.node[line.count - 1].unknowns;
        const co2_unknowns chord = moved(last, -1, &line.node[line.count - 2].unknowns);
        const double leap = -2 * INNERMOST_SEPARATION;
        line.split.unknowns =
            moved(last, (leap - co2_separation(last)) / co2_separation(&chord), &chord);
        hub->exists = solve_at_separation(DEW, leap, &line.split, &tangents[1]) &&
                      follow(DEW, at_separation(leap), -HUB_SEPARATION, &line.split, &tangents[1]);
    }
    /* Only at a critical point do the phases change places. Their δ can also merely cross. */
    hub->exists = hub->exists && have_changed_places(mixture, &hub->dew, &line.split.unknowns);
    ends[1] = line.split.unknowns;
    hub->bubble = exchanged(&ends[1]);

    const co2_node *nearest[3];
    for (int i = 0; i < 3; i++) {
        nearest[i] = &line.node[line.count > i ? line.count - 1 - i : 0];
    }
    if (!extrapolate(nearest, 0, &hub->critical, &(co2_unknowns){{0}})) {
        hub->critical = midway(ends, tangents);
    }
    double *u = hub->critical.of;
    u[CO2_LOG_LIQUID_DELTA] = u[CO2_LOG_VAPOR_DELTA];
    for (int i = CO2_LOG_K; i < CO2_MAX_UNKNOWNS; i++) {
        u[i] = 0;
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
    if (!solve_at_separation(quality, HUB_SEPARATION, &line->split, &tangent)) {
        co2_condition dew = quality;
        dew.input.value = 1;
        line->split.unknowns = hub->dew;
        if (!co2_evaluate_split(&line->split) ||
            !follow(at_separation(HUB_SEPARATION), dew, quality.input.value, &line->split,
                    &tangent) ||
            !solve_at_separation(quality, HUB_SEPARATION, &line->split, &tangent)) {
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
