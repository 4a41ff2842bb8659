/* The linker sends the add-in's two allocators here. LeakSanitizer finds what a failure leaks. */
#include "calc_errors.h"
#include "result.h"
#include "support/suite.h"
#include "values.h"

static int allocations;
static int failing_allocation; /* counted from 1 */

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-*): the names that ld's --wrap wants */
void *__real_rtl_allocateMemory(sal_Size size);
void *__wrap_rtl_allocateMemory(sal_Size size);
rtl_uString *__real_rtl_uString_alloc(sal_Int32 length);
rtl_uString *__wrap_rtl_uString_alloc(sal_Int32 length);

void *__wrap_rtl_allocateMemory(sal_Size size)
{
    return ++allocations == failing_allocation ? NULL : __real_rtl_allocateMemory(size);
}

rtl_uString *__wrap_rtl_uString_alloc(sal_Int32 length)
{
    return ++allocations == failing_allocation ? NULL : __real_rtl_uString_alloc(length);
}
/* NOLINTEND(bugprone-reserved-identifier,cert-*) */

static const co2_cell word = {.kind = CO2_CELL_TEXT, .text = {u"liquid", 6}};
static const co2_cell undefined = {.kind = CO2_CELL_ERROR, .error = CO2_ERROR_NA};
#define NUMBER(value) ((co2_cell){.kind = CO2_CELL_NUMBER, .number = (value)})

/* Takes the cells row by row, and writes them column by column. */
static void collect(uno_Any *value, size_t rows, size_t columns, const co2_cell cells[])
{
    calc_result result;
    const co2_result writer = calc_result_open(&result, value);
    bool complete = writer.begin(writer.target, rows, columns);
    for (size_t column = 0; complete && column < columns; column++) {
        for (size_t row = 0; complete && row < rows; row++) {
            complete = writer.write(writer.target, row, column, &cells[row * columns + column]);
        }
    }
    calc_result_close(&result, complete);
}

static double number_in(const uno_Any *value)
{
    ck_assert_ptr_eq(value->pType, calc_types.number);
    return *(const double *)value->pData;
}

static void assert_is_word(const uno_Any *value)
{
    ck_assert_ptr_eq(value->pType, calc_types.text);
    ck_assert(calc_string_is(*(rtl_uString **)value->pData, "liquid"));
}

static const void *row_in(const uno_Any *value, calc_type type, size_t row)
{
    ck_assert_ptr_eq(value->pType, type);
    return calc_sequence_elements(calc_row(*(sal_Sequence **)value->pData, row));
}

START_TEST(a_single_number_is_no_array_and_allocates_nothing)
{
    uno_Any value;
    allocations = 0;
    collect(&value, 1, 1, &NUMBER(883.1));
    ck_assert_double_eq(number_in(&value), 883.1);
    ck_assert_int_eq(allocations, 0);
    uno_any_destruct(&value, NULL);
}
END_TEST

START_TEST(numbers_and_errors_stay_bare_doubles)
{
    uno_Any value;
    collect(&value, 2, 2, (const co2_cell[]){NUMBER(1), NUMBER(2), undefined, NUMBER(4)});
    const double *first = row_in(&value, calc_types.number_rows, 0);
    const double *second = row_in(&value, calc_types.number_rows, 1);
    ck_assert(first[0] == 1 && first[1] == 2 && second[1] == 4);
    assert_is_error(second[0], CALC_NA);
    uno_any_destruct(&value, NULL);
}
END_TEST

START_TEST(a_late_text_keeps_the_cells_before_it)
{
    uno_Any value;
    collect(&value, 2, 2, (const co2_cell[]){NUMBER(1), word, undefined, NUMBER(4)});
    const uno_Any *first = row_in(&value, calc_types.mixed_rows, 0);
    const uno_Any *second = row_in(&value, calc_types.mixed_rows, 1);
    ck_assert(number_in(&first[0]) == 1 && number_in(&second[1]) == 4);
    assert_is_word(&first[1]);
    assert_is_error(number_in(&second[0]), CALC_NA);
    uno_any_destruct(&value, NULL);
}
END_TEST

START_TEST(texts_alone_become_bare_strings)
{
    const co2_cell other = {.kind = CO2_CELL_TEXT, .text = {u"vapor", 5}};
    uno_Any value;
    collect(&value, 2, 2, (const co2_cell[]){word, other, word, word});
    rtl_uString *const *first = row_in(&value, calc_types.text_rows, 0);
    rtl_uString *const *second = row_in(&value, calc_types.text_rows, 1);
    ck_assert(calc_string_is(first[0], "liquid") && calc_string_is(first[1], "vapor"));
    ck_assert(calc_string_is(second[0], "liquid") && calc_string_is(second[1], "liquid"));
    ck_assert_int_eq(first[1]->refCount, 1);
    uno_any_destruct(&value, NULL);
}
END_TEST

START_TEST(one_error_among_texts_stays_an_error)
{
    co2_cell cells[] = {word, word, word, word};
    cells[_i] = undefined;
    uno_Any value;
    collect(&value, 2, 2, cells);
    const uno_Any *row = row_in(&value, calc_types.mixed_rows, (size_t)_i / 2);
    assert_is_error(number_in(&row[_i % 2]), CALC_NA);
    uno_any_destruct(&value, NULL);
}
END_TEST

START_TEST(each_failed_allocation_gives_a_value_error)
{
    const co2_cell mixed[] = {word, NUMBER(2), NUMBER(3), word, undefined, word};
    const co2_cell texts[] = {word, word, word, word, word, word};
    const co2_cell *cells = _i == 2 ? texts : mixed;
    const size_t rows = _i ? 3 : 1;
    const size_t columns = _i ? 2 : 1;
    uno_Any value;
    allocations = 0;
    collect(&value, rows, columns, cells);
    uno_any_destruct(&value, NULL);

    const int needed = allocations;
    ck_assert_int_gt(needed, 0);
    for (failing_allocation = 1; failing_allocation <= needed; failing_allocation++) {
        allocations = 0;
        collect(&value, rows, columns, cells);
        assert_is_error(number_in(&value), CALC_VALUE);
        uno_any_destruct(&value, NULL);
    }
    failing_allocation = 0;
}
END_TEST

START_TEST(a_size_that_a_sequence_cannot_hold_gives_a_value_error)
{
    uno_Any value;
    collect(&value, _i ? 1 : SIZE_MAX / 4, _i ? SIZE_MAX / 4 : 1, &word);
    assert_is_error(number_in(&value), CALC_VALUE);
    uno_any_destruct(&value, NULL);
}
END_TEST

void add_tests(TCase *tests)
{
    calc_types_load();
    tcase_add_test(tests, a_single_number_is_no_array_and_allocates_nothing);
    tcase_add_test(tests, numbers_and_errors_stay_bare_doubles);
    tcase_add_test(tests, a_late_text_keeps_the_cells_before_it);
    tcase_add_test(tests, texts_alone_become_bare_strings);
    tcase_add_loop_test(tests, one_error_among_texts_stays_an_error, 0, 4);
    tcase_add_loop_test(tests, each_failed_allocation_gives_a_value_error, 0, 3);
    tcase_add_loop_test(tests, a_size_that_a_sequence_cannot_hold_gives_a_value_error, 0, 2);
}
