/* CO2_CONST: the fixed points of Span and Wagner's equation. */
#include "co2props/constants.h"

#include "plan/family.h"

#define GAS_CONSTANT (CO2_MOLAR_GAS_CONSTANT / CO2_MOLAR_MASS)

enum {
    TC,
    PC,
    DC,
    ZC,
    TT,
    PT,
    M,
    R,
    OMEGA,
    CONSTANT_COUNT
};

static const co2_variable constants[CONSTANT_COUNT] = {
    [TC] = {"Tc", "critical temperature", CO2_AS_TEMPERATURE, CO2_NO_PROPERTY},
    [PC] = {"Pc", "critical pressure", CO2_AS_PRESSURE, CO2_NO_PROPERTY},
    [DC] = {"Dc", "critical density", CO2_AS_DENSITY, CO2_NO_PROPERTY},
    [ZC] = {"Zc", "critical compressibility factor", CO2_AS_PURE_NUMBER, CO2_NO_PROPERTY},
    [TT] = {"Tt", "triple-point temperature", CO2_AS_TEMPERATURE, CO2_NO_PROPERTY},
    [PT] = {"Pt", "triple-point pressure", CO2_AS_PRESSURE, CO2_NO_PROPERTY},
    [M] = {"M", "molar mass", CO2_AS_MOLAR_MASS, CO2_NO_PROPERTY},
    [R] = {"R", "gas constant; per mole with the option molar", CO2_AS_ENTROPY, CO2_NO_PROPERTY},
    [OMEGA] = {"omega", "acentric factor", CO2_AS_PURE_NUMBER, CO2_NO_PROPERTY},
};

static const co2_word names[] = {
    {"acentric", OMEGA, 0},
    {"dc", DC, 0},
    {"m", M, 0},
    {"molar_mass", M, 0},
    {"molarmass", M, 0},
    {"molemass", M, 0},
    {"mw", M, 0},
    {"omega", OMEGA, 0},
    {"p_critical", PC, 0},
    {"p_triple", PT, 0},
    {"pc", PC, 0},
    {"pcrit", PC, 0},
    {"pt", PT, 0},
    {"ptriple", PT, 0},
    {"r", R, 0},
    {"rhoc", DC, 0},
    {"rhocrit", DC, 0},
    {"rhomass_critical", DC, CO2_MASS_BASIS},
    {"rhomolar_critical", DC, CO2_MOLAR_BASIS},
    {"t_critical", TC, 0},
    {"t_triple", TT, 0},
    {"tc", TC, 0},
    {"tcrit", TC, 0},
    {"tt", TT, 0},
    {"ttriple", TT, 0},
    {"zc", ZC, 0},
};

static const co2_refusal refusals[] = {
    {" gas_constant ", "Write R, with the option molar for the value per mole."},
    {" a c i l o v ", "CoolProp's letters are properties of a state: use CO2_PROP."},
    {NULL, NULL},
};

static const char *advise(const co2_key *name)
{
    if (co2_find_word(&co2_property_vocabulary.names, name)) {
        return "That depends on the state: use CO2_PROP.";
    }
    const char *advice = co2_find_advice(refusals, name);
    return advice ? advice : co2_find_advice(co2_coolprop_refusals, name);
}

static const co2_vocabulary vocabulary = {
    .variables = constants,
    .count = CO2_COUNT(constants),
    .names = {names, CO2_COUNT(names)},
    .detail_is_basis = true,
    .advise = advise,
};

static const char *object_to(const co2_query *query, co2_option option)
{
    return option == CO2_OPTION_MODEL && query->settings.model != CO2_MODEL_SW
               ? "its values are Span–Wagner's."
               : NULL;
}

static co2_status compute(const co2_query *query, const double inputs[], co2_answer *answer)
{
    static const double values[CONSTANT_COUNT] = {
        [TC] = CO2_CRITICAL_TEMPERATURE,
        [PC] = CO2_CRITICAL_PRESSURE,
        [DC] = CO2_CRITICAL_DENSITY,
        [ZC] = CO2_CRITICAL_PRESSURE /
               (CO2_CRITICAL_DENSITY * GAS_CONSTANT * CO2_CRITICAL_TEMPERATURE),
        [TT] = CO2_TRIPLE_TEMPERATURE,
        [PT] = CO2_TRIPLE_PRESSURE,
        [M] = CO2_MOLAR_MASS,
        [R] = GAS_CONSTANT,
        [OMEGA] = CO2_ACENTRIC_FACTOR,
    };
    (void)inputs;
    for (size_t i = 0; i < query->output_count; i++) {
        answer->values[i] = values[query->outputs[i].index];
        answer->statuses[i] = CO2_OK;
    }
    return CO2_OK;
}

const co2_family co2_constant_family = {
    .options = CO2_USUAL_OPTIONS | 1U << CO2_OPTION_RAW,
    .object_to = object_to,
    .outputs = &vocabulary,
    .compute = compute,
};
