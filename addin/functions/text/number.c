#include "text/number.h"

#include "text/decimal.h"
#include "text/text.h"

enum {
    EXPONENT_CEILING = 100000 /* far past any double, and far from overflowing an int */
};

/* Past the end it is 0, which is nothing that a number holds. */
static uint16_t at(co2_text text, size_t index)
{
    return index < text.length ? co2_narrow(text.units[index]) : 0;
}

static bool is_digit(uint16_t unit)
{
    return unit >= '0' && unit <= '9';
}

/* Typesetters use the minus sign, hyphens and the en dash. */
static bool is_minus(uint16_t unit)
{
    return unit == '-' || unit == 0x2212 || (unit >= 0x2010 && unit <= 0x2013);
}

static bool is_mark(uint16_t unit)
{
    return unit == '.' || unit == ',';
}

static bool only_groups(uint16_t unit)
{
    return (unit >= ' ' && co2_is_space(unit)) || unit == '\'' || unit == 0x2019;
}

/* The length of the digits and separators that start `text`. */
static inline size_t mantissa_length(co2_text text)
{
    size_t end = 0;
    while (is_digit(at(text, end)) || is_mark(at(text, end)) ||
           (end > 0 && only_groups(at(text, end)) && is_digit(at(text, end + 1)))) {
        end++;
    }
    return end;
}

/* The decimal mark is the last point or comma, unless that repeats. Gives the length if none. */
static size_t find_decimal_mark(co2_text mantissa)
{
    size_t mark = mantissa.length;
    for (size_t i = 0; i < mantissa.length; i++) {
        mark = is_mark(at(mantissa, i)) ? i : mark;
    }
    for (size_t i = 0; i < mark; i++) {
        if (at(mantissa, i) == at(mantissa, mark)) {
            return mantissa.length;
        }
    }
    return mark;
}

static bool is_all_digits(co2_text text)
{
    for (size_t i = 0; i < text.length; i++) {
        if (!is_digit(at(text, i))) {
            return false;
        }
    }
    return true;
}

/* One to three digits that do not start with 0, then threes, each after the same separator. */
static bool is_grouped(co2_text whole)
{
    if (whole.length < 5 || whole.length % 4 == 0 || at(whole, 0) == '0') {
        return false;
    }
    const uint16_t separator = at(whole, whole.length - 4);
    for (size_t i = 0; i < whole.length; i++) {
        const bool separates = (whole.length - i) % 4 == 0;
        if (separates ? at(whole, i) != separator : !is_digit(at(whole, i))) {
            return false;
        }
    }
    return !is_digit(separator);
}

/* Takes "e-3" or the like off the front of `text`; 0 if there is none. */
static inline int take_exponent(co2_text *text)
{
    const bool negative = is_minus(at(*text, 1));
    size_t end = negative || at(*text, 1) == '+' ? 2 : 1;
    if ((at(*text, 0) != 'e' && at(*text, 0) != 'E') || !is_digit(at(*text, end))) {
        return 0;
    }
    int exponent = 0;
    for (; is_digit(at(*text, end)); end++) {
        exponent = exponent < EXPONENT_CEILING ? 10 * exponent + (at(*text, end) - '0') : exponent;
    }
    *text = co2_slice(*text, end, text->length);
    return negative ? -exponent : exponent;
}

/* All the digits of `mantissa` as one whole number, times 10^exponent. */
static double evaluate(co2_text mantissa, int exponent)
{
    co2_decimal decimal;
    decimal.count = 0;
    decimal.exponent = exponent;
    for (size_t i = mantissa.length; i-- > 0;) {
        if (is_digit(at(mantissa, i))) {
            decimal.digits[decimal.count++] = (uint8_t)(at(mantissa, i) - '0');
        }
    }
    return co2_decimal_to_double(&decimal);
}

size_t co2_length_of_listed_number(co2_text text)
{
    const size_t start = is_minus(at(text, 0)) || at(text, 0) == '+' ? 1 : 0;
    if (!is_digit(at(text, is_mark(at(text, start)) ? start + 1 : start))) {
        return 0;
    }
    size_t end = start + mantissa_length(co2_slice(text, start, text.length));
    while (at(text, end - 1) == ',') {
        end--;
    }
    co2_text rest = co2_slice(text, end, text.length);
    take_exponent(&rest);
    return text.length - rest.length;
}

co2_number_status co2_read_shifted_number(co2_text text, int power, co2_number *number)
{
    text = co2_trim(text);
    const double sign = is_minus(at(text, 0)) ? -1 : 1;
    if (sign < 0 || at(text, 0) == '+') {
        text = co2_trim(co2_slice(text, 1, text.length));
    }
    if (text.length > CO2_MAX_TEXT || !is_digit(at(text, is_mark(at(text, 0)) ? 1 : 0))) {
        return CO2_NUMBER_ABSENT;
    }

    const co2_text mantissa = co2_slice(text, 0, mantissa_length(text));
    const size_t mark = find_decimal_mark(mantissa);
    const co2_text whole = co2_slice(mantissa, 0, mark);
    const co2_text fraction =
        co2_slice(mantissa, mark < mantissa.length ? mark + 1 : mark, mantissa.length);
    if (!is_all_digits(fraction) || !(is_all_digits(whole) || is_grouped(whole))) {
        return CO2_NUMBER_MALFORMED;
    }

    co2_text rest = co2_slice(text, mantissa.length, text.length);
    const int exponent = take_exponent(&rest) + power;
    number->rest = co2_trim(rest);
    number->value = sign * evaluate(mantissa, exponent - (int)fraction.length);
    if (at(mantissa, mark) == ',' && is_grouped(mantissa)) {
        number->grouped = sign * evaluate(mantissa, exponent);
        return CO2_NUMBER_AMBIGUOUS;
    }
    return CO2_NUMBER_READ;
}
