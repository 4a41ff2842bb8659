/* Range checks that report the bound. */
#ifndef CO2_RANGE_H
#define CO2_RANGE_H

#include <math.h>
#include <stdbool.h>

#include "co2props/property.h"
#include "co2props/status.h"

/* An end point that went through a unit conversion, or 15 typed digits, is still the end point. */
#define CO2_RANGE_SLACK 1e-13

/* Below it, powers of a density underflow. */
#define CO2_SMALLEST_INPUT 1e-100

typedef struct {
    double low, high;
} co2_span;

static inline bool co2_within(double value, double low, double high)
{
    return value >= low - CO2_RANGE_SLACK * fabs(low) &&
           value <= high + CO2_RANGE_SLACK * fabs(high);
}

/* NaN becomes `low`. */
static inline double co2_clamp(double value, double low, double high)
{
    const double raised = value > low ? value : low;
    return raised < high ? raised : high;
}

static inline co2_status co2_out_of_range(co2_property quantity, double value, double low,
                                          double high, co2_limit *limit)
{
    if (limit) {
        *limit = (co2_limit){quantity, value, low, high};
    }
    return CO2_OUT_OF_RANGE;
}

static inline co2_status co2_check_range(co2_property quantity, double value, double low,
                                         double high, co2_limit *limit)
{
    if (!isfinite(value)) {
        return CO2_INVALID_ARGUMENT;
    }
    return co2_within(value, low, high) ? CO2_OK
                                        : co2_out_of_range(quantity, value, low, high, limit);
}

#endif
