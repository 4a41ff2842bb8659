/* Units as people type and paste them. */
#include <stdio.h>
#include <string.h>

#include "functions/support/sheet.h"

/* Formulas from public reports of refused units. The values are CoolProp 8.1's, to 1e-6. */
static const struct {
    const char *formula;
    double value;
} reported[] = {
    {"CO2_RHO_TP(300; '50 kgf/cm2')", 124.367381},
    {"CO2_RHO_TP(300; 50; 'kg/cm2g')", 128.595701},
    {"CO2_RHO_TP(300; '50 ata')", 124.367381},
    {"CO2_RHO_TP(300; '950 hPa')", 1.68396104},
    {"CO2_RHO_TP(300; 760; 'mmHg')", 1.79663635},
    {"CO2_RHO_TP(300; '29.92 inHg')", 1.79656052},
    {"CO2_RHO_TP(300; '10 N/mm2')", 801.616342},
    {"CO2_RHO_TP(300; '100 bar abs')", 801.616342},
    {"CO2_RHO_TP('26.85 degrees C'; '１００ bar')", 801.616342},
    {"CO2_RHO_TP(26.85; 100; 'deg C g/cc')", 0.801616342},
    {"CO2_PROP('D'; 'T'; 2; 'Q'; 0; 'F lb/gal')", 8.47905741},
    {"CO2_RHO_TP(295; 60; 'psig Patm=12.5psia')", 9.21009113},
};

START_TEST(reported_formulas_give_coolprops_values)
{
    assert_close(sheet_number("%s", reported[_i].formula), reported[_i].value, 1e-6);
}
END_TEST

/* In SI units, by the definitions behind the factors of NIST SP 811, appendix B. */
#define ATM 101325.0
#define KGF_PER_CM2 98066.5
#define MMHG 133.322387415
#define PSI 6894.757293168
#define CALORIE 4.1868

/* The SI value is the number times `factor`, plus `offset`. A | divides the spellings. */
static const struct {
    const char *name;
    double factor, offset;
    const char *spellings;
} units[] = {
    {"T", 1, 273.15,
     "deg C|deg. C|degree C|degrees C|Degrees Celsius|centigrade|oC|OC|o C|° C|⁰C|ºC|ᵒC|℃|Ｃ|゜Ｃ"},
    {"T", 1 / 1.8, 459.67 / 1.8, "deg F|degrees Fahrenheit|oF|⁰F|° F"},
    {"T", 1 / 1.8, 0, "deg R|degrees Rankine|oR"},
    {"T", 1, 0, "deg K|degrees Kelvin|oK|Ｋ"},
    {"P", 1, 0, "N/m2|N/m²|N/㎡|㎩|pascal|Pa abs|Pa(a)"},
    {"P", 100, 0, "hPa|㍱|millibar|mbara|mbar abs"},
    {"P", 1e3, 0, "kN/m2|㎪|kPa absolute|ｋＰａ"},
    {"P", 1e5, 0, "bar a|bar (a)|bar abs|bar abs.|bar absolute|bara abs|㍴|ｂａｒ"},
    {"P", 1e6, 0, "N/mm2|N/mm^2|N/㎟|MN/m2|㎫|mPa|MPa (abs)"},
    {"P", 1e8, 0, "kbar"},
    {"P", 1e9, 0, "GPa|㎬"},
    {"P", PSI, 0, "psi a|psi absolute|psia abs|lbf/in2|lb/in²"},
    {"P", KGF_PER_CM2, 0, "kgf/cm2|kgf/cm²|kg/cm2|kg/cm2a|kg/cm2 abs|kp/cm2|ata|㎏/㎠|㎏f／㎠"},
    {"P", MMHG, 0, "mmHg|mm Hg|mm Hg abs|㎜Hg"},
    {"P", ATM / 760, 0, "torr|Torr abs"},
    {"P", 25.4 * MMHG, 0, "inHg|in Hg|in. Hg|inHgA"},
    {"P", 1, ATM, "Pa(g)|Pa gauge|N/m2 g"},
    {"P", 100, ATM, "mbarg|mbar g|hPa gauge"},
    {"P", 1e3, ATM, "kPag|kPa g|kPa gage"},
    {"P", 1e5, ATM, "barg|bar g|bar (g)|bar gauge|bar gage|barg gauge|ｂａｒ（ｇ）"},
    {"P", 1e6, ATM, "MPag|MPa G|㎫G|N/mm2 gauge"},
    {"P", 1e8, ATM, "kbarg"},
    {"P", 1e9, ATM, "GPa gauge"},
    {"P", ATM, ATM, "atm gauge"},
    {"P", PSI, ATM, "psig|psi g|psi gauge|lbf/in2 gage"},
    {"P", KGF_PER_CM2, ATM, "kg/cm2g|kg/cm2 g|kgf/cm²G|kgf/cm2 (g)|kp/cm2 gauge|atü"},
    {"P", MMHG, ATM, "mmHg(g)|mm Hg gauge"},
    {"P", ATM / 760, ATM, "torr gauge"},
    {"P", 25.4 * MMHG, ATM, "inHg g"},
    {"D", 1e3, 0, "g/cc|g/㏄|t/m3|tonne/m3|kg/dm3|kg/litre|kg/ℓ"},
    {"D", 1, 0, "g/dm3|㎏/㎥|kg / m3|ｋｇ／ｍ３"},
    {"D", 0.45359237 / 3.785411784e-3, 0, "lb/gal|lbm/gal|lb/gal (US)|lb/gal(US)|lb/US gal"},
    {"Dmolar", 453.59237 / 0.028316846592, 0, "lb-mole/ft3|lb mol/ft3"},
    {"Dmolar", 1e3, 0, "mol/l|kgmole/m3|gmol/liter"},
    {"VS", 1e-3, 0, "ml/g|cc/g|dm3/kg"},
    {"VM", 1e-6, 0, "cc/mol"},
    {"VM", 0.028316846592 / 453.59237, 0, "ft3/lb-mole"},
    {"H", 1e3 * CALORIE, 0, "cal/g|㎉/㎏"},
    {"H", 1e6 * CALORIE, 0, "kcal/g"},
    {"Hmolar", CALORIE, 0, "cal/mol|kcal/kmol"},
    {"Hmolar", 1e3 * CALORIE, 0, "kcal/mol"},
    {"Hmolar", 2.326, 0, "Btu/lb-mole|Btu/lb mol"},
    {"Hmolar", 1, 0, "kJ/kgmole"},
    {"S", 1e3, 0, "J/g*K|J/g-C|kJ/kg-degC|kJ/(kg deg C)|kJ/kg.oC|kJ/kg / K"},
    {"S", 1e3 * CALORIE, 0, "cal/g*K|cal/g-C|Btu/lbm*R|Btu/lb-degF"},
    {"S", 1e6 * CALORIE, 0, "kcal/g*K"},
    {"Smolar", 1, 0, "J/mol*K|J/mol-C|kJ/kgmole-C"},
    {"Smolar", CALORIE, 0, "cal/mol*K|kcal/kmol-K|kcal/kgmole-C|Btu/lb-mole*R"},
    {"Smolar", 1e3 * CALORIE, 0, "kcal/mol*K"},
    /* From here on they cannot be inputs. */
    {"W", 0.44704, 0, "mph"},
    {"W", 1, 0, "㎧"},
    {"MU", 1, 0, "Pa*s|Pa s"},
    {"MU", 1e-3, 0, "mPa s|centipoise"},
    {"MU", 1e-6, 0, "uPa*s|µPa s"},
    {"MU", 0.45359237 / 0.3048, 0, "lbm/ft*s|lb/ft s"},
    {"K", 1, 0, "W/m*K|W/m K|W/m deg C"},
    {"K", CALORIE / 3.6, 0, "kcal/(h m K)|kcal/h-m-C|kcal/m.h.K|kcal/m h C"},
    {"K", 1055.05585262 * 1.8 / 3600 / 0.3048, 0, "Btu/h ft F|Btu/ft-h-F|Btu/ft-hr-degF"},
    {"SIGMA", 1e-3, 0, "dyne/cm"},
    {"SIGMA", 4.4482216152605 / 0.3048, 0, "lb/ft"},
    {"SIGMA", 4.4482216152605 / 0.0254, 0, "lb/in|lbf/in"},
};

#define SATURATED "'T'; '280 K'; 'Q'; 1"

static void check_spelling(const char *name, const char *unit, double expected, bool as_input)
{
    assert_close(sheet_number("CO2_PROP('%s'; " SATURATED "; '%s')", name, unit), expected, 1e-11);
    assert_close(sheet_number("CO2_PROP('%s'; " SATURATED "; 'why %s triple')", name, unit),
                 expected, 1e-11);
    assert_close(sheet_number("CO2_PROP('%s (%s)'; " SATURATED ")", name, unit), expected, 1e-11);
    if (as_input) {
        const char *other = name[0] == 'T' || name[0] == 'P' ? "'Q'; 1" : "'P'; '41.6 bar'";
        const double si = sheet_number("CO2_PROP('%s'; " SATURATED "; 'SI')", name);
        assert_close(sheet_number("CO2_PROP('%s'; %s; '%s'; '%.17g %s'; 'SI')", name, other, name,
                                  expected, unit),
                     si, 1e-9);
    }
}

START_TEST(every_spelling_has_the_size_of_its_definition)
{
    const char *name = units[_i].name;
    const double si = sheet_number("CO2_PROP('%s'; " SATURATED "; 'SI')", name);
    const bool as_input = strchr("WMK", name[0]) == NULL && strcmp(name, "SIGMA") != 0;
    for (const char *next = units[_i].spellings; *next; next += strspn(next, "|")) {
        char unit[64];
        next += snprintf(unit, sizeof unit, "%.*s", (int)strcspn(next, "|"), next);
        check_spelling(name, unit, (si - units[_i].offset) / units[_i].factor, as_input);
    }
}
END_TEST

/* In a word among the options, in a text and in a heading; and only on gauge pressures. */
START_TEST(patm_bears_on_every_gauge_unit)
{
    char unit[64];
    const char *spellings = units[_i].spellings;
    snprintf(unit, sizeof unit, "%.*s", (int)strcspn(spellings, "|"), spellings);
    const double number = (5e6 - (units[_i].offset > 0 ? 8e4 : 0)) / units[_i].factor;
    assert_close(sheet_number("CO2_PROP('P'; 'T'; 350; 'P'; '50 bar'; '%s Patm=80kPa')", unit),
                 number, 1e-11);
    assert_close(sheet_number("CO2_PROP('P (%s)'; 'T'; 350; 'P'; 50; 'Patm=80kPa')", unit), number,
                 1e-11);
    assert_close(
        sheet_number("CO2_PROP('P (Pa)'; 'T'; 350; 'P'; %.17g; 'Patm=80kPa %s')", number, unit),
        5e6, 1e-11);
    assert_close(
        sheet_number("CO2_PROP('P'; 'T'; 350; 'P'; '%.17g %s'; 'Patm=80kPa')", number, unit), 50,
        1e-11);
}
END_TEST

#define AMBIENT(options) "CO2_PROP('P'; 'T'; 300; 'P'; '0 barg'; '" options "')"

static const sheet_case atmosphere[] = {
    {AMBIENT("Patm=0.95bar"), "0.950000000", NULL},
    {AMBIENT("PATM = 950 hPa"), "0.950000000", NULL},
    {AMBIENT("Patm=0,95bar,K"), "0.950000000", NULL},
    {AMBIENT("K; Patm=95 000 Pa abs; IIR"), "0.950000000", NULL},
    {AMBIENT("Ｐａｔｍ＝９５㎪，Ｋ"), "0.950000000", NULL},
    {AMBIENT("Patm=700 mm Hg torr"), "700.0001", NULL},
    {AMBIENT("Patm=95kPa Patm=950mbar"), "0.950000000", NULL},
    {AMBIENT("Patm=95kPa Patm=96kPa"), "#VALUE!", "given twice"},
    {AMBIENT("psig Patm=1.013"), "#VALUE!", "needs a number and a unit of absolute pressure"},
    {AMBIENT("Patm=0.95; kPa"), "#VALUE!", "needs a number and a unit"},
    {AMBIENT("Patm=12.5psig"), "#VALUE!", "absolute pressure"},
    {AMBIENT("Patm=1 bar g"), "#VALUE!", "absolute pressure"},
    {AMBIENT("Patm=20 C"), "#VALUE!", "absolute pressure"},
    {AMBIENT("Patm="), "#VALUE!", "needs a number"},
    {AMBIENT("Patm 1 bar"), "#VALUE!", "with an equals sign"},
    {AMBIENT("Patm=1,013bar"), "#VALUE!", "could mean 1013 or 1.013."},
    {AMBIENT("Patm=0bar"), "#VALUE!", "above 0"},
    {AMBIENT("Patm=-1bar"), "#VALUE!", "above 0"},
    {AMBIENT("Patm=1e308bar"), "#VALUE!", "finite"},
    {"CO2_RHO_TP(300; -1; 'barg Patm=0.9bar')", "#NUM!", "P = -1 barg must be above -0.9 barg."},
    {"CO2_TSAT('80 barg'; 'Patm=0.9bar')", "#NUM!", "outside 4.27964 to 72.873 barg."},
    {"CO2_CONST('Pc'; 'barg Patm=0.9bar')", "72.87298", NULL},
    /* A difference has no offset. The value is that in test_units.c. */
    {"CO2_PROP('JT'; 'T'; 313.15; 'P'; 99.1; 'barg Patm=0.9bar')", "0.265963", NULL},
};
SHEET_TEST(atmosphere)

/* 313.15 K and 100 bar, with the values of test_units.c. */
#define STATE "'T'; '313.15 K'; 'P'; '100 bar'"
#define WITH(options) "CO2_PROP('T,P,CP'; " STATE "; '" options "')"

static const sheet_case phrases[] = {
    {WITH("deg C bar g"), "{40.0000, 98.98675, 5.65745}", NULL},
    {WITH("bar g deg C mPa s"), "{40.0000, 98.98675, 5.65745}", NULL},
    {WITH("mPa s bar g/cc"), "{313.150, 100.000, 5.65745}", NULL},
    {WITH("℃、㎫"), "{40.0000, 10.0000, 5.65745}", NULL},
    {WITH("lb/gal (US)"), "{313.150, 100.000, 5.65745}", NULL},
    {WITH("lb/gal, US"), "{104.000, 1450.38, 1.35126}", NULL},
    {WITH("US lb/gal"), "{104.000, 1450.38, 1.35126}", NULL},
    /* Words that each mean something alone stay apart, also beside a phrase. */
    {WITH("kJ/kg C"), "{40.0000, 100.000, 5.65745}", NULL},
    {WITH("kJ/kg deg C"), "{40.0000, 100.000, 5.65745}", NULL},
    {WITH("K Pa mPa s"), "{313.150, 1.00000e7, 5.65745}", NULL},
    {WITH("Btu/lb F bar g"), "{104.000, 98.98675, 1.35126}", NULL},
    {WITH("bar g (US)"), "{104.000, 98.98675, 1.35126}", NULL},
    {WITH("Btu/lb R bar g"), "#VALUE!", "could be one unit or two"},
    {WITH("Btu/lb deg R"), "#VALUE!", "could be one unit or two"},
    {"CO2_RHO_TP('３１３．１５'; '１０，０００，０００　Ｐａ')", "628.612", NULL},
    {"CO2_PSAT('－２０ ℃')", "19.696", NULL},
    {"CO2_PROP('Ｄ，Ｈ'; " STATE ")", "{628.612, 233.007}", NULL},
};
SHEET_TEST(phrases)

static const sheet_case near_misses[] = {
    {WITH("lb/gal US"), "#VALUE!", "could be one option or two"},
    {WITH("lb/gal UK"), "#VALUE!", "The gallon is the US one."},
    {WITH("ton/m3"), "#VALUE!", "Write t/m3"},
    {WITH("psia gauge"), "#VALUE!", "that does not say otherwise"},
    {WITH("barg abs"), "#VALUE!", "that does not say otherwise"},
    {WITH("bar, gauge"), "#VALUE!", "straight after a unit of pressure"},
    {WITH("gauge bar"), "#VALUE!", "straight after a unit of pressure"},
    {WITH("US gauge"), "#VALUE!", "straight after a unit of pressure"},
    {WITH("g Pa"), "#VALUE!", "\"g\" is not an option."},
    {WITH("C P"), "#VALUE!", "\"P\" is not an option."},
    {WITH("C m3/g"), "#VALUE!", "\"m3/g\" is not an option."},
    {WITH("kJ/kg - C"), "#VALUE!", "\"-\" is not an option."},
    {WITH("kJ/kg / C / bar"), "#VALUE!", "\"/\" is not an option."},
    {WITH("bar deg"), "#VALUE!", "write C, F, K or R"},
    {WITH("% of vapor"), "#VALUE!", "\"of\" is not an option."},
    {WITH("bar OR"), "#VALUE!", "\"OR\" is not an option."},
    {WITH("at"), "#VALUE!", "Write atm"},
    {WITH("K/MPa"), "#VALUE!", "follow the units of temperature and pressure"},
    {WITH("mmHg torr"), "#VALUE!", "contradict"},
    {WITH("lb/in bar"), "{313.150, 100.000, 5.65745}", NULL},
    {"CO2_RHO_TP(300; 50; 'lb/in')", "#VALUE!", "but P is a pressure"},
    {"CO2_RHO_TP(300; 50; 'lb/ft')", "#VALUE!", "but D is a density"},
    {"CO2_MU_TP(300; 50; 'lb/ft')", "#VALUE!", "but MU is a dynamic viscosity"},
    {"CO2_RHO_TP(300; '50 psia gauge')", "#VALUE!", "not a known unit of pressure"},
    {"CO2_RHO_TP(300; '50 ata g')", "#VALUE!", "not a known unit of pressure"},
    {"CO2_RHO_TP(300; '50 barg abs')", "#VALUE!", "not a known unit of pressure"},
    {"CO2_RHO_TP(300; '20 inHg vac')", "#VALUE!", "not a known unit of pressure"},
    {"CO2_RHO_TP(300; '50 kg')", "#VALUE!", "not a known unit of pressure"},
    {"CO2_RHO_TP(300; '50 deg bar')", "#VALUE!", "not a known unit of pressure"},
    {"CO2_RHO_TP('300 K gauge'; 50)", "#VALUE!", "not a known unit of temperature"},
    {"CO2_RHO_TP('30 degrees'; 50)", "#VALUE!", "not a known unit of temperature"},
    {"CO2_RHO_TP(300; '１，４５０')", "#VALUE!", "could mean 1450 or 1.45"},
};
SHEET_TEST(near_misses)

/* As the NIST Chemistry WebBook heads its columns. */
static const sheet_case headings[] = {
    {"CO2_PROP({'Temperature (C)', 'Pressure (MPa)', 'Density (mol/l)', 'Volume (l/mol)', "
     "'Internal Energy (kJ/kg)', 'Enthalpy (kJ/mol)', 'Entropy (J/g*K)', 'Cp (J/mol*K)', "
     "'Sound Spd. (ft/s)', 'Joule-Thomson (K/MPa)', 'Viscosity (uPa*s)', 'Therm. Cond. (W/m*K)', "
     "'Phase'}; " STATE "; 'IIR')",
     "{40.0000, 10.0000, 14.2834, 0.0700111, 297.134, 13.7769, 1.35626, 248.983, 885.468, 2.65963, "
     "47.6520, 0.0718666, 'supercritical'}",
     NULL},
    {"CO2_PROP('Volume (m3/kg), Joule-Thomson (F/psia), BETA [1/F], KT (1/Pa)'; " STATE ")",
     "{0.00159081, 0.0330075, 0.0185544, 1.20057e-07}", NULL},
    {"CO2_PROP('Surf. Tension (dyn/cm), Surf. Tension'; " SATURATED ")", "{3.27731, 0.00327731}",
     NULL},
    {"CO2_PROP('Sound Spd.;Therm. Cond.'; " STATE ")", "{269.891, 0.0718666}", NULL},
    {"CO2_PROP('T (C),T,VS (L/kg)'; " STATE "; 'F g/cc')", "{40.0000, 104.000, 1.59081}", NULL},
    {"CO2_PROP('D'; 'Temperature (C)'; 40; 'Pressure (MPa)'; {10, '100 bar'})",
     "{628.612, 628.612}", NULL},
    {"CO2_PROP('P'; 'T'; 313.15; 'Volume (l/mol)'; 0.0700111)", "100.00", NULL},
    {"CO2_CONST('Tc (°C)')", "30.9782", NULL},
    {"CO2_PROP('D'; 'T (K)'; 25; 'P'; 10)", "#NUM!", "T = 25 K is outside 80 to 1100 K.$"},
    {"CO2_PROP('Density (l, kg/m3)'; " SATURATED ")", "#VALUE!", "give Q = 0 or 1"},
    {"CO2_PROP('Density (bar)'; " STATE ")", "#VALUE!", "a unit of pressure, not of density"},
    {"CO2_PROP('Density (slug)'; " STATE ")", "#VALUE!", "not a known unit of density"},
    {"CO2_PROP('Hmolar (kJ/kg)'; " STATE ")", "#VALUE!", "per mole in one part"},
    {"CO2_PROP('JT (1/bar)'; " STATE ")", "#VALUE!", "as K/bar for JT"},
    {"CO2_PROP('BETA (1/bar)'; " STATE ")", "#VALUE!", "1/K for BETA"},
    {"CO2_PROP('Z (K/bar)'; " STATE ")", "#VALUE!", "it has no unit"},
    {"CO2_PROP('Volume'; " STATE ")", "#VALUE!", "Write VS"},
    {"CO2_PROP('T/K'; " STATE ")", "#VALUE!", "A unit goes in brackets"},
    {"CO2_PROP('D'; 'T'; 300; 'Cp (J/g*K)'; 1)", "#VALUE!", "cannot be an input"},
};
SHEET_TEST(headings)

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, reported_formulas_give_coolprops_values, 0, COUNT(reported));
    tcase_add_loop_test(tests, every_spelling_has_the_size_of_its_definition, 0, COUNT(units));
    for (int i = 0; i < COUNT(units); i++) {
        if (strcmp(units[i].name, "P") == 0) {
            tcase_add_loop_test(tests, patm_bears_on_every_gauge_unit, i, i + 1);
        }
    }
    ADD_SHEET_TEST(tests, atmosphere);
    ADD_SHEET_TEST(tests, phrases);
    ADD_SHEET_TEST(tests, near_misses);
    ADD_SHEET_TEST(tests, headings);
}
