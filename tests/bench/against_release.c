/* Prints today's time over the release's for every input pair, as a table for docs/speed.md.
 *   against_release RELEASE_MODULE TODAYS_MODULE COPY_OF_RELEASE_MODULE */
#include <dlfcn.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "co2props/property.h"
#include "paired_times.h"
#include "support/random.h"

#define COUNT(array) ((int)(sizeof(array) / sizeof((array)[0])))

enum {
    T = CO2_TEMPERATURE,
    P = CO2_PRESSURE,
    D = CO2_DENSITY,
    H = CO2_ENTHALPY,
    S = CO2_ENTROPY,
    U = CO2_INTERNAL_ENERGY,
    Q = CO2_VAPOR_FRACTION,
    INPUT_COUNT
};

/* In SI units. A pressure is drawn log-uniform, and all else uniform. */
typedef struct {
    int property;
    double low, high;
} range;

typedef struct {
    const char *name;
    range first, second;
} region;

static const region regions[] = {
    {"One phase", {T, 220, 500}, {P, 1e5, 300e5}},
    {"Near critical", {T, 303, 306}, {P, 72e5, 76e5}},
    {"Liquid + vapour", {T, 220, 304}, {Q, 0, 1}},
    {"Solid + vapour", {T, 180, 216}, {Q, 0, 1}},
    {"Solid", {T, 150, 215}, {P, 6e5, 300e5}},
    {"Solid + liquid", {P, 10e5, 300e5}, {H, -170e3, -10e3}},
    {"Triple point", {D, 25, 30}, {S, 500, 700}},
};

typedef struct {
    const char *name;
    int properties[3];
} task;

static const task tasks[] = {
    {"T-P", {T, P, D}},
    {"T-D", {T, D, P}},
    {"T-S", {T, S, D}},
    {"T-Q", {T, Q, D}},
    {"P-D", {P, D, T}},
    {"P-H", {P, H, T}},
    {"P-S", {P, S, T}},
    {"P-U", {P, U, T}},
    {"P-Q", {P, Q, T}},
    {"D-H", {D, H, T}},
    {"D-S", {D, S, T}},
    {"D-U", {D, U, T}},
    {"H-S", {H, S, T}},
    {"T-D, then h", {T, D, H}},
    {"T-D, then speed of sound", {T, D, CO2_SOUND_SPEED}},
    {"T-D, then conductivity", {T, D, CO2_CONDUCTIVITY}},
};

typedef struct {
    double values[INPUT_COUNT][MAX_STATES];
} states;

/* Over the cells of the table. */
typedef struct {
    int count;
    double log_sum[BUILD_COUNT], least[BUILD_COUNT], most[BUILD_COUNT];
    double largest_difference;
} summary;

static bench_solver *load(const char *path)
{
    void *module = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    void *symbol = module ? dlsym(module, "bench_solve") : NULL;
    if (!symbol) {
        fprintf(stderr, "%s\n", dlerror());
        exit(EXIT_FAILURE);
    }
    bench_solver *solve = NULL;
    memcpy(&solve, &symbol, sizeof solve);
    return solve;
}

static double draw(uint64_t *seed, range from)
{
    return from.property == P ? random_log_uniform(seed, from.low, from.high)
                              : random_uniform(seed, from.low, from.high);
}

static void draw_states(bench_solver *release, const region *in, states *drawn)
{
    double first[MAX_STATES];
    double second[MAX_STATES];
    uint64_t seed = 1;
    for (int i = 0; i < MAX_STATES; i++) {
        first[i] = draw(&seed, in->first);
        second[i] = draw(&seed, in->second);
    }
    for (int property = 0; property < INPUT_COUNT; property++) {
        const int properties[3] = {in->first.property, in->second.property, property};
        release(properties, first, second, drawn->values[property], MAX_STATES, 1);
    }
}

/* Keeps the states that the release finds again from the task's pair. False where that pair does
 * not fix the region's states, as T-P with two phases, or they lack the property. */
static bool choose_states(bench_solver *release, const task *of, const states *drawn,
                          workload *work)
{
    const double *first = drawn->values[of->properties[0]];
    const double *second = drawn->values[of->properties[1]];
    const int outputs[] = {D, H, of->properties[2]};
    double found[COUNT(outputs)][MAX_STATES];
    for (int n = 0; n < COUNT(outputs); n++) {
        const int properties[3] = {of->properties[0], of->properties[1], outputs[n]};
        release(properties, first, second, found[n], MAX_STATES, 1);
    }

    memcpy(work->properties, of->properties, sizeof work->properties);
    work->count = 0;
    for (int i = 0; i < MAX_STATES; i++) {
        if (fabs(found[0][i] / drawn->values[D][i] - 1) < 1e-6 &&
            fabs(found[1][i] - drawn->values[H][i]) < 1 && isfinite(found[2][i])) {
            work->first[work->count] = first[i];
            work->second[work->count++] = second[i];
        }
    }
    return work->count > MAX_STATES / 2;
}

/* An error is quick, so a time counts only with the release's results. */
static double largest_difference(bench_solver *const builds[], const workload *work)
{
    double released[MAX_STATES];
    double today[MAX_STATES];
    builds[RELEASE](work->properties, work->first, work->second, released, work->count, 1);
    builds[TODAY](work->properties, work->first, work->second, today, work->count, 1);
    double largest = 0;
    for (int i = 0; i < work->count; i++) {
        const double difference = fabs(today[i] / released[i] - 1);
        if (!(difference < 1e-6)) {
            fprintf(stderr, "\nFrom %.17g and %.17g the release gives %.17g, and today %.17g.\n",
                    work->first[i], work->second[i], released[i], today[i]);
            exit(EXIT_FAILURE);
        }
        largest = fmax(largest, difference);
    }
    return largest;
}

static void print_cell(bench_solver *const builds[], const workload *work, summary *all)
{
    all->largest_difference = fmax(all->largest_difference, largest_difference(builds, work));
    double ratios[BUILD_COUNT];
    time_ratios(builds, work, ratios);
    for (int build = 0; build < BUILD_COUNT; build++) {
        all->log_sum[build] += log(ratios[build]);
        all->least[build] = all->count ? fmin(all->least[build], ratios[build]) : ratios[build];
        all->most[build] = fmax(all->most[build], ratios[build]);
    }
    all->count++;
    printf(" %.2f |", ratios[TODAY]);
}

static void print_header(void)
{
    printf("| Pair |");
    for (int i = 0; i < COUNT(regions); i++) {
        printf(" %s |", regions[i].name);
    }
    printf("\n|---|");
    for (int i = 0; i < COUNT(regions); i++) {
        printf("---|");
    }
    printf("\n");
}

static void print_summary(const summary *all)
{
    static const char *const names[BUILD_COUNT] = {
        [TODAY] = "Today over 1.0.0", [RELEASE_AGAIN] = "1.0.0 over itself"};
    printf("\n| All %d cases | Least | Geometric mean | Most |\n|---|---|---|---|\n", all->count);
    for (int build = TODAY; build < BUILD_COUNT; build++) {
        printf("| %s | %.3f | %.3f | %.3f |\n", names[build], all->least[build],
               exp(all->log_sum[build] / all->count), all->most[build]);
    }
    printf("\nThe largest relative difference between the two versions' results is %.1g.\n",
           all->largest_difference);
}

int main(int argc, char **argv)
{
    if (argc != 1 + BUILD_COUNT) {
        fputs("usage: against_release RELEASE_MODULE TODAYS_MODULE COPY_OF_RELEASE_MODULE\n",
              stderr);
        return EXIT_FAILURE;
    }
    bench_solver *builds[BUILD_COUNT];
    for (int build = 0; build < BUILD_COUNT; build++) {
        builds[build] = load(argv[1 + build]);
    }
    static states drawn[COUNT(regions)];
    for (int i = 0; i < COUNT(regions); i++) {
        draw_states(builds[RELEASE], &regions[i], &drawn[i]);
    }

    summary all = {0};
    print_header();
    for (int row = 0; row < COUNT(tasks); row++) {
        printf("| %s |", tasks[row].name);
        for (int i = 0; i < COUNT(regions); i++) {
            workload work;
            if (choose_states(builds[RELEASE], &tasks[row], &drawn[i], &work)) {
                print_cell(builds, &work, &all);
            } else {
                printf(" |");
            }
            fflush(stdout);
        }
        printf("\n");
    }
    print_summary(&all);
    return EXIT_SUCCESS;
}
