/* Against the states that tests/data/stream_states.py computed with teqp, and verified. */
#include <stdlib.h>

#include "support/csv.h"
#include "support/streams.h"

#define ONE_PHASE 1e-8
/* Beside the critical point, the oracle's own splits are good to about 1e-7. */
#define TWO_PHASES 1e-6
/* Differences of flashes see that R differs between the phases, by up to 2e-5. */
#define DIFFERENCES 3e-5
/* The oracle has Span and Wagner's coefficients to 12 digits of their 14, which moves P by 5e-11.
 * Where T and P magnify that, in a sliver or beside the critical point, a value is also given its
 * change over this. */
#define PRESSURE_NUDGE 1e-10
/* The published fugacity leaves out R's derivative, which matters as the phases become alike, and
 * there the core gives both one R. Below this ratio of densities, only the bulk is compared. */
#define NEARLY_CRITICAL 1.1

enum {
    STREAMS = 92
};

static const char *const INPUT_COLUMNS[] = {"T", "P", "D", "H", "S", NULL, "Q"};

typedef struct {
    csv table;
    int number;
    co2_stream stream;
    double critical_temperature, critical_pressure, critical_density; /* or NaN */
} reader;

static double number_or_nan(const csv *table, const char *column)
{
    return csv_text(table, column)[0] ? csv_number(table, column) : NAN;
}

static void take_stream(reader *r, const csv *compositions)
{
    co2_composition composition;
    for (int i = 0; i < CO2_COMPONENT_COUNT; i++) {
        composition.fraction[i] = csv_number(compositions, FORMULAS[i]);
    }
    r->number = (int)csv_number(compositions, "stream");
    r->stream = stream_from(composition);
    r->critical_temperature = number_or_nan(compositions, "TC");
    r->critical_pressure = number_or_nan(compositions, "PC");
    r->critical_density = number_or_nan(compositions, "DC");
}

/* Calls `check` on each row of a file, and returns their number. */
static int each_row(const char *name, void (*check)(const reader *))
{
    reader r = {.number = -1};
    csv compositions;
    csv_open(&compositions, "stream_compositions.csv");
    for (csv_open(&r.table, name); csv_next(&r.table);) {
        while (r.number != (int)csv_number(&r.table, "stream")) {
            require(csv_next(&compositions), "row %d has no stream", r.table.rows_read);
            take_stream(&r, &compositions);
        }
        check(&r);
    }
    fclose(compositions.file);
    return r.table.rows_read;
}

static double stored(const reader *r, co2_property property)
{
    if (property == U_) {
        return csv_number(&r->table, "H") - csv_number(&r->table, "P") / csv_number(&r->table, "D");
    }
    return csv_number(&r->table, INPUT_COLUMNS[property]);
}

static question by_pair(const reader *r, co2_property first, co2_property second)
{
    return (question){first, stored(r, first), second, stored(r, second), 0};
}

static void agree(const reader *r, const char *what, double value, double expected, double allowed)
{
    require(fabs(value - expected) <= allowed, "stream %d at %s K, %s Pa: %s is %.12g, not %.12g",
            r->number, csv_text(&r->table, "T"), csv_text(&r->table, "P"), what, value, expected);
}

/* A state, and its neighbour at a pressure that the oracle cannot tell from it. */
typedef struct {
    co2_stream_state state, nudged;
} solution;

/* `floor` is the size of a property that passes through zero. */
static void compare(const reader *r, const char *column, double value, double nudged,
                    double tolerance, double floor)
{
    const double expected = csv_number(&r->table, column);
    agree(r, column, value, expected, tolerance * (fabs(expected) + floor) + fabs(nudged - value));
}

static void compare_property(const reader *r, const solution *s, const char *column,
                             co2_property property, double tolerance)
{
    const double floor = property == Q_                  ? 1
                         : property == CO2_JOULE_THOMSON ? 1e-7
                                                         : input_size(property, 0);
    compare(r, column, value_of(&r->stream, s->state, property),
            value_of(&r->stream, s->nudged, property), tolerance, floor);
}

static void compare_bulk(const reader *r, const solution *s, double tolerance)
{
    for (co2_property p = T_; p <= S_; p++) {
        compare_property(r, s, INPUT_COLUMNS[p], p, tolerance);
    }
    compare_property(r, s, "PHI", CO2_FUGACITY_COEFFICIENT, tolerance);
}

static void compare_composition(const reader *r, const char *column, co2_composition phase,
                                co2_composition nudged)
{
    const char *text = csv_text(&r->table, column);
    for (int i = 0; i < CO2_COMPONENT_COUNT; i++) {
        double expected = 0;
        if (r->stream.composition.fraction[i] > 0) {
            char *end = NULL;
            expected = strtod(text, &end);
            text = end;
        }
        agree(r, column, phase.fraction[i], expected,
              TWO_PHASES * expected + fabs(nudged.fraction[i] - phase.fraction[i]));
    }
}

static bool is_nearly_critical(const reader *r)
{
    return csv_number(&r->table, "DL") < NEARLY_CRITICAL * csv_number(&r->table, "DV");
}

static void compare_split(const reader *r, const solution *s)
{
    const co2_stream_state *a = &s->state;
    const co2_stream_state *b = &s->nudged;
    compare_bulk(r, s, TWO_PHASES);
    compare_property(r, s, "Q", Q_, TWO_PHASES);
    compare(r, "QMOLAR", a->molar_vapor_fraction, b->molar_vapor_fraction, TWO_PHASES, 1);
    compare(r, "DL", a->bulk.liquid.density, b->bulk.liquid.density, TWO_PHASES, 0);
    compare(r, "DV", a->bulk.vapor.density, b->bulk.vapor.density, TWO_PHASES, 0);
    compare_composition(r, "X", a->liquid, b->liquid);
    compare_composition(r, "Y", a->vapor, b->vapor);
}

static solution solve_row(const reader *r, question q)
{
    const co2_stream_state state = expect(CO2_OK, &r->stream, q).state;
    q.second_value *= 1 - PRESSURE_NUDGE;
    return (solution){state, q.second == P_ ? expect(CO2_OK, &r->stream, q).state : state};
}

/* A pair with Q may fit several states, and then the stored one must be among them. */
static void compare_split_by(const reader *r, question q)
{
    const answer several = ask(&r->stream, q);
    if (several.status == CO2_STATE_NOT_FIXED && q.second == Q_) {
        const co2_limit listed = several.limit;
        const double wanted = stored(r, listed.quantity);
        if (fabs(listed.value - wanted) < TWO_PHASES * wanted) {
            return; /* no flag chooses the middle one */
        }
        q.flags |= (unsigned)(wanted - listed.low < listed.high - wanted ? CO2_LOW : CO2_HIGH);
    }
    const solution s =
        several.status == CO2_OK ? (solution){several.state, several.state} : solve_row(r, q);
    compare_split(r, &s);
}

static void compare_temperature_and_density(const reader *r, const co2_property pair[2],
                                            double tolerance)
{
    const solution s = solve_row(r, by_pair(r, pair[0], pair[1]));
    compare_property(r, &s, "T", T_, tolerance);
    compare_property(r, &s, "D", D_, tolerance);
}

/* The cusp at δ = 1 can give an envelope two critical points, about 4 % apart in density, and the
 * oracle stores the one that it met. False where ours is the other. */
static bool check_critical_point(const reader *r)
{
    const co2_state critical = landmark_of(&r->stream, CO2_CRITICAL_POINT);
    const bool same = fabs(critical.density / r->critical_density - 1) < 1e-4;
    assert_close(critical.density, r->critical_density, 0.05);
    assert_close(critical.temperature, r->critical_temperature, same ? 1e-6 : 3e-4);
    assert_close(critical.pressure, r->critical_pressure, same ? 1e-5 : 3e-3);
    return same;
}

/* Whether the core has two phases here that are all but one, where it fades the phases' own R. */
static bool is_blurred(const reader *r)
{
    const co2_state bulk = solve_row(r, by_pair(r, T_, D_)).state.bulk;
    return bulk.phase == CO2_PHASE_LIQUID_VAPOR &&
           bulk.liquid.density < NEARLY_CRITICAL * bulk.vapor.density;
}

static void check_nearly_critical(const reader *r)
{
    const solution s = solve_row(r, by_pair(r, T_, D_));
    compare_property(r, &s, "P", P_, 1e-5);
    compare_property(r, &s, "PHI", CO2_FUGACITY_COEFFICIENT, 1e-5);
    compare_property(r, &s, "H", H_, 2e-4);
    compare_property(r, &s, "S", S_, 2e-4);
}

static void check_one_phase(const reader *r)
{
    if (is_blurred(r)) {
        const solution s = solve_row(r, by_pair(r, T_, D_));
        compare_property(r, &s, "P", P_, 1e-4);
        return;
    }
    const solution s = solve_row(r, by_pair(r, T_, P_));
    compare_bulk(r, &s, ONE_PHASE);
    compare_property(r, &s, "CV", CO2_CV, 10 * ONE_PHASE);
    compare_property(r, &s, "CP", CO2_CP, 10 * ONE_PHASE);
    compare_property(r, &s, "W", CO2_SOUND_SPEED, 10 * ONE_PHASE);
    compare_property(r, &s, "JT", CO2_JOULE_THOMSON, 10 * ONE_PHASE);

    const co2_phase phase = s.state.bulk.phase;
    if ((fabs(stored(r, T_) - r->critical_temperature) < 0.1 ||
         fabs(stored(r, P_) / r->critical_pressure - 1) < 3e-3) &&
        !check_critical_point(r)) {
        return; /* the phase's name hangs on which of two critical points is taken */
    }
    if (stored(r, T_) >= r->critical_temperature) {
        const bool above = stored(r, P_) >= r->critical_pressure;
        agree(r, "phase", phase, above ? CO2_PHASE_SUPERCRITICAL : CO2_PHASE_VAPOR, 0);
    } else if (stored(r, T_) < r->critical_temperature) {
        const bool dense = stored(r, D_) > r->critical_density;
        agree(r, "phase", phase, dense ? CO2_PHASE_LIQUID : CO2_PHASE_VAPOR, 0);
    }
}

static void check_two_phases(const reader *r)
{
    if (is_nearly_critical(r)) {
        check_nearly_critical(r);
        return;
    }
    const solution s = solve_row(r, by_pair(r, T_, P_));
    agree(r, "phase", s.state.bulk.phase, CO2_PHASE_LIQUID_VAPOR, 0);
    compare_split(r, &s);
    if (csv_text(&r->table, "W")[0]) {
        compare_property(r, &s, "W", CO2_SOUND_SPEED, DIFFERENCES);
        compare_property(r, &s, "JT", CO2_JOULE_THOMSON, DIFFERENCES);
    }
}

static void check_boundary(const reader *r)
{
    if (is_nearly_critical(r)) {
        check_nearly_critical(r);
        return;
    }
    compare_split_by(r, by_pair(r, T_, Q_));
    compare_split_by(r, by_pair(r, P_, Q_));
}

/* Each row takes the next pair but T-P. */
static const co2_property *another_pair(const reader *r)
{
    return PAIRS[1 + r->table.rows_read % (PAIR_COUNT - 1)];
}

/* A corner of the range may round to just outside it. */
static void check_one_phase_by_another_pair(const reader *r)
{
    if (is_blurred(r)) {
        return;
    }
    const double t = stored(r, T_);
    if (another_pair(r)[1] != Q_ && t > 150 && t < 1100 && stored(r, P_) < 1000 * BAR) {
        compare_temperature_and_density(r, another_pair(r), 10 * ONE_PHASE);
    }
}

static void check_two_phases_by_another_pair(const reader *r)
{
    const co2_property *pair = another_pair(r);
    if (is_nearly_critical(r)) {
        return;
    }
    compare_split_by(r, by_pair(r, pair[0], pair[1]));
    if (pair[1] == Q_) {
        compare_split_by(r, (question){pair[0], stored(r, pair[0]), Q_,
                                       csv_number(&r->table, "QMOLAR"), CO2_MOLAR_QUALITY});
    }
}

static void check_dry_ice(const reader *r)
{
    const double t = stored(r, T_);
    const double p = stored(r, P_);
    const co2_phase phase = solve(&r->stream, T_, t + 1e-4, P_, p).bulk.phase;
    agree(r, "phases", phase == CO2_PHASE_LIQUID_VAPOR ? 2 : 1, csv_number(&r->table, "phases"), 0);
    const answer colder =
        expect(CO2_PHASE_NOT_MODELLED, &r->stream, (question){T_, t - 1e-4, P_, p, 0});
    ck_assert_int_eq(colder.limit.quantity, CO2_SOLID_FRACTION);
}

static const struct {
    const char *file;
    void (*check)(const reader *);
    int least_rows;
} CHECKS[] = {
    {"stream_one_phase.csv", check_one_phase, 1500},
    {"stream_two_phases.csv", check_two_phases, 600},
    {"stream_boundary.csv", check_boundary, 500},
    {"stream_one_phase.csv", check_one_phase_by_another_pair, 1500},
    {"stream_two_phases.csv", check_two_phases_by_another_pair, 600},
    {"stream_dry_ice.csv", check_dry_ice, 80},
};

START_TEST(states)
{
    ck_assert_int_ge(each_row(CHECKS[_i].file, CHECKS[_i].check), CHECKS[_i].least_rows);
}
END_TEST

/* A summit among phases that are nearly one is blurred by that cusp. */
static void check_summit(const reader *r, co2_landmark landmark, co2_property along,
                         double expected)
{
    co2_stream_state summit;
    ck_assert_int_eq(co2_stream_landmark(&r->stream, landmark, 0, &summit, NULL), CO2_OK);
    const bool blurred = summit.bulk.liquid.density < 1.16 * summit.bulk.vapor.density;
    assert_close(value_of(&r->stream, summit, along), expected,
                 !blurred      ? 1e-8
                 : along == T_ ? 1e-5
                               : 1.5e-4);
}

START_TEST(landmarks)
{
    int with_critical_point = 0;
    int agreeing = 0;
    csv table;
    reader r;
    for (csv_open(&table, "stream_compositions.csv"); csv_next(&table);) {
        take_stream(&r, &table);
        if (!isnan(r.critical_temperature)) {
            with_critical_point++;
            agreeing += check_critical_point(&r);
        }
        if (csv_text(&table, "CRICONDENTHERM")[0]) {
            check_summit(&r, CO2_CRICONDENTHERM, T_, csv_number(&table, "CRICONDENTHERM"));
        }
        if (csv_text(&table, "CRICONDENBAR")[0]) {
            check_summit(&r, CO2_CRICONDENBAR, P_, csv_number(&table, "CRICONDENBAR"));
        }
    }
    ck_assert_int_eq(table.rows_read, STREAMS);
    ck_assert_int_ge(agreeing, with_critical_point * 4 / 5);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, states, 0, COUNT(CHECKS));
    tcase_add_test(tests, landmarks);
}
