/* Numbers as people type and paste them, read the same in every locale. */
#ifndef CO2_NUMBER_H
#define CO2_NUMBER_H

#include "cell.h"

typedef enum {
    CO2_NUMBER_READ,
    CO2_NUMBER_AMBIGUOUS, /* as 1,450 */
    CO2_NUMBER_MALFORMED, /* as 1.2.3 */
    CO2_NUMBER_ABSENT
} co2_number_status;

typedef struct {
    double value;   /* where ambiguous, with the comma as the decimal mark */
    double grouped; /* where ambiguous, with the comma between thousands */
    co2_text rest;  /* what follows the number, trimmed */
} co2_number;

/* Reads the number that starts `text`, of at most CO2_MAX_TEXT units, times 10^power and rounded
 * once. A lone point or comma is the decimal mark; points, commas, spaces or apostrophes may also
 * stand between thousands. */
co2_number_status co2_read_shifted_number(co2_text text, int power, co2_number *number);

static inline co2_number_status co2_read_number(co2_text text, co2_number *number)
{
    return co2_read_shifted_number(text, 0, number);
}

/* The length of the number that starts `text`, or 0. A comma that no digit follows is not part of
 * it, as it may divide a list. */
size_t co2_length_of_listed_number(co2_text text);

#endif
