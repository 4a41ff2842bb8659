/* Exact conversion between decimal digits and doubles. The C library's own follows the process
 * locale, which belongs to the host. */
#ifndef CO2_DECIMAL_H
#define CO2_DECIMAL_H

#include "cell.h"

enum {
    /* The longest text, and the digits that dividing by the largest power of two adds. */
    CO2_DECIMAL_CAPACITY = CO2_MAX_TEXT + 820
};

/* A whole number times 10^exponent. */
typedef struct {
    int count, exponent;
    uint8_t digits[CO2_DECIMAL_CAPACITY]; /* least significant first */
} co2_decimal;

/* The nearest double, ties to even; infinity past the largest. Changes `decimal`, which may have
 * CO2_MAX_TEXT digits. */
double co2_decimal_to_double(co2_decimal *decimal);

typedef struct {
    char text[32];
} co2_printed;

/* Rounds to `digits` significant digits (1 to 17), but never within a whole number below 1e10.
 * Has a decimal point, and no trailing zeros. */
co2_printed co2_print_number(double number, int digits);

/* These two take a finite number by the fewest digits, from 15 up, that read back to it, and
 * multiply those by 10^power. So 0.07 and 2 give 7, where the product is 7.000000000000001. */
co2_printed co2_print_exactly(double number, int power);
double co2_shift_point(double number, int power);

#endif
