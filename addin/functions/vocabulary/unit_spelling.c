/* The spellings that follow by rule from those in unit_words.c. */
#include <string.h>

#include "vocabulary/units.h"

/* In order, and never to a longer text. */
static const char *const respellings[][2] = {
    {"mole", "mol"}, {"kgmol", "kmol"}, {"gmol", "mol"},  {"litre", "l"},
    {"liter", "l"},  {"tonne", "t"},    {"usgal", "gal"}, {"galus", "gal"},
};

static const struct {
    const char *word;
    bool gauge;
} qualifiers[] = {
    {"a", false}, {"abs", false}, {"absolute", false}, {"g", true}, {"gauge", true}, {"gage", true},
};

static bool replace(co2_key *key, const char *old, const char *with)
{
    const char *found = strstr(key->text, old);
    if (!found) {
        return false;
    }
    const size_t start = (size_t)(found - key->text);
    const char *tail = found + strlen(old);
    co2_key changed = {{0}};
    memcpy(changed.text, key->text, start);
    memcpy(changed.text + start, with, strlen(with) + 1);
    memcpy(changed.text + start + strlen(with), tail, strlen(tail) + 1);
    *key = changed;
    return true;
}

/* "deg", "degrees" or the letter o, in place of a degree sign. */
static const co2_unit *find_with_degree(co2_key key)
{
    const size_t length = strlen(key.text);
    if (!replace(&key, "degrees", "") && !replace(&key, "degree", "") &&
        !replace(&key, "deg", "")) {
        if (length < 2 || key.text[length - 2] != 'o') {
            return NULL;
        }
        memmove(key.text + length - 2, key.text + length - 1, 2);
    }
    const co2_word *word = co2_find_word(&co2_unit_words, &key);
    const co2_quantity quantity = word ? co2_units[word->meaning].quantity : CO2_AS_TEXT;
    return quantity == CO2_AS_TEMPERATURE || quantity == CO2_AS_ENTROPY ||
                   quantity == CO2_AS_CONDUCTIVITY
               ? &co2_units[word->meaning]
               : NULL;
}

/* Null where the unit says otherwise itself, as in "psia gauge". */
static const co2_unit *qualify(const co2_word *word, bool gauge)
{
    const co2_unit *unit = &co2_units[word->meaning];
    if (co2_is_gauge(unit) == gauge) {
        return unit;
    }
    return gauge && word->detail != CO2_SAYS_ABSOLUTE ? co2_gauge_unit(unit) : NULL;
}

static const co2_unit *find_qualified_pressure(const co2_key *key)
{
    const size_t length = strlen(key->text);
    for (size_t i = 0; i < CO2_COUNT(qualifiers); i++) {
        const size_t tail = strlen(qualifiers[i].word);
        if (tail >= length || strcmp(key->text + length - tail, qualifiers[i].word) != 0) {
            continue;
        }
        co2_key stem = {{0}};
        memcpy(stem.text, key->text, length - tail);
        const co2_word *word = co2_find_word(&co2_unit_words, &stem);
        if (word && co2_units[word->meaning].quantity == CO2_AS_PRESSURE) {
            return qualify(word, qualifiers[i].gauge);
        }
    }
    return NULL;
}

const co2_unit *co2_find_unit(co2_text text)
{
    co2_key key;
    co2_fold_symbol(text, &key);
    const co2_word *word = co2_find_word(&co2_unit_words, &key);
    if (word) {
        return &co2_units[word->meaning];
    }
    if (strlen(key.text) == CO2_KEY_CAPACITY - 1) {
        return NULL; /* it may have been cut short */
    }
    for (size_t i = 0; i < CO2_COUNT(respellings); i++) {
        replace(&key, respellings[i][0], respellings[i][1]);
    }
    word = co2_find_word(&co2_unit_words, &key);
    const co2_unit *unit = word ? &co2_units[word->meaning] : find_qualified_pressure(&key);
    return unit ? unit : find_with_degree(key);
}
