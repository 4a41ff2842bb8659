/* Hostile values in every argument of every function: each call keeps the promises. */
#include <float.h>
#include <string.h>

#include "functions/support/promises.h"
#include "functions/support/sheet.h"
#include "text/text.h"

/* Where any error is allowed, or a result. */
enum {
    ANYTHING = -1
};

static const double numbers[] = {
    NAN, HUGE_VAL, -HUGE_VAL, DBL_MAX, -DBL_MAX, DBL_MIN, 0x1p-1074, -0x1p-1074, 0,   -0.0,
    -1,  1,        1e-300,    1e-30,   1e30,     1e300,   0.5,       300,        1e5,
};

static const char *const option_texts[] = {
    "",
    "extrapolate",
    "liquid",
    "vapor extrapolate",
    "solid",
    "raw extrapolate",
    "US molar IIR",
    "model=PR extrapolate",
    "model=LK",
    "model=AG0 liquid",
    "model=IDEAL extrapolate",
    "N2=3% H2=1% low",
};

static co2_argument number_argument(double number)
{
    return (co2_argument){.scalar = {.kind = CO2_CELL_NUMBER, .number = number}};
}

static co2_argument text_argument(const uint16_t *units, size_t length)
{
    return (co2_argument){.scalar = {.kind = CO2_CELL_TEXT, .text = {units, length}}};
}

static void assert_kept(const co2_function *function, const co2_argument arguments[],
                        const char *what)
{
    const char *broken = broken_promise(function, arguments);
    require(!broken, "%s with %s: %s", function->name, what, broken);
}

/* Tries every hostile number in `first`, and with each, every one in `second`. A single number
 * meets every options text; a pair meets the empty one and one other. */
static void try_numbers(const co2_function *function, co2_argument arguments[], size_t first,
                        size_t second)
{
    uint16_t units[64];
    for (int option = 0; option < COUNT(option_texts); option++) {
        const co2_text text = co2_text_from_utf8(option_texts[option], units, (size_t)COUNT(units));
        arguments[function->parameter_count - 1] = text_argument(text.units, text.length);
        for (int i = 0; i < COUNT(numbers); i++) {
            for (int k = 0; k < (first == second ? 1 : COUNT(numbers)); k++) {
                if (first != second && option > 0 &&
                    (i + k) % (COUNT(option_texts) - 1) != option - 1) {
                    continue;
                }
                arguments[second] = number_argument(numbers[k]);
                arguments[first] = number_argument(numbers[i]);
                const char *broken = broken_promise(function, arguments);
                require(!broken, "%s with %g, %g and \"%s\": %s", function->name, numbers[i],
                        numbers[k], option_texts[option], broken);
            }
        }
    }
}

START_TEST(numbers_in_every_argument_and_pair_of_arguments)
{
    const co2_function *function = co2_function_at((size_t)_i);
    for (size_t first = 0; first + 1 < function->parameter_count; first++) {
        for (size_t second = first; second + 1 < function->parameter_count; second++) {
            example_call call;
            load_example(function, &call);
            try_numbers(function, call.arguments, first, second);
        }
    }
}
END_TEST

static const char *const input_names[] = {"T", "P", "D", "VM", "H", "S", "U", "Q"};

START_TEST(numbers_in_every_input_pair)
{
    static sheet_call call;
    sheet_parse("CO2_PROP('T,D,G,CP,W,JT,PHI,MU,K,SIGMA,Q,PHASE'; ; ; ; )", &call);
    uint16_t units[2][4];
    call.arguments[1].scalar =
        (co2_cell){.kind = CO2_CELL_TEXT, .text = co2_text_from_utf8(input_names[_i], units[0], 4)};
    for (int other = _i; other < COUNT(input_names); other++) {
        call.arguments[3].scalar = (co2_cell){
            .kind = CO2_CELL_TEXT, .text = co2_text_from_utf8(input_names[other], units[1], 4)};
        try_numbers(call.function, call.arguments, 2, 4);
    }
}
END_TEST

static void assert_error(sheet_call *call, size_t index, co2_argument argument, int error)
{
    static sheet_range result;
    const co2_argument original = call->arguments[index];
    call->arguments[index] = argument;
    sheet_run(call, &result);
    call->arguments[index] = original;
    require(error == ANYTHING ||
                (result.cells[0].kind == CO2_CELL_ERROR && (int)result.cells[0].error == error),
            "%s: argument %zu of kind %d does not give error %d", call->function->name, index,
            argument.scalar.kind, error);
}

START_TEST(other_kinds_of_cell_give_the_documented_error)
{
    static sheet_call call;
    static uint16_t long_text[32767];
    static const uint16_t surrogates[] = {'2', 0xD800, '8', 0xDC00, 0xDBFF};
    static const uint16_t controls[] = {0, 1, 0x7F, 0xFFFF, '%', 's'};
    for (int i = 0; i < COUNT(long_text); i++) {
        long_text[i] = '1';
    }
    example_call example;
    call.function = co2_function_at((size_t)_i);
    load_example(call.function, &example);
    memcpy(call.arguments, example.arguments, sizeof call.arguments);

    for (size_t i = 0; i < call.function->parameter_count; i++) {
        const bool is_options = i + 1 == call.function->parameter_count;
        const bool optional = call.function->parameters[i]->optional;
        const int if_blank = is_options ? ANYTHING : CO2_ERROR_NA;
        assert_error(&call, i, (co2_argument){.scalar = {.kind = CO2_CELL_MISSING}},
                     optional ? ANYTHING : CO2_ERROR_VALUE);
        assert_error(&call, i, (co2_argument){.scalar = {.kind = CO2_CELL_BLANK}}, if_blank);
        assert_error(&call, i, text_argument(NULL, 0), if_blank);
        assert_error(&call, i, (co2_argument){.scalar = {.kind = CO2_CELL_BOOLEAN, .number = 1}},
                     CO2_ERROR_VALUE);
        assert_error(&call, i, text_argument(long_text, (size_t)COUNT(long_text)), CO2_ERROR_VALUE);
        assert_error(&call, i, text_argument(surrogates, (size_t)COUNT(surrogates)),
                     CO2_ERROR_VALUE);
        assert_error(&call, i, text_argument(controls, (size_t)COUNT(controls)), CO2_ERROR_VALUE);
        assert_error(&call, i, text_argument(long_text, CO2_MAX_TEXT), ANYTHING);
        assert_error(&call, i, number_argument(NAN), is_options ? CO2_ERROR_VALUE : ANYTHING);
        for (int error = CO2_ERROR_VALUE; error <= CO2_ERROR_NAME; error++) {
            assert_error(
                &call, i,
                (co2_argument){.scalar = {.kind = CO2_CELL_ERROR, .error = (co2_cell_error)error}},
                error);
        }
    }
}
END_TEST

/* The example's value at the top, and blanks below, as in a reference to a whole column. */
static co2_cell read_column(const void *source, size_t row, size_t column)
{
    return row + column == 0 ? *(const co2_cell *)source : (co2_cell){.kind = CO2_CELL_BLANK};
}

START_TEST(ranges_of_every_shape_in_every_argument)
{
    static const size_t shapes[][2] = {{0, 0}, {0, 3}, {1, 1},          {3, 1},
                                       {1, 2}, {2, 2}, {1048576, 16384}};
    const co2_function *function = co2_function_at((size_t)_i);
    for (size_t first = 0; first < function->parameter_count; first++) {
        for (size_t second = first; second < function->parameter_count; second++) {
            for (int i = 0; i < COUNT(shapes) * COUNT(shapes); i++) {
                example_call call;
                load_example(function, &call);
                const size_t *shape[2] = {shapes[i / COUNT(shapes)], shapes[i % COUNT(shapes)]};
                co2_argument *argument[2] = {&call.arguments[first], &call.arguments[second]};
                for (int k = 0; k < 2; k++) {
                    *argument[k] = (co2_argument){argument[k]->scalar, read_column,
                                                  &argument[k]->scalar, shape[k][0], shape[k][1]};
                }
                assert_kept(function, call.arguments, "ranges");
            }
        }
    }
}
END_TEST

START_TEST(a_whole_column_in_every_argument)
{
    const co2_function *function = sheet_function(_i == 0 ? "CO2_PROP" : "CO2_HVAP");
    for (size_t i = 0; i < function->parameter_count; i++) {
        example_call call;
        load_example(function, &call);
        co2_argument *argument = &call.arguments[i];
        *argument = (co2_argument){argument->scalar, read_column, &argument->scalar, 1048576, 1};
        assert_kept(function, call.arguments, "a whole column");
    }
}
END_TEST

void add_tests(TCase *tests)
{
    const int functions = (int)co2_function_count();
    tcase_add_loop_test(tests, numbers_in_every_argument_and_pair_of_arguments, 0, functions);
    tcase_add_loop_test(tests, numbers_in_every_input_pair, 0, COUNT(input_names));
    tcase_add_loop_test(tests, other_kinds_of_cell_give_the_documented_error, 0, functions);
    tcase_add_loop_test(tests, ranges_of_every_shape_in_every_argument, 0, functions);
    tcase_add_loop_test(tests, a_whole_column_in_every_argument, 0, 2);
}
