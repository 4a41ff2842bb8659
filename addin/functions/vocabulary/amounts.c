#include "vocabulary/amounts.h"

#include <string.h>

#include "text/number.h"
#include "vocabulary/option_text.h"

enum {
    LONGEST_UNIT = 2 /* words, as in "mol %" */
};

const co2_amount_scale co2_amount_scales[CO2_AMOUNT_UNIT_COUNT] = {
    [CO2_MOLE_PERCENT] = {"%", 2, false}, [CO2_MOLE_PPM] = {"ppm", 6, false},
    [CO2_MOLE_PPB] = {"ppb", 9, false},   [CO2_MASS_PERCENT] = {"wt%", 2, true},
    [CO2_MASS_PPM] = {"ppmw", 6, true},   [CO2_MASS_PPB] = {"ppbw", 9, true},
};

static const co2_word words[] = {
    {"%", CO2_MOLE_PERCENT, 0},     {"%m/m", CO2_MASS_PERCENT, 0},
    {"%mass", CO2_MASS_PERCENT, 0}, {"%mol", CO2_MOLE_PERCENT, 0},
    {"%mole", CO2_MOLE_PERCENT, 0}, {"%v/v", CO2_MOLE_PERCENT, 0},
    {"%vol", CO2_MOLE_PERCENT, 0},  {"%w/w", CO2_MASS_PERCENT, 0},
    {"%wt", CO2_MASS_PERCENT, 0},   {"mass%", CO2_MASS_PERCENT, 0},
    {"mg/kg", CO2_MASS_PPM, 0},     {"mol%", CO2_MOLE_PERCENT, 0},
    {"mole%", CO2_MOLE_PERCENT, 0}, {"molppm", CO2_MOLE_PPM, 0},
    {"nmol/mol", CO2_MOLE_PPB, 0},  {"percent", CO2_MOLE_PERCENT, 0},
    {"ppb", CO2_MOLE_PPB, 0},       {"ppbv", CO2_MOLE_PPB, 0},
    {"ppbw", CO2_MASS_PPB, 0},      {"ppm", CO2_MOLE_PPM, 0},
    {"ppmmol", CO2_MOLE_PPM, 0},    {"ppmv", CO2_MOLE_PPM, 0},
    {"ppmvol", CO2_MOLE_PPM, 0},    {"ppmw", CO2_MASS_PPM, 0},
    {"ppmwt", CO2_MASS_PPM, 0},     {"ug/kg", CO2_MASS_PPB, 0},
    {"umol/mol", CO2_MOLE_PPM, 0},  {"vol%", CO2_MOLE_PERCENT, 0},
    {"volppm", CO2_MOLE_PPM, 0},    {"weight%", CO2_MASS_PERCENT, 0},
    {"wt%", CO2_MASS_PERCENT, 0},   {"wtppm", CO2_MASS_PPM, 0},
};

const co2_word_list co2_amount_words = {words, CO2_COUNT(words)};

static size_t end_of_word(co2_text text, size_t index)
{
    while (index < text.length && !co2_separates_options(text.units[index])) {
        index++;
    }
    return index;
}

static co2_text first_word(co2_text text)
{
    return co2_slice(text, 0, end_of_word(text, 0));
}

/* The longest unit that starts `text`, so that "% wt" is never "%". */
static co2_amount_unit take_unit(co2_text *text)
{
    const co2_text whole = *text;
    co2_amount_unit unit = CO2_BARE_NUMBER;
    size_t end = 0;
    for (size_t count = 0; count < LONGEST_UNIT; count++) {
        end = end_of_word(whole, co2_skip_spaces(whole, end));
        co2_key key;
        co2_fold_symbol(co2_slice(whole, 0, end), &key);
        const co2_word *word = co2_find_word(&co2_amount_words, &key);
        if (word) {
            unit = (co2_amount_unit)word->meaning;
            *text = co2_slice(whole, end, whole.length);
        }
    }
    return unit;
}

/* For a text that starts with no number. */
static bool take_balance(co2_text *text, co2_amount *amount, co2_reason *reason)
{
    const char *name = co2_substance_names[amount->substance];
    const co2_text word = first_word(*text);
    co2_key key;
    co2_fold_symbol(word, &key);
    if (amount->substance == CO2_CARBON_DIOXIDE &&
        (strcmp(key.text, "balance") == 0 || strcmp(key.text, "rest") == 0)) {
        *amount = (co2_amount){amount->substance, CO2_THE_BALANCE, 0};
        *text = co2_slice(*text, word.length, text->length);
        return true;
    }
    const uint16_t sign = word.length > 0 ? co2_narrow(word.units[0]) : 0;
    if (sign == '<' || sign == '>' || sign == 0x2264 || sign == 0x2265) {
        return co2_fail(reason, CO2_ERROR_VALUE,
                        "%s = %s is a limit, not an amount. Write the number to use.", name,
                        co2_quote(reason, word).text);
    }
    return co2_fail(reason, CO2_ERROR_VALUE,
                    "%s = %s is not an amount. Write a number and its unit, as %s=0.05%s.", name,
                    co2_quote(reason, word).text, name, "%");
}

bool co2_take_amount(co2_text *text, co2_amount *amount, co2_reason *reason)
{
    const char *name = co2_substance_names[amount->substance];
    *text = co2_trim(*text);
    const co2_text digits = co2_slice(*text, 0, co2_length_of_listed_number(*text));
    if (digits.length == 0) {
        return take_balance(text, amount, reason);
    }
    *text = co2_slice(*text, digits.length, text->length);
    amount->unit = take_unit(text);
    const int power = amount->unit == CO2_BARE_NUMBER ? 0 : co2_amount_scales[amount->unit].power;

    co2_number number;
    const co2_number_status status = co2_read_shifted_number(digits, -power, &number);
    if (status == CO2_NUMBER_MALFORMED || status == CO2_NUMBER_ABSENT) {
        return co2_fail(reason, CO2_ERROR_VALUE,
                        "%s = %s is not one number: check its points, commas and spaces.", name,
                        co2_quote(reason, digits).text);
    }
    /* 1,450 % cannot be more than the whole, so its comma is the decimal mark. */
    if (status == CO2_NUMBER_AMBIGUOUS && !(power > 0 && number.grouped > 1)) {
        co2_read_number(digits, &number);
        return co2_fail(reason, CO2_ERROR_VALUE, "%s = %s could mean %g or %g. Write one of those.",
                        name, co2_quote(reason, digits).text, number.grouped, number.value);
    }
    amount->value = number.value;
    const co2_text rest = first_word(*text);
    return rest.length == 0 ||
           co2_fail(reason, CO2_ERROR_VALUE,
                    "The amount of %s ends in %s, which is not %s. A space or comma goes before "
                    "the next word.",
                    name, co2_quote(reason, rest).text,
                    "%, mol%, vol%, ppm, ppmv, ppb, wt% or ppmw");
}
