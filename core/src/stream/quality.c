/* The whole line is traced, so that no second answer is missed. */
#include "stream/quality.h"

#include "stream/flash.h"
#include "stream/places.h"

enum {
    MAX_ANSWERS = 8
};

/* Relative. Answers that are closer than this are one, as on either side of a turn. */
#define SAME_STATE 1e-9

typedef struct {
    int count;
    double place[MAX_ANSWERS], other[MAX_ANSWERS]; /* P for T, or T for P; in rising order */
    co2_status refusal;                            /* of one that is not served */
} answers;

static void add_answer(answers *found, double place, double other)
{
    int at = 0;
    while (at < found->count && found->other[at] < other * (1 - SAME_STATE)) {
        at++;
    }
    if (found->count == MAX_ANSWERS ||
        (at < found->count && found->other[at] < other * (1 + SAME_STATE))) {
        return;
    }
    for (int i = found->count++; i > at; i--) {
        found->place[i] = found->place[i - 1];
        found->other[i] = found->other[i - 1];
    }
    found->place[at] = place;
    found->other[at] = other;
}

static co2_property other_than(co2_property along)
{
    return along == CO2_TEMPERATURE ? CO2_PRESSURE : CO2_TEMPERATURE;
}

static bool find_answers(co2_quality_line *line, co2_input along, answers *found, co2_limit *limit)
{
    co2_stations stations;
    if (!co2_find_stations(line, along.property, (co2_span){0, line->count - 1}, &stations)) {
        return false;
    }
    for (int i = 0; i + 1 < stations.count; i++) {
        const double *value = &stations.value[i];
        if (!co2_within(along.value, fmin(value[0], value[1]), fmax(value[0], value[1]))) {
            continue;
        }
        const double place = co2_find_crossing(line, along, &stations, i);
        if (isnan(place)) {
            return false;
        }
        const co2_status status =
            co2_check_stream_state(line->split.mixture, &line->split.vapor, limit);
        if (status == CO2_OK) {
            add_answer(found, place,
                       co2_split_value(&line->split, other_than(along.property), NULL));
        } else {
            found->refusal = status;
        }
    }
    return true;
}

/* The input is past every state of the line, which has been traced to its end. */
static co2_status name_the_bound(co2_quality_line *line, co2_input along, co2_limit *limit)
{
    const co2_span served = co2_served_places(line);
    co2_stations stations;
    if (isnan(served.low) || !co2_find_stations(line, along.property, served, &stations)) {
        return CO2_NO_STATE;
    }
    co2_span span = {INFINITY, 0};
    for (int i = 0; i < stations.count; i++) {
        span = (co2_span){fmin(span.low, stations.value[i]), fmax(span.high, stations.value[i])};
    }
    const double cold_end = stations.value[stations.count - 1];
    const bool past_cold_end =
        along.value < span.low ? cold_end == span.low : cold_end == span.high;
    if (past_cold_end && co2_visit(line, line->count - 1, NULL) &&
        co2_check_stream_state(line->split.mixture, &line->split.vapor, limit) ==
            CO2_PHASE_NOT_MODELLED) {
        return CO2_PHASE_NOT_MODELLED;
    }
    return along.value < span.low || along.value > span.high
               ? co2_out_of_range(along.property, along.value, span.low, span.high, limit)
               : CO2_NO_STATE;
}

co2_status co2_stream_quality(const co2_mixture *mixture, const co2_hub *dew_hub, co2_input along,
                              double quality, unsigned flags, co2_quality_line *line,
                              co2_limit *limit)
{
    const bool by_mole = flags & CO2_MOLAR_QUALITY || quality == 0 || quality == 1;
    const co2_condition condition = {{CO2_VAPOR_FRACTION, quality},
                                     by_mole ? &co2_beta_weights : NULL};
    const double coldest = along.property == CO2_TEMPERATURE ? along.value : 0;
    co2_status status = co2_trace_line(mixture, dew_hub, condition, coldest, line);
    if (status != CO2_OK) {
        return status;
    }
    answers found = {.count = 0, .refusal = CO2_OK};
    if (!find_answers(line, along, &found, limit)) {
        return CO2_NOT_CONVERGED;
    }
    if (found.count == 0) {
        status = found.refusal;
        if (status == CO2_OK && coldest > 0) {
            status = co2_trace_line(mixture, dew_hub, condition, 0, line);
        }
        return status == CO2_OK ? name_the_bound(line, along, limit) : status;
    }
    const int last = found.count - 1;
    if (last > 0 && !(flags & (CO2_LOW | CO2_HIGH))) {
        if (limit) {
            *limit = (co2_limit){other_than(along.property), last > 1 ? found.other[1] : NAN,
                                 found.other[0], found.other[last]};
        }
        return CO2_STATE_NOT_FIXED;
    }
    return co2_visit(line, found.place[flags & CO2_HIGH ? last : 0], NULL) ? CO2_OK
                                                                           : CO2_NOT_CONVERGED;
}
