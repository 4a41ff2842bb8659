/* Collects a function's result into the `any` that goes back to Calc. */
#ifndef CO2_CALC_RESULT_H
#define CO2_CALC_RESULT_H

#include "cell.h"
#include "sdk.h"

typedef enum {
    CALC_NUMBERS, /* doubles, which can hold errors too */
    CALC_TEXTS,   /* strings */
    CALC_MIXED    /* anys */
} calc_grid_kind;

/* Can be destroyed at any stage of its making. */
typedef struct {
    sal_Sequence *rows;
    calc_grid_kind kind;
} calc_grid;

typedef struct {
    uno_Any *destination;
    bool constructed; /* a single cell goes straight to the destination */
    calc_grid grid;
} calc_result;

co2_result calc_result_open(calc_result *result, uno_Any *destination);

/* Leaves the destination constructed: with #VALUE! unless the result is `complete`. */
void calc_result_close(calc_result *result, bool complete);

#endif
