/* The linker sends the component's exp, log and pow here, as their default versions need glibc
 * 2.29. Their first versions lead to the same routines, as fast. The __*_finite names would save a
 * few instructions, but some of those mishandle an infinity or a NaN. */

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-*): the names that ld's --wrap wants */
#define USE_FIRST_VERSION(name, parameters, arguments)            \
    __asm__(".symver first_" #name ", " #name "@" FIRST_VERSION); \
    double first_##name parameters;                               \
    double __wrap_##name parameters;                              \
    double __wrap_##name parameters                               \
    {                                                             \
        return first_##name arguments;                            \
    }

/* OldGlibc.cmake lists these names too. */
USE_FIRST_VERSION(exp, (double x), (x))
USE_FIRST_VERSION(log, (double x), (x))
USE_FIRST_VERSION(pow, (double x, double y), (x, y))
/* NOLINTEND(bugprone-reserved-identifier,cert-*) */
