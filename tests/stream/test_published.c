/* The values that the pairs' papers print for checking a program, where they are within 150 to
 * 1100 K. They are second-hand, from the tests of CoolProp's pull requests 3278 and 3281. */
#include <stdlib.h>

#include "support/streams.h"

typedef struct {
    co2_component first;
    double fraction, temperature, molar_density;        /* of the first; K; mol/m³ */
    const char *pressure, *heat_capacity, *sound_speed; /* MPa; J/(mol K); m/s */
} printed_state;

/* Beckmüller et al., J. Phys. Chem. Ref. Data 50, 013102 (2021), Table S6: with H2, and cp. */
static const printed_state BECKMUELLER[] = {
    {CO2_METHANE, 0.6, 150, 500, "0.600540651", "31.76549083", "398.9153393"},
    {CO2_METHANE, 0.6, 150, 30000, "68.07281093", "40.6797545", "1249.339824"},
    {CO2_METHANE, 0.6, 250, 20000, "55.76246684", "43.32736532", "971.765658"},
    {CO2_METHANE, 0.6, 400, 2000, "6.727960274", "37.47427531", "662.5067436"},
    {CO2_NITROGEN, 0.6, 250, 20000, "65.7920363", "35.75318056", "759.9801809"},
    {CO2_NITROGEN, 0.6, 400, 2000, "6.864178328", "30.05258955", "535.9935405"},
    {CO2_CARBON_MONOXIDE, 0.6, 250, 20000, "62.38126662", "37.09831231", "727.5895874"},
    {CO2_CARBON_MONOXIDE, 0.6, 400, 2000, "6.854666627", "30.18519282", "535.5716536"},
    {CO2_CARBON_DIOXIDE, 0.6, 260, 500, "1.04702001", "34.87609934", "322.0620575"},
    {CO2_CARBON_DIOXIDE, 0.6, 260, 28000, "84.9744746", "52.24665504", "800.5687864"},
    {CO2_CARBON_DIOXIDE, 0.6, 350, 20000, "69.11206089", "52.36675624", "638.5496277"},
    {CO2_CARBON_DIOXIDE, 0.6, 400, 2000, "6.488944258", "39.89263375", "400.6053202"},
};

/* Løvseth et al., Fluid Phase Equilib. 466, 48 (2018), Table 15: with Ar, and cv. */
static const printed_state LOVSETH[] = {
    {CO2_CARBON_DIOXIDE, 0.25, 273.15, 915, "2.00274", "16.7461", "286.969"},
    {CO2_CARBON_DIOXIDE, 0.50, 273.15, 4000, "6.98643", "24.6084", "255.285"},
    {CO2_CARBON_DIOXIDE, 0.70, 273.15, 18400, "18.0108", "33.3998", "415.969"},
    {CO2_CARBON_DIOXIDE, 0.50, 323.15, 1175, "2.99922", "22.0310", "293.881"},
    {CO2_CARBON_DIOXIDE, 0.75, 323.15, 40, "0.107170", "25.6280", "287.368"},
    {CO2_CARBON_DIOXIDE, 0.95, 323.15, 24000, "89.4303", "39.5474", "922.065"},
};

/* Souza et al., Appl. Energy 251, 113398 (2019): with CO. */
static const printed_state SOUZA = {CO2_CARBON_DIOXIDE, 0.5, 250, 20000, "32.803", NULL, "597.04"};

/* Løvseth et al., Table 16. */
static const struct {
    double argon, temperature, quality;
    const char *molar_density, *pressure;
} LOVSETH_BOUNDARY[] = {
    {0.4, 223.15, 1, "716.791", "1.20861"},
    {0.4, 223.15, 0, "23240.3", "14.2684"},
    {0.3, 273.15, 1, "4038.89", "6.13145"},
    {0.3, 273.15, 0, "14337.0", "11.6669"},
};

#define assert_printed(value, printed, relative)                                             \
    assert_near_at(value, strtod(printed, NULL), half_last_digit(printed), relative, #value, \
                   __FILE__, __LINE__)

static void check(printed_state row, co2_component second, co2_property heat_capacity,
                  double relative)
{
    co2_composition composition = {{0}};
    composition.fraction[row.first] = row.fraction;
    composition.fraction[second] = 1 - row.fraction;
    const co2_stream stream = stream_from(composition);
    const co2_stream_state state = solve_with(
        &stream, T_, row.temperature, D_, row.molar_density * stream.molar_mass, CO2_EXTRAPOLATE);
    assert_printed(state.bulk.pressure / 1e6, row.pressure, relative);
    assert_printed(value_of(&stream, state, CO2_SOUND_SPEED), row.sound_speed, relative);
    if (row.heat_capacity) {
        assert_printed(value_of(&stream, state, heat_capacity) * stream.molar_mass,
                       row.heat_capacity, relative);
    }
}

/* With CO2, teqp too is up to 2.1e-9 from the table's ten digits. */
START_TEST(with_hydrogen)
{
    const double allowance = BECKMUELLER[_i].first == CO2_CARBON_DIOXIDE ? 2.5e-9 : 0;
    check(BECKMUELLER[_i], CO2_HYDROGEN, CO2_CP, allowance);
}
END_TEST

START_TEST(with_argon)
{
    check(LOVSETH[_i], CO2_ARGON, CO2_CV, 0);
}
END_TEST

START_TEST(with_carbon_monoxide)
{
    check(SOUZA, CO2_CARBON_MONOXIDE, CO2_CP, 0);
}
END_TEST

/* Two pressures are off by 0.6 and 0.7 of the last digit, as they are by teqp. */
START_TEST(bubble_and_dew_points_with_argon)
{
    const co2_stream stream = binary(CO2_ARGON, LOVSETH_BOUNDARY[_i].argon);
    const co2_state state =
        solve(&stream, T_, LOVSETH_BOUNDARY[_i].temperature, Q_, LOVSETH_BOUNDARY[_i].quality).bulk;
    const char *pressure = LOVSETH_BOUNDARY[_i].pressure;
    assert_near(state.pressure / 1e6, strtod(pressure, NULL), 1.4 * half_last_digit(pressure));
    assert_printed(state.density / stream.molar_mass, LOVSETH_BOUNDARY[_i].molar_density, 0);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, with_hydrogen, 0, COUNT(BECKMUELLER));
    tcase_add_loop_test(tests, with_argon, 0, COUNT(LOVSETH));
    tcase_add_test(tests, with_carbon_monoxide);
    tcase_add_loop_test(tests, bubble_and_dew_points_with_argon, 0, COUNT(LOVSETH_BOUNDARY));
}
