/* The option words other than units. */
#include "vocabulary/options.h"

static const co2_word words[] = {
    {"ashrae", CO2_OPTION_ZERO, CO2_ZERO_ASHRAE},
    {"extrapolate", CO2_OPTION_EXTRAPOLATE, true},
    {"gas", CO2_OPTION_PHASE, CO2_BRANCH_VAPOR},
    {"iir", CO2_OPTION_ZERO, CO2_ZERO_IIR},
    {"liquid", CO2_OPTION_PHASE, CO2_BRANCH_LIQUID},
    {"model=ag", CO2_OPTION_MODEL, CO2_MODEL_AG},
    {"model=ag0", CO2_OPTION_MODEL, CO2_MODEL_AG0},
    {"model=exprk", CO2_OPTION_MODEL, CO2_MODEL_EXPRK},
    {"model=ideal", CO2_OPTION_MODEL, CO2_MODEL_IDEAL},
    {"model=lk", CO2_OPTION_MODEL, CO2_MODEL_LK},
    {"model=mh", CO2_OPTION_MODEL, CO2_MODEL_MH},
    {"model=pr", CO2_OPTION_MODEL, CO2_MODEL_PR},
    {"model=rk", CO2_OPTION_MODEL, CO2_MODEL_RK},
    {"model=srk", CO2_OPTION_MODEL, CO2_MODEL_SRK},
    {"model=sw", CO2_OPTION_MODEL, CO2_MODEL_SW},
    {"model=vdw", CO2_OPTION_MODEL, CO2_MODEL_VDW},
    {"model=virial", CO2_OPTION_MODEL, CO2_MODEL_VIRIAL},
    {"molar", CO2_OPTION_BASIS, CO2_MOLAR_BASIS},
    {"raw", CO2_OPTION_RAW, true},
    {"si", CO2_OPTION_UNIT_SET, CO2_UNITS_SI},
    {"solid", CO2_OPTION_PHASE, CO2_BRANCH_SOLID},
    {"sw", CO2_OPTION_ZERO, CO2_ZERO_SW},
    {"triple", CO2_OPTION_ZERO, CO2_ZERO_TRIPLE},
    {"us", CO2_OPTION_UNIT_SET, CO2_UNITS_US},
    {"vapor", CO2_OPTION_PHASE, CO2_BRANCH_VAPOR},
    {"vapour", CO2_OPTION_PHASE, CO2_BRANCH_VAPOR},
    {"why", CO2_OPTION_WHY, true},
};

const co2_word_list co2_option_words = {words, CO2_COUNT(words)};

const co2_choice co2_choices[] = {
    {CO2_OPTION_UNIT_SET, CO2_UNITS_SI, "SI", "K, Pa, J/kg, m³/mol and so on"},
    {CO2_OPTION_UNIT_SET, CO2_UNITS_US, "US", "°F, psia, lb/ft³, Btu/lb and so on"},
    {CO2_OPTION_BASIS, CO2_MOLAR_BASIS, "molar", "per mole, with the model's own molar mass"},
    {CO2_OPTION_ZERO, CO2_ZERO_TRIPLE, "triple",
     "h and s are 0 for saturated liquid at the triple point (the default)"},
    {CO2_OPTION_ZERO, CO2_ZERO_IIR, "IIR",
     "200 kJ/kg and 1 kJ/(kg·K) for saturated liquid at 0 °C, as in NIST's tables and CoolProp"},
    {CO2_OPTION_ZERO, CO2_ZERO_ASHRAE, "ASHRAE", "h and s are 0 for saturated liquid at −40 °C"},
    {CO2_OPTION_ZERO, CO2_ZERO_SW, "SW",
     "h and s are 0 for the ideal gas at 298.15 K and 1.01325 bar, as in Span and Wagner's paper"},
    {CO2_OPTION_PHASE, CO2_BRANCH_LIQUID, "liquid", "the liquid, also where it is metastable"},
    {CO2_OPTION_PHASE, CO2_BRANCH_VAPOR, "vapor", "the vapour, also where it is metastable"},
    {CO2_OPTION_PHASE, CO2_BRANCH_SOLID, "solid", "dry ice, also where it is metastable"},
    {CO2_OPTION_MODEL, CO2_MODEL_SW, "model=SW", "Span–Wagner, the reference (the default)"},
    {CO2_OPTION_MODEL, CO2_MODEL_IDEAL, "model=IDEAL", "the ideal gas"},
    {CO2_OPTION_MODEL, CO2_MODEL_VIRIAL, "model=VIRIAL", "the second virial coefficient"},
    {CO2_OPTION_MODEL, CO2_MODEL_VDW, "model=VDW", "van der Waals"},
    {CO2_OPTION_MODEL, CO2_MODEL_RK, "model=RK", "Redlich–Kwong"},
    {CO2_OPTION_MODEL, CO2_MODEL_SRK, "model=SRK", "Soave–Redlich–Kwong"},
    {CO2_OPTION_MODEL, CO2_MODEL_PR, "model=PR", "Peng–Robinson"},
    {CO2_OPTION_MODEL, CO2_MODEL_EXPRK, "model=EXPRK", "Exp-RK"},
    {CO2_OPTION_MODEL, CO2_MODEL_MH, "model=MH", "Martin–Hou"},
    {CO2_OPTION_MODEL, CO2_MODEL_LK, "model=LK", "Lee–Kesler"},
    {CO2_OPTION_MODEL, CO2_MODEL_AG, "model=AG",
     "Altunin–Gadetskii with its critical-region blend"},
    {CO2_OPTION_MODEL, CO2_MODEL_AG0, "model=AG0", "Altunin–Gadetskii, the analytic part alone"},
    {CO2_OPTION_EXTRAPOLATE, true, "extrapolate",
     "go past a model's stated range, as far as it is defined"},
    {CO2_OPTION_RAW, true, "raw",
     "a pressure function's bare equation, also inside its two-phase region"},
    {CO2_OPTION_WHY, true, "why", "where the result would be an error, give the reason as text"},
};

const size_t co2_choice_count = CO2_COUNT(co2_choices);

const co2_refusal co2_option_refusals[] = {
    {" co2 r744 carbondioxide heos::co2 heos::carbondioxide ",
     "The fluid is always CO2. For the units and zero of CoolProp's PropsSI, write SI IIR."},
    {" s h ft w/m mw/m lb/ft btu/h ", "Write a unit without spaces, as Pa.s or W/(m.K)."},
    {" g a gauge abs absolute ",
     "Write barg or psig for gauge pressure; bar and psi are absolute."},
    {" deg degrees ", "Write C or degC, F or degF."},
    {" mass ", "The mass basis is the default and has no word."},
    {" supercritical ", "A supercritical state needs no phase word."},
    {NULL, NULL},
};

const char *co2_choice_word(co2_option option, unsigned value)
{
    for (size_t i = 0; i < co2_choice_count; i++) {
        if (co2_choices[i].option == option && co2_choices[i].value == value) {
            return co2_choices[i].word;
        }
    }
    return "";
}

const char *co2_usual_objection(co2_option option)
{
    return option == CO2_OPTION_RAW ? "that is for the pressure functions, such as CO2_PSRK."
                                    : "it cannot heed it.";
}
