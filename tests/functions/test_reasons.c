/* Each kind of mistake: its error, and what `why` says about it. */
#include "functions/support/sheet.h"

static const sheet_case limits[] = {
    {"CO2_RHOLIQ(25)", "#NUM!", "T = 25 K is outside 218 to 302 K. For °C, add the option C.$"},
    {"CO2_RHOLIQ(100; 'F')", "#NUM!", "T = 100 °F is outside -67.27 to 83.93 °F.$"},
    {"CO2_RHOLIQ('35 °C'; 'US')", "#NUM!", "T = 35 °C is outside -55.15 to 28.85 °C.$"},
    {"CO2_RHOLIQ(302.0000001)", "#NUM!", "T = 302.0000001 K is outside 218 to 302 K."},
    {"CO2_TSAT(5.17964)", "#NUM!", "P = 5.17964 bar is outside 5.179643 to"},
    {"CO2_ZSATP(75; 'barg')", "#NUM!", "P = 75 barg is outside 4.49075 to 69.254"},
    {"CO2_RHO_TP(300; -2; 'barg')", "#NUM!", "P = -2 barg must be above -1.01325 barg.$"},
    {"CO2_RHO_TP(400; '900 MPa')", "#NUM!", "P = 900 MPa is above the limit of 800 MPa."},
    {"CO2_RHO_TP(200; 1; 'model=PR')", "#NUM!", "216.592 to 1100 K for model=PR."},
    {"CO2_P_TRHO(1000; 1500)", "#NUM!", "kg/m³ at T = 1000 K."},
    {"CO2_P_TRHO(500; 2000)", "#NUM!", "limit of 1369.17 kg/m³ at T = 500 K."},
    {"CO2_T_PH(10; 1500; 'vapor')", "#NUM!", "add the option extrapolate"},
    {"CO2_RHO_TP(250; 5200; 'solid')", "#NUM!", "limit of 5000 bar"},
    {"CO2_P_TRHO(250; 1000; 'liquid')", "#NUM!", "must be above 0"},
    {"CO2_PROP('P'; 'T'; 300; 'VS'; -1)", "#NUM!", "VS = -1 m³/kg must be above 0"},
    {"CO2_PROP('P'; 'T'; 300; 'VM'; '1 cm3/mol')", "#NUM!", "VM = 1 cm³/mol is below the limit of"},
    {"CO2_PROP('P'; 'T'; 280; 'Q'; -0.1)", "#NUM!", "Q = -0.1 is outside 0 to 1.$"},
    {"CO2_T_PH(1; -900; 'IIR')", "#NUM!", "H = -900 kJ/kg is outside"},
    {"CO2_RHOVAP(280; 45)", "#NUM!", "P = 45 bar is outside 39.5"},
    {"CO2_HVAP(280; 39)", "#NUM!", "5 % around the saturation pressure at T = 280 K."},
    {"CO2_LK('Z'; 1; 1; 2)", "#NUM!", "omega = 2 is outside -0.4 to 1."},
    {"CO2_RHOLIQ('1e999')", "#NUM!", "T = infinity is outside every range."},
    {"CO2_PROP('T'; 'H'; -400; 'S'; 2)", "#NUM!", "has H = -400 kJ/kg and S = 2 kJ/(kg·K)."},
    {"CO2_RHO_TP(280; 1; 'liquid')", "#NUM!", "no liquid at T = 280 K and P = 1 bar"},
    {"CO2_RHO_TP(330; 500; 'liquid')", "#NUM!", "Above the critical temperature"},
    {"CO2_PROP('D'; 'T'; 280; 'Q'; 0.5; 'liquid')", "#NUM!", "no phase word is needed"},
    {"CO2_PROP('CV'; 'T'; 306; 'D'; 700; 'model=AG')", "#NUM!", "use model=AG0 or model=SW"},
    {"CO2_PROP('SIGMA'; 'T'; 280; 'P'; 100)", "#N/A", "give Q as an input"},
    {"CO2_MU_TP(300; 10; 'model=PR')", "#N/A", "model=PR does not give MU"},
};
SHEET_TEST(limits)

static const sheet_case hints[] = {
    {"CO2_RHOLIQ(280; 'C')", "#NUM!", "For K, write the option K in place of °C.$"},
    {"CO2_RHOLIQ(50)", "#NUM!", "For °F, add the option F.$"},
    {"CO2_RHOLIQ(303)", "#NUM!", "302 K. To go past the range, add the option extrapolate.$"},
    {"CO2_RHOLIQ(400)", "#NUM!", "302 K.$"},
    {"CO2_RHOLIQ('25 K')", "#NUM!", "302 K.$"},
    {"CO2_RHOLIQ(0)", "#NUM!", "A blank cell counts as 0 in Calc."},
    {"CO2_RHOLIQ({0, 0})", "{#NUM!, #NUM!}", "302 K. For °C"},
    {"CO2_RHOVAP(280; 0)", "#NUM!", "A blank cell counts as 0 in Calc.$"},
    {"CO2_RHOVAP(280; 4.161)", "#NUM!", "For MPa, add the option MPa."},
    {"CO2_RHOVAP(280; 603)", "#NUM!", "For psia, add the option psi."},
    {"CO2_RHOVAP(220; 5)", "#NUM!", "For barg, add the option barg."},
    {"CO2_RHOVAP(41.61; 280)", "#NUM!", "Are T and P swapped?"},
    {"CO2_RHO_TP(300; 101325)", "#NUM!", "For Pa, add the option Pa.$"},
    {"CO2_RHO_TP(25; 101325)", "#NUM!", "For °C, add the option C.$"},
    {"CO2_T_PH(100000; 507431)", "#NUM!", "add the options SI IIR.$"},
    {"CO2_T_PH(1; 507431)", "#NUM!", "add the option J/kg. Values from CoolProp need IIR as well."},
    {"CO2_T_PS(10; 2400; 'IIR')", "#NUM!", "For J/(kg·K), add the option J/kg.$"},
    {"CO2_T_PH(1; 1350)", "#NUM!", "For values from NIST or CoolProp, add the option IIR."},
    {"CO2_PSRK(313.15; 0.0000645)", "#NUM!", "For m³/mol, add the option m3/mol."},
    {"CO2_PSRK(313.15; 0.0645; 'cm3/mol')", "#NUM!", "write the option L/mol in place of cm³/mol"},
    {"CO2_P_TRHO(313.15; 14283)", "#NUM!", "For mol/m³, add the option mol/m3."},
    {"CO2_PROP('D'; 'T'; 280; 'Q'; 50)", "#NUM!", "For a percentage, add the option %."},
    {"CO2_PSAT(200)", "#NUM!", "Below the triple point, use CO2_PSUB.$"},
    {"CO2_TSUB(10)", "#NUM!", "Above the triple point, use CO2_TSAT.$"},
    {"CO2_TMELT(1)", "#NUM!", "Below the triple point, use CO2_TSUB.$"},
    {"CO2_PROP('D'; 'P'; 80; 'Q'; 0)", "#NUM!", "Above the critical point there is no saturation."},
    {"CO2_LK('Z'; 300; 1)", "#NUM!", "Tr is T/Tc"},
};
SHEET_TEST(hints)

static const sheet_case values[] = {
    {"CO2_RHO_TP(300; '1,450')", "#VALUE!", "P = \"1,450\" could mean 1450 or 1.45."},
    {"CO2_RHO_TP(300; '1.2.3')", "#VALUE!", "is not one number"},
    {"CO2_RHO_TP('warm'; 1)", "#VALUE!", "T = \"warm\" is not a number."},
    {"CO2_RHO_TP('100 bar'; '300 K')", "#VALUE!", "has a unit of pressure, not of temperature"},
    {"CO2_RHO_TP(300; '10 torr')", "#VALUE!", "\"torr\", which is not a known unit of pressure"},
    {"CO2_RHOLIQ('20°')", "#VALUE!", "Known: K, °C, °F, °R."},
    {"CO2_RHOLIQ('280-290')", "#VALUE!", "not a known unit"},
    {"CO2_PSRK(300; '700 kg/m3')", "#VALUE!", "has a unit of density, not of molar volume"},
    {"CO2_LK('Z'; '300 K'; 1)", "#VALUE!", "must be a plain number"},
    {"CO2_RHO_TP(300)", "#VALUE!", "P is missing"},
    {"CO2_RHO_TP(300; TRUE)", "#VALUE!", "P is TRUE"},
    {"CO2_RHO_TP(300; BLANK)", "#N/A", "P is blank"},
    {"CO2_RHO_TP(300; '  ')", "#N/A", "P is blank"},
    {"CO2_LK('Z'; 1.2; 1; BLANK)", "#N/A", "omega is blank"},
    {"CO2_RHO_TP(300; #REF!)", "#REF!", "P is already the error #REF!."},
    {"CO2_RHOVAP(280; 'C'; 'bar')", "#VALUE!", "P = \"C\" is not a number."},
};
SHEET_TEST(values)

#define AT "'T'; 300; 'P'; 10"

static const sheet_case names[] = {
    {"CO2_PROP('V'; " AT ")", "#VALUE!", "VS for specific volume, VM for molar volume or MU"},
    {"CO2_PROP('P'; 'T'; 300; 'v'; 1)", "#VALUE!", "name2 = \"v\" is not a name here. Write VS"},
    {"CO2_PROP('A'; " AT ")", "#VALUE!", "Write W"},
    {"CO2_PROP('C,O'; " AT ")", "{#VALUE!, #VALUE!}", "Write CP or CV"},
    {"CO2_PROP('L'; " AT ")", "#VALUE!", "Write K"},
    {"CO2_PROP('I'; " AT ")", "#VALUE!", "Write SIGMA"},
    {"CO2_PROP('M'; " AT ")", "#VALUE!", "CO2_CONST"},
    {"CO2_PROP('Cp0mass,µ,K T,V S'; " AT ")", "{#VALUE!, #VALUE!, #VALUE!, #VALUE!}",
     "The names are T, P, D"},
    {"CO2_PROP('H (kJ/kg)'; " AT ")", "#VALUE!", "units go in the options"},
    {"CO2_PROP('D'; 'T|liquid'; 280; 'P'; 40)", "#VALUE!", "A phase goes in the options"},
    {"CO2_PROP('H'; 300; 'T'; 10; 'P')", "#VALUE!", "name1 is the number 300"},
    {"CO2_PROP(0; " AT ")", "#VALUE!", "A blank cell counts as 0"},
    {"CO2_PROP('D'; 'T'; 300; 'CP'; 1)", "#VALUE!", "cannot be an input"},
    {"CO2_PROP('D'; 'T'; 300; 'H'; 400)", "#VALUE!", "T and H are not an input pair. The pairs"},
    {"CO2_PROP('T'; 'D'; 300; 'VM'; 1)", "#VALUE!", "D and VM are not an input pair"},
    {"CO2_PSAT(280; 'model=IDEAL')", "#VALUE!", "model=IDEAL has no saturation line."},
    {"CO2_PROP('D'; 'Q'; 1; 'P'; 10; 'model=VIRIAL')", "#VALUE!", "has no saturation line."},
    {"CO2_PROP('Hmolar'; " AT "; 'J/kg')", "#VALUE!", "Hmolar cannot be in J/kg"},
    {"CO2_PROP('T'; 'P'; 1; 'Dmass'; 1; 'mol/L')", "#VALUE!", "Dmass cannot be in mol/L"},
    {"CO2_LK('H'; 1; 1)", "#VALUE!", "use CO2_PROP with model=LK"},
    {"CO2_CONST('x')", "#VALUE!", "The names are Tc, Pc"},
};
SHEET_TEST(names)

static const sheet_case options[] = {
    {"CO2_RHOLIQ(280; 'K, k;K\u00A0 kelvin bar bara')", "883.10", NULL},
    {"CO2_RHOLIQ(280; 'IIR J/kg cP cSt psig cm3/mol liquid extrapolate why')", "883.10", NULL},
    {"CO2_RHOLIQ(280; 0)", "883.10", NULL},
    {"CO2_RHOLIQ(280; BLANK)", "883.10", NULL},
    {"CO2_RHOLIQ(280; ' , ')", "883.10", NULL},
    {"CO2_RHOLIQ(280; 41.61)", "#VALUE!", NULL},
    {"CO2_RHOLIQ(280; 'furlong WHY')",
     "'\"furlong\" is not an option. Options are words such as C, barg, J/kg, SI, molar, IIR, "
     "liquid and model=PR, with spaces or commas between them.'",
     NULL},
    {"CO2_RHOLIQ(280; 'SI US,why')", "'The options SI and US contradict each other.'", NULL},
    {"CO2_RHOVAP(25; 'why')", "'T = 25 K is outside 218 to 302 K. For °C, add the option C.'",
     NULL},
    {"CO2_RHO_TP(300; 10; 'model= why')",
     "'\"model= why\" is not an option. After model= comes one of SW, IDEAL, VIRIAL, VDW, RK, SRK, "
     "PR, EXPRK, MH, LK, AG, AG0.'",
     NULL},
    {"CO2_RHO_TP(300; 10; 'kJ/(kg C barg')", "#VALUE!", "\"kJ/(kg C barg\" is not an option."},
    {"CO2_RHO_TP(300; 10; 'CO2')", "#VALUE!", "write SI IIR"},
    {"CO2_RHO_TP(300; 10; 'pr')", "#VALUE!", "For the model, write model=PR."},
    {"CO2_MU_TP(300; 10; 'mPa s')", "#VALUE!", "without spaces"},
    {"CO2_RHO_TP(300; 10; 'bar g')", "#VALUE!", "Write barg"},
    {"CO2_RHO_TP(300; 10; 'bar barg')", "#VALUE!", "bar and barg contradict each other"},
    {"CO2_H_TP(300; 10; 'IIR SW')", "#VALUE!", "IIR and SW contradict"},
    {"CO2_H_TP(300; 10; 'liquid gas')", "#VALUE!", "liquid and vapor contradict"},
    {"CO2_H_TP(300; 10; 'model=PR model=RK')", "#VALUE!", "model=PR and model=RK contradict"},
    {"CO2_H_TP(300; 10; 'J/kg molar')", "#VALUE!", "molar and J/kg contradict"},
    {"CO2_VERSION('nonsense')", "#VALUE!", "is not an option"},
};
SHEET_TEST(options)

static const sheet_case options_that_would_mislead[] = {
    {"CO2_RHOLIQ(280; 'model=SW')", "#VALUE!", "it is a short equation"},
    {"CO2_RHOLIQ(280; 'vapor')", "#VALUE!", "it is for saturated liquid"},
    {"CO2_ZSATT(280; 'liquid')", "#VALUE!", "it is for saturated vapour"},
    {"CO2_PSRK(300; 1; 'model=PR')", "#VALUE!", "CO2_PSRK does not take the option model=PR"},
    {"CO2_PSRK(300; 1; 'raw vapor')", "#VALUE!", "a phase word contradicts it"},
    {"CO2_P_TRHO(280; 500; 'raw')", "#VALUE!", "for the pressure functions"},
    {"CO2_PSAT(280; 'solid')", "#VALUE!", "does not border"},
    {"CO2_TSUB(1; 'liquid')", "#VALUE!", "does not border"},
    {"CO2_PMELT(230; 'vapor')", "#VALUE!", "does not border"},
    {"CO2_PSUB(200; 'model=PR')", "#VALUE!", "only model=SW has a solid"},
    {"CO2_CONST('Tc'; 'model=AG')", "#VALUE!", "its values are Span–Wagner"},
    {"CO2_LK('Z'; 1.2; 1; ; 'model=SW')", "#VALUE!", "always Lee–Kesler"},
    {"CO2_LK('Z'; 1.2; 1; ; 'solid')", "#VALUE!", "has no solid"},
    {"CO2_LK('HDEP'; 1.2; 1; ; 'kJ/kg')", "#VALUE!", "have no units"},
    {"CO2_LK('HDEP'; 1.2; 1; ; 'US')", "#VALUE!", "have no units"},
    {"CO2_PSRK(300; 700; 'kg/m3')", "#VALUE!",
     "but V is a molar volume. Name its unit too, as L/mol."},
    {"CO2_PSRK(300; 0.01; 'm3/kg')", "#VALUE!", "but V is a molar volume"},
    {"CO2_PROP('VS'; " AT "; 'cm3/mol')", "#VALUE!", "but VS is a specific volume"},
    {"CO2_PROP('VS'; " AT "; 'lb/ft3')", "#VALUE!", "but VS is a specific volume"},
    {"CO2_PROP('NU'; " AT "; 'cP')", "#VALUE!", "but NU is a kinematic viscosity"},
    {"CO2_MU_TP(300; 10; 'cSt')", "#VALUE!", "but MU is a dynamic viscosity"},
    {"CO2_MU_TP(300; 1e6; 'SI cSt')", "#VALUE!", "but MU is a dynamic viscosity"},
    {"CO2_PSRK(80; 50; 'US lb/ft3')", "#VALUE!", "but V is a molar volume"},
    {"CO2_CP_TP(200; 100; 'US Btu/lb R')", "#VALUE!", "Btu/lb R could be one unit or two"},
    {"CO2_CP_TP(200; 100; 'US Btu/lb-R')", "0.22313", NULL},
    {"CO2_CP_TP(659.67; 100; 'US Btu/lb, R')", "0.22313", NULL},
    {"CO2_PROP('D,VS'; " AT "; 'g/cm3')", "{0.0185794, 0.0538231}", NULL},
    {"CO2_PROP('VS'; " AT "; 'g/cm3 L/kg')", "53.8231", NULL},
    {"CO2_PROP('VS'; " AT "; 'molar cm3/mol')", "2368.74", NULL},
};
SHEET_TEST(options_that_would_mislead)

void add_tests(TCase *tests)
{
    ADD_SHEET_TEST(tests, limits);
    ADD_SHEET_TEST(tests, hints);
    ADD_SHEET_TEST(tests, values);
    ADD_SHEET_TEST(tests, names);
    ADD_SHEET_TEST(tests, options);
    ADD_SHEET_TEST(tests, options_that_would_mislead);
}
