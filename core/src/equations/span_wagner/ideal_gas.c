#include "equations/span_wagner/ideal_gas.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

#include "equations/span_wagner/ideal_gas_terms.h"
#include "generated/expansions.h"

co2_ideal_gas co2_ideal_gas_by_formula(double temperature)
{
    const double r = CO2_GAS_CONSTANT;
    const double tau = CO2_CRITICAL_TEMPERATURE / temperature;
    const double delta = CO2_ATMOSPHERE / (r * temperature * CO2_CRITICAL_DENSITY);
    double a = log(delta) + IDEAL_A1 + IDEAL_A2 * tau + IDEAL_A3 * log(tau);
    double t = IDEAL_A2 * tau + IDEAL_A3;
    double cv = IDEAL_A3;
    for (int i = 0; i < IDEAL_MODES; i++) {
        const double x = IDEAL_MODE[i].theta * tau;
        const double e = exp(-x);
        a += IDEAL_MODE[i].weight * log(1 - e);
        t += IDEAL_MODE[i].weight * x * e / (1 - e);
        cv += IDEAL_MODE[i].weight * x * x * e / ((1 - e) * (1 - e));
    }
    const co2_offset paper = co2_anchors.zero[CO2_ZERO_SW];
    return (co2_ideal_gas){r * temperature * (1 + t) - paper.enthalpy, r * (t - a) - paper.entropy,
                           r * (1 + cv)};
}

co2_ideal_gas co2_ideal_gas_at(double temperature)
{
    /* T's exponent and leading bits number its piece, and the other bits place it there. */
    const unsigned place_bits = 52 - IDEAL_CUT_BITS;
    uint64_t bits = 0;
    memcpy(&bits, &temperature, sizeof bits);
    const uint64_t piece =
        (bits >> place_bits) - (uint64_t)(1023 + IDEAL_FIRST_OCTAVE) * IDEAL_CUTS;
    if (piece >= (uint64_t)IDEAL_OCTAVES * IDEAL_CUTS) {
        return co2_ideal_gas_by_formula(temperature);
    }
    const int64_t half_width = INT64_C(1) << (place_bits - 1);
    const int64_t place = (int64_t)(bits % (UINT64_C(1) << place_bits)) - half_width;

    double values[CO2_SERIES_WIDTH];
    co2_series_values(&co2_ideal_gas_table[piece], (double)place / (double)half_width, values);
    return (co2_ideal_gas){values[IDEAL_ENTHALPY], values[IDEAL_ENTROPY], values[IDEAL_CP]};
}
