/* The constants of EOS-CG-2021 (Neumann et al., Int. J. Thermophys. 44, 178, 2023), with ethane,
 * propane and helium added. All are second-hand, from the public transcriptions in CoolProp and
 * Clapeyron.jl. SI per mole. */
#ifndef CO2_EOS_CG_H
#define CO2_EOS_CG_H

#include "co2props/stream.h"
#include "equations/multiparameter/terms.h"
#include "thermo/point.h"

typedef struct {
    double molar_mass, gas_constant;
    double temperature, density;        /* the equation's reducing values */
    double critical_pressure, acentric; /* for starting values only */
} co2_component_constants;

extern const co2_component_constants co2_components[CO2_COMPONENT_COUNT];

/* CO2's is empty: Span–Wagner has a sum of its own. */
extern const co2_terms co2_component_terms[CO2_COMPONENT_COUNT];

/* Per mole. CO2's is on the library's zero; an impurity's zero has no meaning. */
co2_ideal_gas co2_component_ideal_gas(co2_component component, double temperature);

typedef enum {
    CO2_NO_DEPARTURE,
    CO2_DEPARTURE_N2_CO2,
    CO2_DEPARTURE_CO2_AR,
    CO2_DEPARTURE_CO2_H2,
    CO2_DEPARTURE_CH4_CO2,
    CO2_DEPARTURE_CO2_CO,
    CO2_DEPARTURE_N2_H2,
    CO2_DEPARTURE_CH4_N2,
    CO2_DEPARTURE_N2_C2H6,
    CO2_DEPARTURE_HE_AR,
    CO2_DEPARTURE_CH4_H2,
    CO2_DEPARTURE_CO_H2,
    CO2_DEPARTURE_CH4_C2H6,
    CO2_DEPARTURE_CH4_C3H8,
    CO2_DEPARTURE_ALKANES,
    CO2_DEPARTURE_COUNT
} co2_departure;

extern const co2_terms co2_departure_terms[CO2_DEPARTURE_COUNT];

/* The order of a pair matters: swapping it turns each β into 1/β. */
typedef struct {
    co2_component first, second;
    double beta_t, gamma_t, beta_v, gamma_v;
    double weight; /* F, of its departure function */
    co2_departure departure;
} co2_binary;

enum {
    CO2_BINARY_COUNT = CO2_COMPONENT_COUNT * (CO2_COMPONENT_COUNT - 1) / 2
};

extern const co2_binary co2_binaries[CO2_BINARY_COUNT];

#endif
