/* That each function reaches the right part of the core, with the options that it was given. */
#include <stdio.h>

#include "functions/support/sheet.h"
#include "support/csv.h"
#include "vocabulary/options.h"

/* The author's worked example, recomputed from his equations. */
static const sheet_case short_equations[] = {
    {"CO2_ZSATT(280)", "0.64514", NULL},
    {"CO2_ZSATP(41.61)", "0.6448", NULL},
    {"CO2_RHOVAP(280)", "121.74", NULL},
    {"CO2_RHOVAP(280; 41.61)", "121.93", NULL},
    {"CO2_RHOLIQ(280)", "883.10", NULL},
    {"CO2_HLIQ(280)", "137.65", NULL},
    {"CO2_HVAP(280)", "345.63", NULL},
    {"CO2_HVAP(280; 41.61)", "345.525", NULL},
    {"CO2_RHOVAP(6.85; ; 'C')", "121.74", NULL},
    {"CO2_RHOVAP(6.85; 'C')", "121.74", NULL},
    {"CO2_RHOVAP(280; '41.61 bar')", "121.93", NULL},
    {"CO2_RHOVAP(' 6,85 °C '; '4161 kPa'; 'US g/L')", "121.93", NULL},
    {"CO2_RHOLIQ(303; 'extrapolate')", "608.50", NULL},
};
SHEET_TEST(short_equations)

/* CoolProp 8.0.0. */
static const sheet_case states[] = {
    {"CO2_PROP('Z,CV,GAMMA,KAPPA,PHI,PR'; 'P'; 100; 'T'; 313.15)",
     "{0.268892, 1.02914, 5.49724, 4.57886, 0.581386, 3.751}", NULL},
    {"CO2_PROP('Dmass,Hmass,Smass,Cpmass,speed_of_sound,Prandtl'; 'T'; 313.15; 'P'; 1e7; 'SI IIR')",
     "{628.612, 313042, 1356.26, 5657.45, 269.891, 3.751}", NULL},
    {"CO2_PROP('Dmolar,Hmolar,Smolar,Cpmolar,Hmass'; 'T'; 313.15; 'P'; 1e7; 'SI IIR')",
     "{14283.4, 13776.9, 59.6887, 248.983, 313042}", NULL},
    {"CO2_PROP('T'; 'Dmolar'; 14283.448917; 'Hmolar'; 13776.928843; 'SI IIR')", "313.1500", NULL},
    {"CO2_PROP('Hmass,H'; 'T'; 313.15; 'P'; 100; 'molar IIR')", "{313.042, 13776.9}", NULL},
    {"CO2_PROP('Speed of sound,RHO,Joule-Thomson'; 'temperature'; 313.15; 'Pressure'; 100)",
     "{269.891, 628.612, 0.265963}", NULL},
    {"CO2_PROP('T'; 'VS'; 0.001590807094; 'S'; 0.83493859)", "313.150", NULL},
    {"CO2_PROP('T'; 'U'; 217.098699; 'VM'; 0.070011102)", "313.150", NULL},
    {"CO2_RHO_TP(280; 40; 'liquid')", "881.433", NULL},
    {"CO2_RHO_TP(280; 42; 'gas')", "124.023", NULL},
    {"CO2_PSW(280; '0.0076923076923 m3/kg')", "41.6074", NULL},
    {"CO2_PSW(280; '0.0076923076923 m3/kg'; 'vapour')", "42.9697", NULL},
    {"CO2_PSW(280; '0.0076923076923 m3/kg'; 'raw')", "42.9697", NULL},
    {"CO2_RHO_TP(1500; 1; 'extrapolate')", "0.352794", NULL},
    {"CO2_PSAT(280; 'liquid model=SW')", "41.6074", NULL},
};
SHEET_TEST(states)

/* At Q = 0 and 1: Span and Wagner's Table 34. */
static const sheet_case phases[] = {
    {"CO2_PHASE_TP({150, 250, 250, 320, 320, 300}; {1, 1, 50, 70, 80, 80})",
     "{'solid', 'vapor', 'liquid', 'vapor', 'supercritical', 'liquid'}", NULL},
    {"CO2_PROP('Q'; 'T'; {150, 250, 250, 320}; 'P'; {1, 1, 50, 80})",
     "{0.000000, 1.000000, 0.000000, #N/A}", "where the phase is supercritical"},
    {"CO2_PROP('PHASE'; 'T'; {280, 200}; 'Q'; 0.5)", "{'liquid+vapor', 'solid+vapor'}", NULL},
    {"CO2_PROP('PHASE'; 'T'; 230; 'D'; 1400)", "'solid+liquid'", NULL},
    {"CO2_PROP('PHASE'; 'D'; 100; 'U'; -50)", "'triple'", NULL},
    {"CO2_PROP('CP,MU,K'; 'T'; 280; 'Q'; 0.5)", "{#N/A, #N/A, #N/A}", "ask at Q = 0 or 1"},
    {"CO2_PROP('CP,W'; 'T'; 280; 'Q'; {0; 1})", "{2.8141, 471.54; 2.2769, 207.72}", NULL},
    {"CO2_K_TP(150; 1)", "#N/A", "where the phase is solid"},
};
SHEET_TEST(phases)

/* Carroll's table pairs, and the cartridge notebook. */
static const sheet_case models[] = {
    {"CO2_LK('Z0,Z1'; {0.6; 0.65; 0.7; 0.8}; 0.1)",
     "{0.0186, -0.0082; 0.0178, -0.0078; 0.8958, -0.1161; 0.9319, -0.0487}", NULL},
    {"CO2_LK('Z'; 0.8; 0.1; 0)", "0.9319", NULL},
    {"CO2_LK('Z'; 0.8; 0.1)", "0.921", NULL},
    {"CO2_LK('Z'; 0.8; 0.1; 'vapor model=LK')", "0.921", NULL},
    {"CO2_PROP('P'; 'T'; 313.15; 'VM'; 0.0645333333; 'model = srk')", "152.2338", NULL},
    {"CO2_PROP('VM'; 'T'; 313.15; 'P'; 124.712; 'model=PR cm3/mol')", "64.533", NULL},
    {"CO2_PAG(313.15; 0.0645333333; 'model=AG0')", "109.349", NULL},
    {"CO2_PSRK(40; 64.5333333; 'model=SRK C cm3/mol atm')", "150.2430", NULL},
};
SHEET_TEST(models)

/* X = X0 + omega X1 away from saturation, and ln phi = (H − H°)/RT − (S − S°)/R. */
START_TEST(lee_kesler_names_fit_together)
{
    static const char *const names[] = {"Z", "HDEP", "SDEP", "LNPHI", "CPDEP", "CVDEP"};
    double totals[COUNT(names)];
    for (int i = 0; i < COUNT(names); i++) {
        totals[i] = sheet_number("CO2_LK('%s'; 1.2; 2; 0.3)", names[i]);
        assert_close(sheet_number("CO2_LK('%s0'; 1.2; 2)", names[i]) +
                         0.3 * sheet_number("CO2_LK('%s1'; 1.2; 2)", names[i]),
                     totals[i], 1e-12);
    }
    assert_close(totals[1] / 1.2 - totals[2], totals[3], 1e-10);
    ck_assert(totals[4] > totals[5] && totals[5] > 0);
}
END_TEST

START_TEST(a_model_has_its_own_saturation_pressure_inside_its_dome)
{
    const double saturation = sheet_number("CO2_PSAT(280; 'model=VDW')");
    assert_close(sheet_number("CO2_PVDW(280; 0.12)"), saturation, 1e-12);
    assert_close(sheet_number("CO2_TSAT(%.17g; 'model=VDW')", saturation), 280, 1e-10);

    /* The notebook's constants: Tc = 304.25 K, Pc = 72.9 atm, R = 0.08206 L atm/(mol K). */
    const double r_tc = 0.08206 * 304.25;
    const double bare =
        0.08206 * 280 / (0.12 - r_tc / (8 * 72.9)) - 27 * r_tc * r_tc / (64 * 72.9) / (0.12 * 0.12);
    assert_close(sheet_number("CO2_PVDW(280; 0.12; 'raw atm')"), bare, 1e-12);
}
END_TEST

START_TEST(a_state_on_a_boundary_needs_a_phase_word)
{
    const double pressure = sheet_number("CO2_PSAT(280)");
    char formula[128];
    snprintf(formula, sizeof formula, "CO2_RHO_TP(280; %.17g)", pressure * (1 + 5e-10));
    sheet_check((sheet_case){formula, "#NUM!", "lie on a phase boundary"});
    assert_near(sheet_number("CO2_RHO_TP(280; %.17g; 'liquid')", pressure), 883.58, 0.005);
    assert_near(sheet_number("CO2_RHO_TP(280; %.17g; 'vapor')", pressure), 121.74, 0.005);
    assert_near(sheet_number("CO2_RHO_TP(280; %.17g)", pressure * (1 + 2e-9)), 883.58, 0.005);
    assert_near(sheet_number("CO2_RHO_TP(280; %.17g)", pressure * (1 - 2e-9)), 121.74, 0.005);
}
END_TEST

START_TEST(states_that_other_tools_fail_on)
{
    csv table;
    for (csv_open(&table, "reported_states.csv"); csv_next(&table);) {
        assert_close(sheet_number("CO2_PROP('%s'; '%s'; %s; '%s'; %s; 'SI IIR')",
                                  csv_text(&table, "output"), csv_text(&table, "name1"),
                                  csv_text(&table, "value1"), csv_text(&table, "name2"),
                                  csv_text(&table, "value2")),
                     csv_number(&table, "expected"), csv_number(&table, "relative_tolerance"));
    }
}
END_TEST

START_TEST(every_model_inverts_its_own_enthalpy)
{
    const char *model = co2_choice_word(CO2_OPTION_MODEL, (unsigned)_i);
    const double enthalpy = sheet_number("CO2_H_TP(320; 90; '%s')", model);
    ck_assert_double_eq_tol(sheet_number("CO2_T_PH(90; %.17g; '%s')", enthalpy, model), 320, 1e-8);
}
END_TEST

/* Martin–Hou's liquid has a negative heat capacity. */
START_TEST(a_pair_in_an_unsound_stretch_says_so)
{
    char formula[128];
    snprintf(formula, sizeof formula, "CO2_PROP('T'; 'D'; 900; 'U'; %.17g; 'model=MH')",
             sheet_number("CO2_PROP('U'; 'T'; 285; 'D'; 900; 'model=MH')"));
    sheet_check(
        (sheet_case){formula, "#NUM!", "By model=MH, two states share D = 900 kg/m³ and U"});
    sheet_check((sheet_case){formula, "#NUM!", "or its equation is unsound there."});
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_model_inverts_its_own_enthalpy, 0, CO2_MODEL_COUNT);
    tcase_add_test(tests, a_pair_in_an_unsound_stretch_says_so);
    ADD_SHEET_TEST(tests, short_equations);
    ADD_SHEET_TEST(tests, states);
    ADD_SHEET_TEST(tests, phases);
    ADD_SHEET_TEST(tests, models);
    tcase_add_test(tests, lee_kesler_names_fit_together);
    tcase_add_test(tests, a_model_has_its_own_saturation_pressure_inside_its_dome);
    tcase_add_test(tests, a_state_on_a_boundary_needs_a_phase_word);
    tcase_add_test(tests, states_that_other_tools_fail_on);
}
