/* The components' constants and ideal gases, from the papers named in component_terms.c. */
#include <math.h>

#include "equations/eos_cg/eos_cg.h"
#include "equations/span_wagner/ideal_gas.h"

/* CO2's reducing density is the rounded one with which the mixtures were published, 3e-9 above
 * Span and Wagner's 467.6 kg/m³. */
const co2_component_constants co2_components[CO2_COMPONENT_COUNT] = {
    [CO2_CARBON_DIOXIDE] = {0.0440098, 8.31451, 304.1282, 10624.9063, 7377300, 0.22394},
    [CO2_NITROGEN] = {0.02801348, 8.31451, 126.192, 11183.9, 3395800, 0.0372},
    [CO2_OXYGEN] = {0.0319988, 8.31434, 154.581, 13630, 5043000, 0.0222},
    [CO2_ARGON] = {0.039948, 8.31451, 150.687, 13407.4296585561, 4863000, -0.00219},
    [CO2_HYDROGEN] = {0.00201588, 8.314472, 33.145, 15508, 1296400, -0.219},
    [CO2_METHANE] = {0.0160428, 8.31451, 190.564, 10139.128, 4599200, 0.01142},
    [CO2_CARBON_MONOXIDE] = {0.0280101, 8.314472, 132.86, 10850, 3494000, 0.0497},
    [CO2_HYDROGEN_SULFIDE] = {0.03408088, 8.314472, 373.1, 10190, 9000000, 0.1005},
    [CO2_SULFUR_DIOXIDE] = {0.0640638, 8.3144621, 430.64, 8078, 7886588, 0.25613},
    [CO2_ETHANE] = {0.03006904, 8.314472, 305.322, 6856.886685, 4872200, 0.099},
    [CO2_PROPANE] = {0.04409562, 8.314472, 369.89, 5000, 4251200, 0.1521},
    [CO2_HELIUM] = {0.004002602, 8.3144598, 5.1953, 17383.7, 228326, -0.38354},
};

enum {
    MAX_POWERS = 3,
    MAX_MODES = 5
};

/* α° = ln δ + logarithm × ln τ + Σ n τ^t + Σ n ln(1 − exp(−t τ)), less the two terms that only set
 * the zeros. Each list ends where n is 0. */
typedef struct {
    double logarithm;
    struct {
        double n, t;
    } power[MAX_POWERS], mode[MAX_MODES];
} ideal_terms;

static const ideal_terms IDEAL[CO2_COMPONENT_COUNT] = {
    [CO2_NITROGEN] = {.logarithm = 2.5,
                      .power = {{-0.0001934819, -1}, {-1.247742e-05, -2}, {6.678326e-08, -3}},
                      .mode = {{1.012941, 26.657878470901483}}},
    [CO2_OXYGEN] = {.logarithm = 2.51808732,
                    .mode = {{1.02323928, 14.5316979447668},
                             {0.784357918, 72.8419165356674},
                             {0.00337183363, 7.7710849975094},
                             {-0.0170864084, 0.446425786480874},
                             {0.0463751562, 34.4677188658373}}},
    [CO2_ARGON] = {.logarithm = 1.5},
    [CO2_HYDROGEN] = {.logarithm = 1.5,
                      .mode = {{1.616, 16.020515914919294},
                               {-0.4117, 22.658017800573237},
                               {-0.792, 60.00905113893498},
                               {0.758, 74.94343038165636},
                               {1.217, 206.93920651682}}},
    [CO2_METHANE] = {.logarithm = 3.0016,
                     .mode = {{0.008449, 3.4004324006632944},
                              {4.6942, 10.269515753237759},
                              {3.4865, 20.439327470036314},
                              {1.6572, 29.937448836086567},
                              {1.4115, 79.1335194475347}}},
    [CO2_CARBON_MONOXIDE] = {.logarithm = 2.5,
                             .power = {{-9.111274701235156e-05, -1.5}},
                             .mode = {{1.0128, 23.25003763359927}}},
    [CO2_HYDROGEN_SULFIDE] = {.logarithm = 3,
                              .power = {{-0.002753352822675789, -1.5}},
                              .mode = {{1.1364, 4.886089520235862}, {1.9721, 10.62717770034843}}},
    [CO2_SULFUR_DIOXIDE] = {.logarithm = 3,
                            .power = {{-0.0159272204, -1}},
                            .mode = {{1.0875, 1.8182240386401636}, {1.916, 4.328441389559726}}},
    [CO2_ETHANE] = {.logarithm = 3.003039265,
                    .mode = {{1.117433359, 1.409105233},
                             {3.467773215, 4.009917071},
                             {6.94194464, 6.596709834},
                             {5.970850948, 13.97981027}}},
    [CO2_PROPANE] =
        {.logarithm = 3,
         .mode = {{3.043, 1.062478}, {5.874, 3.344237}, {9.337, 5.363757}, {7.922, 11.762957}}},
    [CO2_HELIUM] = {.logarithm = 1.5},
};

static co2_ideal_gas by_formula(co2_component component, double temperature)
{
    const ideal_terms *terms = &IDEAL[component];
    const double tau = co2_components[component].temperature / temperature;
    const double log_tau = log(tau);
    double a = (terms->logarithm + 1) * log_tau; /* at constant P, δ goes as τ */
    double t = terms->logarithm;
    double cv = terms->logarithm;
    for (int i = 0; i < MAX_POWERS && terms->power[i].n != 0; i++) {
        const double exponent = terms->power[i].t;
        const double value = terms->power[i].n * exp(exponent * log_tau);
        a += value;
        t += value * exponent;
        cv -= value * exponent * (exponent - 1);
    }
    for (int i = 0; i < MAX_MODES && terms->mode[i].n != 0; i++) {
        const double x = terms->mode[i].t * tau;
        const double e = exp(-x);
        a += terms->mode[i].n * log(1 - e);
        t += terms->mode[i].n * x * e / (1 - e);
        cv += terms->mode[i].n * x * x * e / ((1 - e) * (1 - e));
    }
    const double r = co2_components[component].gas_constant;
    return (co2_ideal_gas){r * temperature * (1 + t), r * (t - a), r * (1 + cv)};
}

co2_ideal_gas co2_component_ideal_gas(co2_component component, double temperature)
{
    if (component != CO2_CARBON_DIOXIDE) {
        return by_formula(component, temperature);
    }
    const co2_ideal_gas gas = co2_ideal_gas_at(temperature);
    return (co2_ideal_gas){gas.enthalpy * CO2_MOLAR_MASS, gas.entropy * CO2_MOLAR_MASS,
                           gas.cp * CO2_MOLAR_MASS};
}

double co2_component_molar_mass(co2_component component)
{
    return (unsigned)component < CO2_COMPONENT_COUNT ? co2_components[component].molar_mass : NAN;
}
