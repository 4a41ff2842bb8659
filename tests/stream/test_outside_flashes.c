/* Against 1,079 T-P flashes of the three typical streams, by another multi-start search on teqp.
 * That search ignores solids, but no row holds any: by stream_model.py, CO2's fugacity in the
 * coldest ones is at least 3 % below that of dry ice. */
#include "support/csv.h"
#include "support/streams.h"

#define FLASHES "check_flash.csv"

START_TEST(every_row)
{
    const co2_stream stream = stream_with(TYPICAL[_i]);
    int rows = 0;
    csv table;
    for (csv_open_in(&table, STREAM_DATA_DIR, FLASHES); csv_next(&table);) {
        if (csv_text(&table, "stream")[0] != "ABC"[_i]) {
            continue;
        }
        rows++;
        const co2_stream_state state =
            solve(&stream, T_, csv_number(&table, "T_K"), P_, csv_number(&table, "p_Pa"));
        const bool split = csv_number(&table, "phases") == 2;
        require(split == (state.bulk.phase == CO2_PHASE_LIQUID_VAPOR), "row %d has phase %d",
                table.rows_read, state.bulk.phase);
        assert_close(state.bulk.density / stream.molar_mass, csv_number(&table, "rho"),
                     split ? 1e-6 : 1e-8);
        if (split) {
            assert_near(state.molar_vapor_fraction, csv_number(&table, "vapour_mole_fraction"),
                        1e-6);
            assert_close(state.bulk.liquid.density / molar_mass_of(state.liquid),
                         csv_number(&table, "rho_liquid"), 1e-6);
            assert_close(state.bulk.vapor.density / molar_mass_of(state.vapor),
                         csv_number(&table, "rho_vapour"), 1e-6);
            assert_near(state.liquid.fraction[CO2_CARBON_DIOXIDE], csv_number(&table, "x_CO2"),
                        1e-7);
            assert_near(state.vapor.fraction[CO2_CARBON_DIOXIDE], csv_number(&table, "y_CO2"),
                        1e-7);
        }
    }
    ck_assert_int_ge(rows, 359);
    ck_assert_int_eq(table.rows_read, 1079);
}
END_TEST

void add_tests(TCase *tests)
{
    csv_skip_suite_without(STREAM_DATA_DIR, FLASHES);
    tcase_add_loop_test(tests, every_row, 0, COUNT(TYPICAL));
}
