#include "text/words.h"

#include <string.h>

#include "text/text.h"

enum {
    LOWER_CASE_BIT = 0x20,
    DROPPED = 0,
    FOREIGN = '?' /* in no key */
};

static char lower_case(uint16_t unit)
{
    if (unit >= 'A' && unit <= 'Z') {
        return (char)(unit - 'A' + 'a');
    }
    return (char)(unit > ' ' && unit < 0x7F ? unit : FOREIGN);
}

static char fold_symbol_character(uint16_t unit)
{
    switch (unit) {
    case '(':
    case ')':
    case '*':
    case '-':
    case '.':
    case '^':
    case '_':
    case 0x00B7: /* multiplication dots */
    case 0x2219:
    case 0x22C5:
    case 0x30FB:
    case 0xFF65:
    case 0x2010: /* hyphens, the en dash and the minus sign */
    case 0x2011:
    case 0x2013:
    case 0x2212:
        return DROPPED;
    case 0x2044: /* the fraction and division slashes */
    case 0x2215:
        return '/';
    case 0x00B2:
        return '2';
    case 0x00B3:
        return '3';
    case 0x00B5: /* micro and mu */
    case 0x03BC:
    case 0x00DC: /* as in atü */
    case 0x00FC:
        return 'u';
    case 0x2113: /* ℓ */
        return 'l';
    case 0x2103: /* the one-character °C, °F and K */
        return 'c';
    case 0x2109:
        return 'f';
    case 0x212A:
        return 'k';
    default:
        return (char)(co2_is_space(unit) || co2_is_degree_sign(unit) ? DROPPED : lower_case(unit));
    }
}

/* Unicode's one-character units, such as ㎫. Null for any other character. */
static const char *spell_out(uint16_t unit)
{
    static const struct {
        uint16_t sign;
        char letters[6];
    } signs[] = {
        {0x3371, "hpa"}, {0x3374, "bar"}, {0x3379, "dm3"}, {0x3388, "cal"}, {0x3389, "kcal"},
        {0x338F, "kg"},  {0x3396, "ml"},  {0x339C, "mm"},  {0x339D, "cm"},  {0x339F, "mm2"},
        {0x33A0, "cm2"}, {0x33A1, "m2"},  {0x33A4, "cm3"}, {0x33A5, "m3"},  {0x33A7, "m/s"},
        {0x33A9, "pa"},  {0x33AA, "kpa"}, {0x33AB, "mpa"}, {0x33AC, "gpa"}, {0x33BD, "mw"},
        {0x33C4, "cc"},  {0x33CC, "in"},  {0x33D6, "mol"},
    };
    for (size_t i = 0; unit >= signs[0].sign && i < CO2_COUNT(signs); i++) {
        if (signs[i].sign == unit) {
            return signs[i].letters;
        }
    }
    return NULL;
}

void co2_fold_symbol(co2_text text, co2_key *key)
{
    *key = (co2_key){{0}};
    size_t length = 0;
    bool divided = false;
    for (size_t i = 0; i < text.length && length < CO2_KEY_CAPACITY - 1; i++) {
        const uint16_t unit = text.units[i];
        if (co2_is_letter(unit)) {
            key->text[length++] = (char)(unit | LOWER_CASE_BIT);
            continue;
        }
        const char *letters = spell_out(unit);
        if (letters) {
            while (*letters && length < CO2_KEY_CAPACITY - 1) {
                key->text[length++] = *letters++;
            }
            continue;
        }
        const char folded = fold_symbol_character(co2_narrow(unit));
        if (folded != DROPPED && !(folded == '/' && divided)) {
            key->text[length++] = folded;
            divided |= folded == '/';
        }
    }
}

static inline char fold_name_character(uint16_t unit)
{
    return (char)(unit == '-' || unit == 0x2013 || co2_is_space(unit) ? '_' : lower_case(unit));
}

void co2_fold_name(co2_text text, co2_key *key)
{
    *key = (co2_key){{0}};
    for (size_t i = 0; i < text.length && i < CO2_KEY_CAPACITY - 1; i++) {
        const uint16_t unit = text.units[i];
        key->text[i] = (char)(co2_is_letter(unit) ? (char)(unit | LOWER_CASE_BIT)
                                                  : fold_name_character(co2_narrow(unit)));
    }
}

/* The first eight characters as a number that sorts as they do. Compilers make this one load. */
static inline uint64_t head_of(const char *key)
{
    const unsigned char *bytes = (const unsigned char *)key;
    return (uint64_t)bytes[0] << 56U | (uint64_t)bytes[1] << 48U | (uint64_t)bytes[2] << 40U |
           (uint64_t)bytes[3] << 32U | (uint64_t)bytes[4] << 24U | (uint64_t)bytes[5] << 16U |
           (uint64_t)bytes[6] << 8U | (uint64_t)bytes[7];
}

const co2_word *co2_find_word(const co2_word_list *list, const co2_key *key)
{
    const uint64_t head = head_of(key->text);
    const co2_word *word = list->words;
    for (size_t count = list->count; count > 1;) {
        const size_t half = count / 2;
        if (head_of(word[half - 1].key) < head) {
            word += half;
        }
        count -= half;
    }
    for (; word < list->words + list->count && head_of(word->key) == head; word++) {
        if (key->text[sizeof head - 1] == '\0' || strcmp(word->key, key->text) == 0) {
            return word;
        }
    }
    return NULL;
}

const char *co2_find_advice(const co2_refusal refusals[], const co2_key *key)
{
    char spaced[CO2_KEY_CAPACITY + 2] = " ";
    const size_t length = strlen(key->text);
    memcpy(spaced + 1, key->text, length);
    spaced[length + 1] = ' ';
    for (; refusals->keys; refusals++) {
        if (strstr(refusals->keys, spaced)) {
            return refusals->advice;
        }
    }
    return NULL;
}
