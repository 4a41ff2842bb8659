/* Whether to compile a second copy of the vector sums for AVX2, and whether it can run. */
#ifndef CO2_PROCESSOR_H
#define CO2_PROCESSOR_H

#include <stdbool.h>

#if (defined(__x86_64__) || defined(__i386__)) && !defined(CO2PROPS_PORTABLE)
#define CO2_HAVE_AVX2 1

static inline bool co2_can_run_avx2(void)
{
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
}
#endif

#endif
