/* A stand-in for the spreadsheet: it reads a formula, makes the call and keeps the result.
 *
 * A formula is as in Calc, with ; between arguments and arrays as {1,2;3,4}. Texts may be in
 * single quotes, and BLANK is an empty cell. */
#ifndef TEST_SHEET_H
#define TEST_SHEET_H

#include "function_table.h"
#include "support/suite.h"

enum {
    SHEET_MAX_CELLS = 200,
    SHEET_MAX_TEXT = 2048
};

typedef struct {
    size_t rows, columns;
    co2_cell cells[SHEET_MAX_CELLS];
    uint16_t units[4 * SHEET_MAX_TEXT]; /* where the cells' texts are */
    size_t units_used;
} sheet_range;

typedef struct {
    const co2_function *function;
    co2_argument arguments[CO2_MAX_PARAMETERS];
    sheet_range ranges[CO2_MAX_PARAMETERS];
} sheet_call;

/* `result` is written as an argument is: a number holds to its last digit. An error's reason must
 * contain `reason`, or end with it where `reason` ends in $. */
typedef struct {
    const char *formula, *result, *reason;
} sheet_case;

const co2_function *sheet_function(const char *name);
void sheet_parse(const char *formula, sheet_call *call);
void sheet_run(const sheet_call *call, sheet_range *result);

/* For a formula, made as by printf, that must give one number. */
double sheet_number(const char *format, ...) __attribute__((format(printf, 1, 2)));

void sheet_check(sheet_case expected);

/* Makes a test of each row of the array `cases`. */
#define SHEET_TEST(cases)         \
    START_TEST(check_##cases)     \
    {                             \
        sheet_check((cases)[_i]); \
    }                             \
    END_TEST
#define ADD_SHEET_TEST(tests, cases) tcase_add_loop_test(tests, check_##cases, 0, COUNT(cases))

#endif
