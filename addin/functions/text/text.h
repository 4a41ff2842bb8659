/* Slices of UTF-16 text. */
#ifndef CO2_TEXT_H
#define CO2_TEXT_H

#include "cell.h"

static inline bool co2_is_letter(uint16_t unit)
{
    return (unit | 0x20U) - 'a' < 26U;
}

/* The full-width digits, letters and signs of East Asian keyboards, as ASCII. */
static inline uint16_t co2_narrow(uint16_t unit)
{
    return unit >= 0xFF01 && unit <= 0xFF5E ? (uint16_t)(unit - 0xFF01 + '!') : unit;
}

/* Also the signs that pass for one: º ˚ ᵒ ⁰ ∘ ゜. */
static inline bool co2_is_degree_sign(uint16_t unit)
{
    return unit == 0x00B0 || unit == 0x00BA || unit == 0x02DA || unit == 0x1D52 || unit == 0x2070 ||
           unit == 0x2218 || unit == 0x309C;
}

/* Also the no-break, thin and invisible spaces that come with text pasted from a PDF. */
static inline bool co2_is_space(uint16_t unit)
{
    if (unit < 0x80) {
        return unit <= ' ' && (unit == ' ' || (unit >= '\t' && unit <= '\r'));
    }
    return unit == 0xA0 || (unit >= 0x2000 && unit <= 0x200B) || unit == 0x202F || unit == 0x205F ||
           unit == 0x3000 || unit == 0xFEFF;
}

static inline co2_text co2_slice(co2_text text, size_t start, size_t end)
{
    return (co2_text){text.units + start, end - start};
}

/* The place of the first `sign`, an ASCII one or its full-width form; or else the length. */
static inline size_t co2_find_sign(co2_text text, char sign)
{
    size_t index = 0;
    while (index < text.length && co2_narrow(text.units[index]) != (uint16_t)sign) {
        index++;
    }
    return index;
}

static inline size_t co2_skip_spaces(co2_text text, size_t index)
{
    while (index < text.length && co2_is_space(text.units[index])) {
        index++;
    }
    return index;
}

static inline co2_text co2_trim(co2_text text)
{
    while (text.length > 0 && co2_is_space(text.units[0])) {
        text = co2_slice(text, 1, text.length);
    }
    while (text.length > 0 && co2_is_space(text.units[text.length - 1])) {
        text.length--;
    }
    return text;
}

/* A semicolon is the comma of those who write decimal commas. The others are East Asian. */
static inline bool co2_is_list_separator(uint16_t unit)
{
    return unit < 0x80 ? unit == ',' || unit == ';'
                       : unit == 0xFF0C || unit == 0xFF1B || unit == 0x3001;
}

/* Converts the project's own UTF-8, which stays within the Basic Multilingual Plane, into
 * `buffer`. Stops where that is full. */
co2_text co2_text_from_utf8(const char *utf8, uint16_t buffer[], size_t capacity);

#endif
