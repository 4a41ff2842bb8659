#include "plan/reading.h"

#include <math.h>

#include "text/number.h"
#include "text/text.h"

enum {
    TYPED_DIGITS = 15
};

static const char *error_text(co2_cell_error error)
{
    static const char *const texts[] = {
        [CO2_ERROR_VALUE] = "#VALUE!", [CO2_ERROR_NUM] = "#NUM!",    [CO2_ERROR_NA] = "#N/A",
        [CO2_ERROR_NULL] = "#NULL!",   [CO2_ERROR_DIV0] = "#DIV/0!", [CO2_ERROR_REF] = "#REF!",
        [CO2_ERROR_NAME] = "#NAME?",
    };
    return texts[error];
}

bool co2_refuse_range(const co2_argument *argument, const char *name, co2_reason *reason)
{
    return co2_fail(reason, CO2_ERROR_VALUE, "%s must be one text, not a range of %zu × %zu cells.",
                    name, argument->rows, argument->columns);
}

bool co2_is_blank(const co2_cell *cell)
{
    return cell->kind == CO2_CELL_BLANK ||
           (cell->kind == CO2_CELL_TEXT && cell->text.length <= CO2_MAX_TEXT &&
            co2_trim(cell->text).length == 0);
}

bool co2_check_cell(const co2_cell *cell, const char *name, const char *wanted, co2_reason *reason)
{
    if (co2_is_blank(cell)) {
        return co2_fail(reason, CO2_ERROR_NA, "%s is blank; it must be %s.", name, wanted);
    }
    switch (cell->kind) {
    case CO2_CELL_TEXT:
        return cell->text.length <= CO2_MAX_TEXT ||
               co2_fail(reason, CO2_ERROR_VALUE, "%s has %zu characters; the limit is %zu.", name,
                        cell->text.length, (size_t)CO2_MAX_TEXT);
    case CO2_CELL_MISSING:
        return co2_fail(reason, CO2_ERROR_VALUE, "%s is missing; it must be %s.", name, wanted);
    case CO2_CELL_BOOLEAN:
        return co2_fail(reason, CO2_ERROR_VALUE, "%s is %s; it must be %s.", name,
                        cell->number != 0 ? "TRUE" : "FALSE", wanted);
    case CO2_CELL_ERROR:
        return co2_fail(reason, cell->error, "%s is already the error %s.", name,
                        error_text(cell->error));
    default:
        return true;
    }
}

static void list_units(co2_quantity quantity, co2_reason *reason)
{
    const char *separator = " Known:";
    for (const co2_unit *unit = co2_units; unit < co2_units + CO2_UNIT_COUNT; unit++) {
        if (unit->quantity == quantity && unit->symbol[0] != '\0') {
            co2_say(reason, "%s %s", separator, unit->symbol);
            separator = ",";
        }
    }
    co2_say(reason, ".");
}

/* `text` is the end of `whole`. Null where it fails. */
static const co2_unit *read_unit(const co2_term *term, co2_text whole, co2_text text,
                                 co2_reason *reason)
{
    co2_key key;
    co2_fold_symbol(text, &key);
    const co2_word *word = co2_find_word(&co2_unit_words, &key);
    if (word && co2_term_accepts(term, &co2_units[word->meaning])) {
        return &co2_units[word->meaning];
    }
    const co2_quantity quantity = term->variable->quantity;
    co2_fail(reason, CO2_ERROR_VALUE, "%s = %s", term->name, co2_quote(reason, whole).text);
    if (!term->unit) {
        co2_say(reason, " must be a plain number: the %s has no unit.", term->variable->meaning);
    } else if (word) {
        co2_say(reason, " has a unit of %s, not of %s. Are the arguments in order?",
                co2_quantity_name(co2_units[word->meaning].quantity), co2_quantity_name(quantity));
    } else if (reason->wanted) {
        co2_say(reason, " ends in %s, which is not a known unit of %s.",
                co2_quote(reason, text).text, co2_quantity_name(quantity));
        list_units(quantity, reason);
    }
    return NULL;
}

static bool read_text(const co2_convention *convention, co2_text text, co2_reading *reading,
                      co2_reason *reason)
{
    const char *name = reading->term.name;
    co2_number number;
    switch (co2_read_number(text, &number)) {
    case CO2_NUMBER_READ:
        break;
    case CO2_NUMBER_AMBIGUOUS:
        return co2_fail(
            reason, CO2_ERROR_VALUE, "%s = %s could mean %.*g or %.*g. Write one of those.", name,
            co2_quote(reason, text).text, TYPED_DIGITS, number.grouped, TYPED_DIGITS, number.value);
    case CO2_NUMBER_MALFORMED:
        return co2_fail(reason, CO2_ERROR_VALUE,
                        "%s = %s is not one number: check its points, commas and spaces.", name,
                        co2_quote(reason, text).text);
    case CO2_NUMBER_ABSENT:
        return co2_fail(reason, CO2_ERROR_VALUE, "%s = %s is not a number.", name,
                        co2_quote(reason, text).text);
    }
    reading->number = number.value;
    if (number.rest.length > 0) {
        const co2_unit *unit = read_unit(&reading->term, text, number.rest, reason);
        if (!unit) {
            return false;
        }
        reading->term = co2_term_in(convention, reading->term, unit);
        reading->has_own_unit = true;
    }
    return true;
}

bool co2_read_value(const co2_convention *convention, const co2_term *term, const co2_cell *cell,
                    co2_reading *reading, co2_reason *reason)
{
    reading->term = *term;
    reading->is_text = cell->kind == CO2_CELL_TEXT;
    reading->has_own_unit = false;
    if (cell->kind == CO2_CELL_NUMBER) {
        reading->number = cell->number;
    } else if (!co2_check_cell(cell, term->name, "a number", reason) ||
               !read_text(convention, cell->text, reading, reason)) {
        return false;
    }
    if (!isfinite(co2_to_core(&reading->term, reading->number))) {
        return co2_fail(reason, CO2_ERROR_NUM, "%s = %g is outside every range.", term->name,
                        reading->number);
    }
    return true;
}
