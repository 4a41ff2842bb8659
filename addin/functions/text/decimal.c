#include "text/decimal.h"

#include <float.h>
#include <math.h>

#define BITS_PER_DIGIT 3.321928094887362

enum {
    LOWEST_BIT = DBL_MIN_EXP - DBL_MANT_DIG, /* the smallest subnormal is 2 to this power */
    WORKING_BITS = 62
};

static void append_digits(co2_decimal *decimal, uint64_t number)
{
    for (; number > 0; number /= 10) {
        decimal->digits[decimal->count++] = (uint8_t)(number % 10);
    }
}

/* `factor` is below 2^60, so that the carry fits. */
static void multiply(co2_decimal *decimal, uint64_t factor)
{
    uint64_t carry = 0;
    for (int i = 0; i < decimal->count; i++) {
        carry += decimal->digits[i] * factor;
        decimal->digits[i] = (uint8_t)(carry % 10);
        carry /= 10;
    }
    append_digits(decimal, carry);
}

/* Multiplies by 2^power. Halving is multiplying by 5 and moving the point. */
static void scale(co2_decimal *decimal, int power)
{
    const uint64_t base = power < 0 ? 5 : 2;
    if (power < 0) {
        decimal->exponent += power;
        power = -power;
    }
    while (power > 0) {
        uint64_t factor = 1;
        for (; power > 0 && factor < (UINT64_C(1) << 57U); power--) {
            factor *= base;
        }
        multiply(decimal, factor);
    }
}

static unsigned digit_at(const co2_decimal *decimal, int power_of_ten)
{
    const int index = power_of_ten - decimal->exponent;
    return index >= 0 && index < decimal->count ? decimal->digits[index] : 0;
}

/* The digits from 10^lowest up, which must fit. */
static uint64_t leading_digits(const co2_decimal *decimal, int lowest)
{
    uint64_t number = 0;
    for (int power = decimal->count + decimal->exponent - 1; power >= lowest; power--) {
        number = 10 * number + digit_at(decimal, power);
    }
    return number;
}

static bool has_fraction(const co2_decimal *decimal)
{
    for (int power = decimal->exponent; power < 0; power++) {
        if (digit_at(decimal, power) != 0) {
            return true;
        }
    }
    return false;
}

/* For digits and a power of ten that are both exact as doubles: one division rounds correctly. */
static double quotient(const co2_decimal *decimal)
{
    double divisor = 1;
    for (int power = decimal->exponent; power < 0; power++) {
        divisor *= 10;
    }
    return (double)leading_digits(decimal, decimal->exponent) / divisor;
}

double co2_decimal_to_double(co2_decimal *decimal)
{
    while (decimal->count > 0 && decimal->digits[decimal->count - 1] == 0) {
        decimal->count--;
    }
    const int magnitude = decimal->count + decimal->exponent; /* the value is below 10^this */
    if (decimal->count == 0 || magnitude < -323) {
        return 0;
    }
    if (magnitude > DBL_MAX_10_EXP + 1) {
        return HUGE_VAL;
    }

    if (decimal->count <= DBL_DIG && decimal->exponent <= 0 && decimal->exponent >= -DBL_DIG) {
        return quotient(decimal);
    }

    /* This leaves 58 to 62 bits before the point, and the last of them stands for all after it. */
    const int power = WORKING_BITS - (int)ceil(magnitude * BITS_PER_DIGIT);
    scale(decimal, power);
    const uint64_t whole = leading_digits(decimal, 0) | (has_fraction(decimal) ? 1U : 0U);

    unsigned dropped = 1;
    while (whole >> dropped >> (unsigned)DBL_MANT_DIG != 0 || (int)dropped - power < LOWEST_BIT) {
        if (++dropped > WORKING_BITS) {
            return 0;
        }
    }
    const uint64_t half = UINT64_C(1) << (dropped - 1);
    const uint64_t rest = whole & (2 * half - 1);
    const uint64_t kept = whole >> dropped;
    const bool up = rest > half || (rest == half && kept % 2 == 1);
    return ldexp((double)(kept + (up ? 1 : 0)), (int)dropped - power);
}

static void round_to(co2_decimal *decimal, int digits)
{
    const int magnitude = decimal->count + decimal->exponent;
    int lowest = magnitude - (magnitude > digits && magnitude <= 10 ? magnitude : digits);
    uint64_t kept = leading_digits(decimal, lowest) + (digit_at(decimal, lowest - 1) >= 5 ? 1 : 0);
    for (; kept > 0 && kept % 10 == 0; kept /= 10) {
        lowest++;
    }
    decimal->count = 0;
    decimal->exponent = lowest;
    append_digits(decimal, kept);
}

static char *write_plain(char *out, const co2_decimal *decimal)
{
    const int highest = decimal->count + decimal->exponent - 1;
    for (int power = highest > 0 ? highest : 0; power >= 0 || power >= decimal->exponent; power--) {
        if (power == -1) {
            *out++ = '.';
        }
        *out++ = (char)('0' + digit_at(decimal, power));
    }
    return out;
}

/* All the digits of a finite number, without its sign. */
static void expand(double number, co2_decimal *decimal)
{
    decimal->count = decimal->exponent = 0;
    int power = 0;
    append_digits(decimal, (uint64_t)ldexp(frexp(fabs(number), &power), DBL_MANT_DIG));
    scale(decimal, power - DBL_MANT_DIG);
}

/* Changes `decimal`. */
static co2_printed print(co2_decimal *decimal, bool negative)
{
    if (decimal->count == 0) {
        return (co2_printed){"0"};
    }
    co2_printed printed = {{'-'}};
    char *out = printed.text + (negative ? 1 : 0);
    const int highest = decimal->count + decimal->exponent - 1;
    if (highest >= -5 && highest < 10) {
        write_plain(out, decimal);
        return printed;
    }
    decimal->exponent -= highest;
    out = write_plain(out, decimal);
    *out++ = 'e';
    if (highest < 0) {
        *out++ = '-';
    }
    decimal->count = decimal->exponent = 0;
    append_digits(decimal, (uint64_t)(highest < 0 ? -highest : highest));
    write_plain(out, decimal);
    return printed;
}

co2_printed co2_print_number(double number, int digits)
{
    if (!isfinite(number)) {
        return isnan(number)
                   ? (co2_printed){"NaN"}
                   : (number > 0 ? (co2_printed){"infinity"} : (co2_printed){"-infinity"});
    }
    co2_decimal decimal;
    expand(number, &decimal);
    round_to(&decimal, digits);
    return print(&decimal, number < 0);
}

static void shift(double number, int power, co2_decimal *decimal)
{
    for (int digits = DBL_DIG; digits <= DBL_DECIMAL_DIG; digits++) {
        expand(number, decimal);
        round_to(decimal, digits);
        co2_decimal spoilt = *decimal;
        if (co2_decimal_to_double(&spoilt) == fabs(number)) {
            break;
        }
    }
    decimal->exponent += power;
}

co2_printed co2_print_exactly(double number, int power)
{
    co2_decimal decimal;
    shift(number, power, &decimal);
    return print(&decimal, number < 0);
}

double co2_shift_point(double number, int power)
{
    co2_decimal decimal;
    shift(number, power, &decimal);
    return (number < 0 ? -1 : 1) * co2_decimal_to_double(&decimal);
}
