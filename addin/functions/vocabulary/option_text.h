/* Cutting the options text into words, and into the phrases that spell one unit. */
#ifndef CO2_OPTION_TEXT_H
#define CO2_OPTION_TEXT_H

#include "text/text.h"

static inline bool co2_separates_options(uint16_t unit)
{
    return !co2_is_letter(unit) && (co2_is_space(unit) || co2_is_list_separator(unit));
}

/* Takes the next word off `text`; it is empty at the end. Spaces do not end a word inside
 * brackets, as in kJ/(kg K), or beside an equals sign. */
co2_text co2_take_word(co2_text *text);

/* The same, with the words after it where they spell one unit, as in "deg C" and "bar g". Words
 * that each mean something alone are never joined: "Btu/lb R" is two. */
co2_text co2_take_phrase(co2_text *text);

#endif
