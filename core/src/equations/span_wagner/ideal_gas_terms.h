/* Span and Wagner (1996), Table 27:
 * α° = ln δ + a1 + a2 τ + a3 ln τ + Σ weight × ln(1 − exp(−θτ)). */
#ifndef CO2_IDEAL_GAS_TERMS_H
#define CO2_IDEAL_GAS_TERMS_H

#define IDEAL_A1 8.37304456
#define IDEAL_A2 (-3.70454304)
#define IDEAL_A3 2.5

enum {
    IDEAL_MODES = 5
};

static const struct {
    double weight, theta;
} IDEAL_MODE[IDEAL_MODES] = {
    {1.99427042, 3.15163},  {0.62105248, 6.11190},  {0.41195293, 6.77708},
    {1.04028922, 11.32384}, {0.08327678, 27.08792},
};

#endif
