/* The departure functions of the pairs that have one. */
#include "equations/eos_cg/eos_cg.h"
#include "equations/multiparameter/rows.h"

/* Kunz and Wagner, J. Chem. Eng. Data 57, 3032 (2012): GERG-2008. */
static const co2_power_terms n2_co2_power[] = {
    POWERS(POWER(0.28661625028399, 2, 1.85, 0), POWER(-0.10919833861247, 3, 1.4, 0), NONE, NONE),
};
static const co2_bell_terms n2_co2_bell[] = {
    BELLS(GERG(-1.137403208227, 1, 3.2, 0.25, 0.5, 0.75, 0.5),
          GERG(0.76580544237358, 1, 2.5, 0.25, 0.5, 1, 0.5),
          GERG(0.0042638000926819, 1, 8, 0, 0.5, 2, 0.5),
          GERG(0.17673538204534, 2, 3.75, 0, 0.5, 3, 0.5)),
};

/* Løvseth et al., Fluid Phase Equilib. 466, 48 (2018). */
static const co2_power_terms co2_ar_power[] = {
    POWERS(POWER(-0.0656, 2, 3.22, 0), POWER(0.0237, 3, 2.9, 0), NONE, NONE),
};
static const co2_bell_terms co2_ar_bell[] = {
    BELLS(GERG(3.5217, 1, 1.9, 1.243, 0.65, 1.208, 0.5),
          GERG(-2.831, 1, 1.57, 1.072, 0.727, 0.82, 0.5),
          GERG(-1.406, 1, 2.73, 1.465, 0.648, 1.527, 0.5),
          GERG(0.864, 2, 1.08, 0.946, 0.706, 0.86, 0.5)),
};

/* Beckmüller et al., J. Phys. Chem. Ref. Data 50, 013102 (2021). */
static const co2_power_terms co2_h2_power[] = {
    POWERS(POWER(3.56, 1, 1.47, 0), POWER(-1.036, 2, 1.17, 0), NONE, NONE),
};
static const co2_bell_terms co2_h2_bell[] = {
    BELLS(GAUSS(-4.835, 1, 1.95, 0.58, 0.52, 0.465, 0.17),
          GAUSS(12.38, 2, 0.31, 0.2, 0.15, 0.82, 2.11),
          GAUSS(-2.65, 3, 1.412, 0.292, 0.24, 0.52, 1.49),
          GAUSS(-3.3, 1, 2.28, 0.12, 0.15, 1, 1.73)),
};

/* Kunz and Wagner, J. Chem. Eng. Data 57, 3032 (2012): GERG-2008. */
static const co2_power_terms ch4_co2_power[] = {
    POWERS(POWER(-0.10859387354942, 1, 2.6, 0), POWER(0.080228576727389, 2, 1.95, 0),
           POWER(-0.0093303985115717, 3, 0, 0), NONE),
};
static const co2_bell_terms ch4_co2_bell[] = {
    BELLS(GERG(0.040989274005848, 1, 3.95, 1, 0.5, 1, 0.5),
          GERG(-0.24338019772494, 2, 7.95, 0.5, 0.5, 2, 0.5),
          GERG(0.23855347281124, 3, 8, 0, 0.5, 3, 0.5), NONE),
};

/* Souza et al., Appl. Energy 251, 113398 (2019). */
static const co2_power_terms co2_co_power[] = {
    POWERS(POWER(1.861, 1, 2.82, 0), POWER(-4.017, 1, 3.26, 0), POWER(0.2734, 2, 0.94, 1),
           POWER(2.393, 4, 3.944, 1)),
};
static const co2_bell_terms co2_co_bell[] = {
    BELLS(GAUSS(26.46, 1, 2.53, 0.385, 0.109, 0.144, 5.1),
          GAUSS(-1.213, 1, 4.38, 0.295, 2.596, 0.31, 1.661), NONE, NONE),
};

/* Beckmüller et al., J. Phys. Chem. Ref. Data 50, 013102 (2021). */
static const co2_power_terms n2_h2_power[] = {
    POWERS(POWER(-1.659, 1, 0.724, 1), POWER(-0.268, 2, 0.097, 1), POWER(-0.502, 1, 2.953, 2),
           POWER(0.323, 2, 3.5, 2)),
};
static const co2_bell_terms n2_h2_bell[] = {
    BELLS(GAUSS(2.976, 1, 2.939, 1.86, 2.51, 0.93, 1.3),
          GAUSS(5.084, 1, 0.694, 0.03, 0.39, 0.36, 0.8),
          GAUSS(-3.866, 1, 2.329, 1.85, 2.51, 0.99, 1.5),
          GAUSS(-5.474, 1, 1.066, 0.13, 1.22, 0.24, 0.23)),
};

/* Kunz and Wagner, J. Chem. Eng. Data 57, 3032 (2012): GERG-2008. */
static const co2_power_terms ch4_n2_power[] = {
    POWERS(POWER(-0.0098038985517335, 1, 0, 0), POWER(0.00042487270143005, 4, 1.85, 0), NONE, NONE),
};
static const co2_bell_terms ch4_n2_bell[] = {
    BELLS(GERG(-0.034800214576142, 1, 7.85, 1, 0.5, 1, 0.5),
          GERG(-0.13333813013896, 2, 5.4, 1, 0.5, 1, 0.5),
          GERG(-0.011993694974627, 2, 0, 0.25, 0.5, 2.5, 0.5),
          GERG(0.069243379775168, 2, 0.75, 0, 0.5, 3, 0.5)),
    BELLS(GERG(-0.31022508148249, 2, 2.8, 0, 0.5, 3, 0.5),
          GERG(0.24495491753226, 2, 4.45, 0, 0.5, 3, 0.5),
          GERG(0.22369816716981, 3, 4.25, 0, 0.5, 3, 0.5), NONE),
};

/* Kunz and Wagner, J. Chem. Eng. Data 57, 3032 (2012): GERG-2008. */
static const co2_power_terms n2_c2h6_power[] = {
    POWERS(POWER(-0.47376518126608, 2, 0, 0), POWER(0.48961193461001, 2, 0.05, 0),
           POWER(-0.0057011062090535, 3, 0, 0), NONE),
};
static const co2_bell_terms n2_c2h6_bell[] = {
    BELLS(GERG(-0.1996682004132, 1, 3.65, 1, 0.5, 1, 0.5),
          GERG(-0.69411103101723, 2, 4.9, 1, 0.5, 1, 0.5),
          GERG(0.69226192739021, 2, 4.45, 0.875, 0.5, 1.25, 0.5), NONE),
};

/* Tkaczuk et al., J. Phys. Chem. Ref. Data 49, 023101 (2020). */
static const co2_power_terms he_ar_power[] = {
    POWERS(POWER(-2.643654, 1, 1.03, 0), POWER(-0.347501, 2, 0.288, 0),
           POWER(0.201207, 3, 0.572, 0), NONE),
};
static const co2_bell_terms he_ar_bell[] = {
    BELLS(GAUSS(1.171326, 1, 1.425, 0.371, 0.378, 0.32, 1.409),
          GAUSS(0.216379, 1, 1.987, 0.081, 0.741, 1.247, 1.709),
          GAUSS(0.56137, 2, 0.024, 0.375, 0.322, 1.152, 0.705),
          GAUSS(0.18257, 3, 1.434, 0.978, 1.427, 0.245, 1.162)),
    BELLS(GAUSS(0.017879, 4, 0.27, 0.971, 2.088, 1.03, 0.869), NONE, NONE, NONE),
};

/* Beckmüller et al., J. Phys. Chem. Ref. Data 50, 013102 (2021). */
static const co2_power_terms ch4_h2_power[] = {
    POWERS(POWER(1.28, 1, 0.34, 0), POWER(-0.774, 2, 0.42, 0), POWER(-0.914, 1, 0.8, 1),
           POWER(0.36, 2, 3.29, 1)),
};
static const co2_bell_terms ch4_h2_bell[] = {
    BELLS(GAUSS(-2.45, 1, 0.05, 0.83, 1.36, 0.97, 0.77),
          GAUSS(4.462, 2, 0.254, 0.34, 1.44, 0.2, 1.74),
          GAUSS(-0.972, 3, 0.41, 0.57, 1.69, 0.26, 0.79),
          GAUSS(-2.07, 1, 2.63, 0.44, 1.53, 0.18, 0.4)),
};

/* Beckmüller et al., J. Phys. Chem. Ref. Data 50, 013102 (2021). */
static const co2_power_terms co_h2_power[] = {
    POWERS(POWER(-0.521, 1, 2.25, 0), POWER(-0.387, 2, 0.473, 0), NONE, NONE),
};
static const co2_bell_terms co_h2_bell[] = {
    BELLS(GAUSS(-2.59, 1, 0.585, 0.647, 1.38, 0.751, 1.86),
          GAUSS(4.35, 2, 0.091, 0.344, 0.773, 0.66, 2.23), NONE, NONE),
};

/* Kunz and Wagner, J. Chem. Eng. Data 57, 3032 (2012): GERG-2008. */
static const co2_power_terms ch4_c2h6_power[] = {
    POWERS(POWER(-0.00080926050298746, 3, 0.65, 0), POWER(-0.00075381925080059, 4, 1.55, 0), NONE,
           NONE),
};
static const co2_bell_terms ch4_c2h6_bell[] = {
    BELLS(GERG(-0.041618768891219, 1, 3.1, 1, 0.5, 1, 0.5),
          GERG(-0.23452173681569, 2, 5.9, 1, 0.5, 1, 0.5),
          GERG(0.14003840584586, 2, 7.05, 1, 0.5, 1, 0.5),
          GERG(0.063281744807738, 2, 3.35, 0.875, 0.5, 1.25, 0.5)),
    BELLS(GERG(-0.034660425848809, 2, 1.2, 0.75, 0.5, 1.5, 0.5),
          GERG(-0.23918747334251, 2, 5.8, 0.5, 0.5, 2, 0.5),
          GERG(0.0019855255066891, 2, 2.7, 0, 0.5, 3, 0.5),
          GERG(6.1777746171555, 3, 0.45, 0, 0.5, 3, 0.5)),
    BELLS(GERG(-6.9575358271105, 3, 0.55, 0, 0.5, 3, 0.5),
          GERG(1.0630185306388, 3, 1.95, 0, 0.5, 3, 0.5), NONE, NONE),
};

/* Kunz and Wagner, J. Chem. Eng. Data 57, 3032 (2012): GERG-2008. */
static const co2_power_terms ch4_c3h8_power[] = {
    POWERS(POWER(0.013746429958576, 3, 1.85, 0), POWER(-0.0074425012129552, 3, 3.95, 0),
           POWER(-0.0045516600213685, 4, 0, 0), POWER(-0.0054546603350237, 4, 1.85, 0)),
    POWERS(POWER(0.0023682016824471, 4, 3.85, 0), NONE, NONE, NONE),
};
static const co2_bell_terms ch4_c3h8_bell[] = {
    BELLS(GERG(0.18007763721438, 1, 5.25, 0.25, 0.5, 0.75, 0.5),
          GERG(-0.44773942932486, 1, 3.85, 0.25, 0.5, 1, 0.5),
          GERG(0.0193273748882, 1, 0.2, 0, 0.5, 2, 0.5),
          GERG(-0.30632197804624, 2, 6.5, 0, 0.5, 3, 0.5)),
};

/* Kunz and Wagner, J. Chem. Eng. Data 57, 3032 (2012): GERG-2008. */
static const co2_power_terms alkanes_power[] = {
    POWERS(POWER(2.5574776844118, 1, 1, 0), POWER(-7.9846357136353, 1, 1.55, 0),
           POWER(4.7859131465806, 1, 1.7, 0), POWER(-0.73265392369587, 2, 0.25, 0)),
    POWERS(POWER(1.3805471345312, 2, 1.35, 0), POWER(0.28349603476365, 3, 0, 0),
           POWER(-0.49087385940425, 3, 1.25, 0), POWER(-0.10291888921447, 4, 0, 0)),
    POWERS(POWER(0.11836314681968, 4, 0.7, 0), POWER(5.5527385721943e-05, 4, 5.4, 0), NONE, NONE),
};

const co2_terms co2_departure_terms[CO2_DEPARTURE_COUNT] = {
    [CO2_DEPARTURE_N2_CO2] = POWER_AND_BELL(n2_co2),
    [CO2_DEPARTURE_CO2_AR] = POWER_AND_BELL(co2_ar),
    [CO2_DEPARTURE_CO2_H2] = POWER_AND_BELL(co2_h2),
    [CO2_DEPARTURE_CH4_CO2] = POWER_AND_BELL(ch4_co2),
    [CO2_DEPARTURE_CO2_CO] = POWER_AND_BELL(co2_co),
    [CO2_DEPARTURE_N2_H2] = POWER_AND_BELL(n2_h2),
    [CO2_DEPARTURE_CH4_N2] = POWER_AND_BELL(ch4_n2),
    [CO2_DEPARTURE_N2_C2H6] = POWER_AND_BELL(n2_c2h6),
    [CO2_DEPARTURE_HE_AR] = POWER_AND_BELL(he_ar),
    [CO2_DEPARTURE_CH4_H2] = POWER_AND_BELL(ch4_h2),
    [CO2_DEPARTURE_CO_H2] = POWER_AND_BELL(co_h2),
    [CO2_DEPARTURE_CH4_C2H6] = POWER_AND_BELL(ch4_c2h6),
    [CO2_DEPARTURE_CH4_C3H8] = POWER_AND_BELL(ch4_c3h8),
    [CO2_DEPARTURE_ALKANES] = POWER_ONLY(alkanes),
};
