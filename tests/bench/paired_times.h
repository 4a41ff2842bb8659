/* Compares the speed of several builds of the core, on a machine whose own speed wanders. */
#ifndef BENCH_PAIRED_TIMES_H
#define BENCH_PAIRED_TIMES_H

#include "core_bench.h"

enum {
    RELEASE,
    TODAY,
    RELEASE_AGAIN, /* a second copy, whose ratio shows the method's own error */
    BUILD_COUNT
};

enum {
    MAX_STATES = 2000
};

typedef struct {
    int properties[3]; /* as for bench_solve */
    int count;
    double first[MAX_STATES], second[MAX_STATES];
} workload;

/* Gives each build's time for the whole workload over the release's. */
void time_ratios(bench_solver *const builds[BUILD_COUNT], const workload *work,
                 double ratios[BUILD_COUNT]);

#endif
