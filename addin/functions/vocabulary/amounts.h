/* How much of a substance there is, as people write it. */
#ifndef CO2_AMOUNTS_H
#define CO2_AMOUNTS_H

#include "vocabulary/substances.h"

typedef enum {
    CO2_MOLE_PERCENT,
    CO2_MOLE_PPM,
    CO2_MOLE_PPB,
    CO2_MASS_PERCENT,
    CO2_MASS_PPM,
    CO2_MASS_PPB,
    CO2_AMOUNT_UNIT_COUNT,
    CO2_BARE_NUMBER = CO2_AMOUNT_UNIT_COUNT,
    CO2_THE_BALANCE /* whatever the others leave */
} co2_amount_unit;

/* The whole is 10^power of the unit. */
typedef struct {
    const char *symbol;
    int power;
    bool by_mass;
} co2_amount_scale;

extern const co2_amount_scale co2_amount_scales[CO2_AMOUNT_UNIT_COUNT];

/* A word's meaning is a co2_amount_unit. */
extern const co2_word_list co2_amount_words;

typedef struct {
    size_t substance;
    co2_amount_unit unit;
    double value; /* a fraction of the whole, unless the number is bare */
} co2_amount;

/* Takes a number and its unit, if it has one, off `text`, for `amount->substance`. */
bool co2_take_amount(co2_text *text, co2_amount *amount, co2_reason *reason);

#endif
