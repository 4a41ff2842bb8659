#include "stream/line.h"

#include "stream/roots.h"

/* The separation of the hub's inner nodes. Rounding moves them by about 1e-15 over its cube, and
 * the interpolation is good to about its fourth power. */
#define HUB_SEPARATION 0.01
static const double HUB_PLACES[CO2_HUB_NODES] = {2, 1, -1, -2};

/* K: where a dew line is first solved, and below which no critical point is looked for. */
#define ANCHOR_TEMPERATURE 225
#define COLDEST_CRITICAL_POINT 185

enum {
    MAX_ATTEMPTS = 400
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
            if (bend < 0.3 && co2_is_sound_split(split)) {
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

/* A first point of the line, well away from the critical point, and its tangent towards heat. */
static bool find_anchor(co2_condition quality, co2_split *split, co2_unknowns *tangent)
{
    static const double temperatures[] = {ANCHOR_TEMPERATURE, 240, 205, 185, 165, 150};
    const double target = quality.input.value;
    for (size_t i = 0; i < sizeof temperatures / sizeof temperatures[0]; i++) {
        co2_condition conditions[] = {quality, {{CO2_TEMPERATURE, temperatures[i]}, NULL}};
        double reached = find_dew_point(temperatures[i], split) ? 1 : NAN;
        double step = 0.1;
        for (int count = 0; count < 60 && reached > target && step > 1e-4; count++) {
            const co2_unknowns before = split->unknowns;
            conditions[0].input.value = fmax(reached - step, target);
            const bool solved = co2_solve_split(conditions, split) && co2_is_sound_split(split);
            reached = solved ? conditions[0].input.value : reached;
            split->unknowns = solved ? split->unknowns : before;
            step *= solved ? 1.5 : 0.3;
        }
        if (reached == target) {
            return co2_split_tangent(conditions, split, tangent);
        }
    }
    return false;
}

static const co2_condition DEW = {{CO2_PROPERTY_COUNT, 1}, &co2_beta_weights};

/* From the split's unknowns. */
static bool solve_hub_node(co2_condition quality, int index, co2_split *split, co2_hub *hub)
{
    const co2_condition conditions[] = {
        quality,
        {{CO2_PROPERTY_COUNT, HUB_PLACES[index] * HUB_SEPARATION}, &co2_separation_weights}};
    const bool solved = co2_solve_split(conditions, split);
    hub->node[index] = split->unknowns;
    return solved;
}

static bool is_beyond_reach(const co2_split *split, const co2_unknowns *tangent)
{
    return split->vapor.pressure.value > 1.2 * CO2_STREAM_MAX_PRESSURE ||
           (tangent->of[CO2_LOG_TEMPERATURE] < 0 &&
            split->vapor.temperature < COLDEST_CRITICAL_POINT);
}

bool co2_find_hub(const co2_mixture *mixture, co2_hub *hub)
{
    co2_split split;
    co2_unknowns tangent;
    double length = 1;
    *hub = (co2_hub){.exists = false};
    co2_start_split(mixture, &split);
    if (!find_anchor(DEW, &split, &tangent)) {
        return false;
    }
    for (int count = 0; co2_separation(&split.unknowns) > 5 * HUB_SEPARATION; count++) {
        if (count == MAX_ATTEMPTS || is_beyond_reach(&split, &tangent) ||
            !step_along(DEW, &split, &tangent, &length)) {
            return false;
        }
    }
    for (int i = 0; i < CO2_HUB_NODES; i++) {
        const co2_unknowns last = split.unknowns;
        const double way = HUB_PLACES[i] * HUB_SEPARATION - co2_separation(&last);
        split.unknowns = moved(&last, way / co2_separation(&tangent), &tangent);
        if (!solve_hub_node(DEW, i, &split, hub)) {
            return false;
        }
        tangent = i > 0 ? moved(&split.unknowns, -1, &last) : tangent;
    }
    hub->exists = true;
    return true;
}

/* Lagrange's cubic through the hub's nodes, at `place` times the inner ones' separation. */
static void interpolate(const co2_hub *hub, double place, co2_unknowns *value, co2_unknowns *slope)
{
    *value = hub->node[1];
    *slope = (co2_unknowns){{0}};
    for (int i = 0; i < CO2_HUB_NODES; i++) {
        double weight = 1;
        double weight_slope = 0;
        for (int j = 0; j < CO2_HUB_NODES; j++) {
            const double gap = HUB_PLACES[i] - HUB_PLACES[j];
            if (j != i) {
                weight_slope = (weight_slope * (place - HUB_PLACES[j]) + weight) / gap;
                weight *= (place - HUB_PLACES[j]) / gap;
            }
        }
        const co2_unknowns offset = moved(&hub->node[i], -1, &hub->node[1]);
        *value = moved(value, weight, &offset);
        *slope = moved(slope, weight_slope, &offset);
    }
}

bool co2_critical_split(const co2_hub *hub, co2_split *split)
{
    co2_unknowns slope;
    double *u = split->unknowns.of;
    interpolate(hub, 0, &split->unknowns, &slope);
    u[CO2_LOG_LIQUID_DELTA] = u[CO2_LOG_VAPOR_DELTA];
    for (int i = CO2_LOG_K; i < CO2_MAX_UNKNOWNS; i++) {
        u[i] = 0;
    }
    return co2_evaluate_split(split);
}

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

/* Past the critical point the dew line is the bubble line, and every other lies between them. */
static bool find_own_hub(const co2_hub *dew_hub, co2_quality_line *line)
{
    const double quality = line->quality.input.value;
    for (int i = 0; i < CO2_HUB_NODES; i++) {
        const co2_unknowns bubble = exchanged(&dew_hub->node[CO2_HUB_NODES - 1 - i]);
        const co2_unknowns across = moved(&dew_hub->node[i], -1, &bubble);
        line->split.unknowns = line->hub.node[i] = moved(&bubble, quality, &across);
        if (quality > 0 && quality < 1 &&
            !solve_hub_node(line->quality, i, &line->split, &line->hub)) {
            return false;
        }
    }
    return true;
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

static void add_node(co2_quality_line *line, const co2_unknowns *tangent)
{
    co2_node *node = &line->node[line->count++];
    node->unknowns = line->split.unknowns;
    node->trespass = co2_trespass(&line->split);
    for (co2_property p = CO2_TEMPERATURE; p <= CO2_PRESSURE; p++) {
        node->value[p] = co2_split_value(&line->split, p, NULL);
        node->slope[p] = co2_split_slope(&line->split, p, tangent);
    }
}

/* Whether the line has left the range for good, or has left `coldest` behind. */
static bool has_ended(const co2_node *node, double coldest)
{
    const double t = node->value[CO2_TEMPERATURE];
    if (node->value[CO2_PRESSURE] > CO2_STREAM_MAX_PRESSURE) {
        return node->slope[CO2_PRESSURE] > 0;
    }
    return node->slope[CO2_TEMPERATURE] < 0 &&
           (node->trespass > 0 || (t < coldest && co2_separation(&node->unknowns) > 1));
}

/* From the last node, at which the split is. */
static co2_status extend(co2_quality_line *line, co2_unknowns tangent, double coldest)
{
    double length = 1;
    while (!has_ended(&line->node[line->count - 1], coldest)) {
        if (line->count == CO2_MAX_NODES ||
            !step_along(line->quality, &line->split, &tangent, &length)) {
            return CO2_NOT_CONVERGED;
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

static co2_status trace_from_anchor(double coldest, co2_quality_line *line)
{
    co2_unknowns tangent;
    if (!find_anchor(line->quality, &line->split, &tangent)) {
        return CO2_NO_STATE;
    }
    add_node(line, &tangent);
    const co2_status status = extend(line, tangent, 0);
    if (status != CO2_OK) {
        return status;
    }
    reverse(line);
    line->split.unknowns = line->node[line->count - 1].unknowns;
    return extend(line, moved(&tangent, -2, &tangent), coldest);
}

co2_status co2_trace_line(const co2_mixture *mixture, const co2_hub *dew_hub, co2_condition quality,
                          double coldest, co2_quality_line *line)
{
    co2_unknowns tangent;
    line->quality = quality;
    line->hub.exists = dew_hub->exists;
    line->count = 0;
    co2_start_split(mixture, &line->split);
    if (!dew_hub->exists) {
        return trace_from_anchor(coldest, line);
    }
    if (!find_own_hub(dew_hub, line)) {
        return CO2_NOT_CONVERGED;
    }
    for (int place = 0; place < 2; place++) {
        if (!co2_visit(line, place, &tangent)) {
            return CO2_NOT_CONVERGED;
        }
        add_node(line, &tangent);
    }
    return extend(line, tangent, coldest);
}

bool co2_visit(co2_quality_line *line, double place, co2_unknowns *tangent)
{
    if (line->hub.exists && place <= 1) {
        co2_unknowns slope;
        interpolate(&line->hub, place, &line->split.unknowns, tangent ? tangent : &slope);
        return co2_evaluate_split(&line->split);
    }
    const int index = (int)fmin(place, line->count - 2);
    const co2_unknowns *from = &line->node[index].unknowns;
    const co2_unknowns chord = moved(&line->node[index + 1].unknowns, -1, from);
    const co2_unknowns guess = moved(from, place - index, &chord);
    return correct(line->quality, &guess, &chord, &line->split, tangent);
}
