/* The 42 residual terms of Span and Wagner, J. Phys. Chem. Ref. Data 25, 1509 (1996), Table 31.
 * They stand in a header so that the compiler can unroll the sums over them. */
#ifndef CO2_SW_TERMS_H
#define CO2_SW_TERMS_H

#include <stdbool.h>

enum {
    SW_POWER_TERMS = 34,
    SW_BELL_TERMS = 8,
    SW_MAX_D = 10,
    SW_MAX_T = 28,
    SW_MAX_C = 6
};

/* n τ^t δ^d, times exp(−δ^c) where c > 0. Sorted by c, then d. */
typedef struct {
    double n, t;
    int d, c;
} sw_power_term;

static const sw_power_term SW_POWER[SW_POWER_TERMS] = {
    {0.38856823203161, 0, 1, 0},    {2.938547594274, 0.75, 1, 0},
    {-5.5867188534934, 1, 1, 0},    {-0.76753199592477, 2, 1, 0},
    {0.31729005580416, 0.75, 2, 0}, {0.54803315897767, 2, 2, 0},
    {0.12279411220335, 0.75, 3, 0}, {2.165896154322, 1.5, 1, 1},
    {1.5841735109724, 1.5, 2, 1},   {-0.23132705405503, 2.5, 4, 1},
    {0.058116916431436, 0, 5, 1},   {-0.55369137205382, 1.5, 5, 1},
    {0.48946615909422, 2, 5, 1},    {-0.024275739843501, 0, 6, 1},
    {0.062494790501678, 1, 6, 1},   {-0.12175860225246, 2, 6, 1},
    {-0.37055685270086, 3, 1, 2},   {-0.016775879700426, 6, 1, 2},
    {-0.11960736637987, 3, 4, 2},   {-0.045619362508778, 6, 4, 2},
    {0.035612789270346, 8, 4, 2},   {-0.0074427727132052, 6, 7, 2},
    {-0.0017395704902432, 0, 8, 2}, {-0.021810121289527, 7, 2, 3},
    {0.024332166559236, 12, 3, 3},  {-0.037440133423463, 16, 3, 3},
    {0.14338715756878, 22, 5, 4},   {-0.13491969083286, 24, 5, 4},
    {-0.02315122505348, 16, 6, 4},  {0.012363125492901, 24, 7, 4},
    {0.002105832197294, 8, 8, 4},   {-0.00033958519026368, 2, 10, 4},
    {0.0055993651771592, 28, 4, 5}, {-0.00030335118055646, 14, 8, 6},
};

/* n δ^d τ^t Δ^b exp(−α (δ − 1)² − β (τ − γ)²), with Δ = θ² + B |δ − 1|^2a and
 * θ = 1 − τ + A |δ − 1|^(10/3). The one form holds the five Gaussian terms (b = 0, so that a and B
 * do not matter) and the three critical ones (α and β are the paper's C and D). */
typedef struct {
    double n;
    int d, t;
    double alpha, beta, gamma, b, a, B;
} sw_bell_term;

static const sw_bell_term SW_BELL[SW_BELL_TERMS] = {
    {-213.6548868832, 2, 1, 25, 325, 1.16, 0, 3, 1},
    {26641.569149272, 2, 0, 25, 300, 1.19, 0, 3, 1},
    {-24027.212204557, 2, 1, 25, 300, 1.19, 0, 3, 1},
    {-283.41603423999, 3, 3, 15, 275, 1.25, 0, 3, 1},
    {212.47284400179, 3, 3, 20, 275, 1.22, 0, 3, 1},
    {-0.66642276540751, 1, 0, 10, 275, 1, 0.875, 3.5, 0.3},
    {0.72608632349897, 1, 0, 10, 275, 1, 0.925, 3.5, 0.3},
    {0.055068668612842, 1, 0, 12.5, 275, 1, 0.875, 3, 1},
};

#define SW_THETA_A 0.7

/* Keeps 1/Δ finite at the critical point itself, and is far below Δ at any other pair of doubles.
 */
#define SW_DISTANCE_FLOOR 1e-140

/* Neighbours with the same c and d share their factor in δ, and are summed as one group. */
static inline bool sw_starts_group(int i)
{
    return i == 0 || SW_POWER[i].c != SW_POWER[i - 1].c || SW_POWER[i].d != SW_POWER[i - 1].d;
}

/* power[4t] = τ^t for each t in the table. Other entries are left unset. */
static inline void sw_tau_powers(double tau, double square_root, double fourth_root,
                                 double power[4 * SW_MAX_T + 1])
{
    const double tau2 = tau * tau;
    const double tau4 = tau2 * tau2;
    const double tau6 = tau4 * tau2;
    const double tau8 = tau4 * tau4;
    const double tau16 = tau8 * tau8;
    power[0] = 1;
    power[3] = square_root * fourth_root;
    power[4] = tau;
    power[6] = tau * square_root;
    power[8] = tau2;
    power[10] = tau2 * square_root;
    power[12] = tau2 * tau;
    power[24] = tau6;
    power[28] = tau6 * tau;
    power[32] = tau8;
    power[48] = tau8 * tau4;
    power[56] = tau8 * tau6;
    power[64] = tau16;
    power[88] = tau16 * tau6;
    power[96] = tau16 * tau8;
    power[112] = tau16 * power[48];
}

#endif
