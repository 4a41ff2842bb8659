/* A grid holds bare doubles until its first text. UNO hands those on by reference, whereas it
 * copies a grid of anys, at three times the size, at each step of the way back to Calc.
 *
 * A grid that ends up all text goes back as strings. Calc compares texts by their address in a
 * pool, and enters those of a [][]string there, but not those of a [][]any. */
#include "result.h"

#include <string.h>

#include "errors.h"
#include "values.h"

static double number_of(const co2_cell *cell)
{
    return cell->kind == CO2_CELL_ERROR ? calc_error_number(cell->error) : cell->number;
}

static void construct_number(uno_Any *value, double number)
{
    uno_type_any_construct(value, &number, calc_types.number, NULL);
}

static bool construct_cell(uno_Any *value, const co2_cell *cell)
{
    if (cell->kind != CO2_CELL_TEXT) {
        construct_number(value, number_of(cell));
        return true;
    }
    /* The one way to make a string that reports a failed allocation. */
    rtl_uString *string = rtl_uString_alloc((sal_Int32)cell->text.length);
    if (!string) {
        return false;
    }
    memcpy(string->buffer, cell->text.units, cell->text.length * sizeof(sal_Unicode));
    uno_type_any_construct(value, &string, calc_types.text, NULL);
    rtl_uString_release(string);
    return true;
}

static calc_type grid_type(const calc_grid *grid)
{
    const calc_type types[] = {[CALC_NUMBERS] = calc_types.number_rows,
                               [CALC_TEXTS] = calc_types.text_rows,
                               [CALC_MIXED] = calc_types.mixed_rows};
    return types[grid->kind];
}

static void grid_destroy(calc_grid *grid)
{
    if (grid->rows) {
        uno_type_destructData(&grid->rows, grid_type(grid), NULL);
    }
}

/* Appends a row with room for its cells. Null when memory runs out. */
static sal_Sequence *grid_add_row(calc_grid *grid, size_t columns)
{
    static const size_t cell_sizes[] = {[CALC_NUMBERS] = sizeof(double),
                                        [CALC_TEXTS] = sizeof(rtl_uString *),
                                        [CALC_MIXED] = sizeof(uno_Any)};
    sal_Sequence *row = calc_sequence_reserve(columns, cell_sizes[grid->kind]);
    if (row) {
        *(sal_Sequence **)calc_sequence_append(grid->rows, sizeof(sal_Sequence *)) = row;
    }
    return row;
}

static bool grid_create(calc_grid *grid, size_t rows, size_t columns)
{
    *grid = (calc_grid){calc_sequence_reserve(rows, sizeof(sal_Sequence *)), CALC_NUMBERS};
    for (size_t i = 0; grid->rows && i < rows; i++) {
        sal_Sequence *row = grid_add_row(grid, columns);
        if (!row) {
            return false;
        }
        for (size_t column = 0; column < columns; column++) {
            *(double *)calc_sequence_append(row, sizeof(double)) = 0;
        }
    }
    return grid->rows != NULL;
}

static void append_as_any(sal_Sequence *row, const void *numbers, size_t column)
{
    construct_number(calc_sequence_append(row, sizeof(uno_Any)), ((const double *)numbers)[column]);
}

static void append_as_string(sal_Sequence *row, const void *anys, size_t column)
{
    rtl_uString *string = *(rtl_uString **)((const uno_Any *)anys)[column].pData;
    rtl_uString_acquire(string);
    *(rtl_uString **)calc_sequence_append(row, sizeof(rtl_uString *)) = string;
}

static bool grid_convert(calc_grid *grid, calc_grid_kind kind,
                         void (*append)(sal_Sequence *row, const void *cells, size_t column))
{
    calc_grid old = *grid;
    const size_t rows = (size_t)old.rows->nElements;
    const size_t columns = (size_t)calc_row(old.rows, 0)->nElements;
    *grid = (calc_grid){calc_sequence_reserve(rows, sizeof(sal_Sequence *)), kind};
    bool allocated = grid->rows != NULL;
    for (size_t i = 0; allocated && i < rows; i++) {
        sal_Sequence *row = grid_add_row(grid, columns);
        allocated = row != NULL;
        for (size_t column = 0; allocated && column < columns; column++) {
            append(row, calc_sequence_elements(calc_row(old.rows, i)), column);
        }
    }
    grid_destroy(&old);
    return allocated;
}

static bool grid_is_all_text(const calc_grid *grid)
{
    bool all_text = grid->kind == CALC_MIXED;
    for (sal_Int32 i = 0; all_text && i < grid->rows->nElements; i++) {
        const sal_Sequence *row = calc_row(grid->rows, (size_t)i);
        const uno_Any *cells = calc_sequence_elements(row);
        for (sal_Int32 column = 0; all_text && column < row->nElements; column++) {
            all_text = cells[column].pType->eTypeClass == typelib_TypeClass_STRING;
        }
    }
    return all_text;
}

static bool grid_write(calc_grid *grid, size_t row, size_t column, const co2_cell *cell)
{
    if (cell->kind == CO2_CELL_TEXT && grid->kind == CALC_NUMBERS &&
        !grid_convert(grid, CALC_MIXED, append_as_any)) {
        return false;
    }
    void *cells = calc_sequence_elements(calc_row(grid->rows, row));
    if (grid->kind == CALC_NUMBERS) {
        ((double *)cells)[column] = number_of(cell);
        return true;
    }
    uno_Any *place = (uno_Any *)cells + column;
    uno_any_destruct(place, NULL);
    if (!construct_cell(place, cell)) {
        construct_number(place, 0);
        return false;
    }
    return true;
}

static bool begin(void *target, size_t rows, size_t columns)
{
    calc_result *result = target;
    return (rows == 1 && columns == 1) || grid_create(&result->grid, rows, columns);
}

static bool write_cell(void *target, size_t row, size_t column, const co2_cell *cell)
{
    calc_result *result = target;
    if (result->grid.rows) {
        return grid_write(&result->grid, row, column, cell);
    }
    result->constructed = construct_cell(result->destination, cell);
    return result->constructed;
}

co2_result calc_result_open(calc_result *result, uno_Any *destination)
{
    *result = (calc_result){.destination = destination};
    return (co2_result){begin, write_cell, result};
}

void calc_result_close(calc_result *result, bool complete)
{
    calc_grid *grid = &result->grid;
    if (complete && grid->rows && grid_is_all_text(grid)) {
        complete = grid_convert(grid, CALC_TEXTS, append_as_string);
    }
    if (complete && grid->rows) {
        uno_type_any_construct(result->destination, &grid->rows, grid_type(grid), NULL);
    } else if (!result->constructed) {
        construct_number(result->destination, calc_error_number(CO2_ERROR_VALUE));
    }
    grid_destroy(grid);
}
