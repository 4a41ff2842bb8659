/* Linked into an add-in whose every result is wrong, and a number only slightly. A cell that still
 * holds its pinned value with this add-in was not recalculated. */
#include "function_table.h"

#define SKEW 1e-8 /* ten times the tests' tolerance */

static bool begin(void *target, size_t rows, size_t columns)
{
    const co2_result *result = target;
    return result->begin(result->target, rows, columns);
}

static bool write_skewed(void *target, size_t row, size_t column, const co2_cell *cell)
{
    const co2_result *result = target;
    const bool scales = cell->kind == CO2_CELL_NUMBER && cell->number != 0;
    const co2_cell skewed = {.kind = CO2_CELL_NUMBER,
                             .number = scales ? cell->number * (1 + SKEW) : SKEW};
    return result->write(result->target, row, column, &skewed);
}

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-*): the names that ld's --wrap wants */
bool __real_co2_function_call(const co2_function *function, const co2_argument arguments[],
                              const co2_result *result);
bool __wrap_co2_function_call(const co2_function *function, const co2_argument arguments[],
                              const co2_result *result);

bool __wrap_co2_function_call(const co2_function *function, const co2_argument arguments[],
                              const co2_result *result)
{
    co2_result host = *result;
    return __real_co2_function_call(function, arguments, &(co2_result){begin, write_skewed, &host});
}
/* NOLINTEND(bugprone-reserved-identifier,cert-*) */
