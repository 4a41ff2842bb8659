#include "plan/names.h"

#include "plan/reading.h"
#include "text/text.h"

static bool admits(const co2_vocabulary *vocabulary, const co2_variable *variable)
{
    return !vocabulary->admits || vocabulary->admits(variable);
}

static void list_names(const co2_vocabulary *vocabulary, co2_reason *reason)
{
    const char *separator = " The names are";
    for (size_t i = 0; i < vocabulary->count; i++) {
        if (admits(vocabulary, &vocabulary->variables[i])) {
            co2_say(reason, "%s %s", separator, vocabulary->variables[i].name);
            separator = ",";
        }
    }
    co2_say(reason, ".");
}

static const co2_word *find_name(const co2_vocabulary *vocabulary, co2_text text)
{
    co2_key key;
    co2_fold_name(co2_trim(text), &key);
    return co2_find_word(&vocabulary->names, &key);
}

/* The length of `text` before the first unit that matches. */
static size_t length_before(co2_text text, bool (*matches)(uint16_t))
{
    size_t length = 0;
    while (length < text.length && !matches(text.units[length])) {
        length++;
    }
    return length;
}

static bool starts_a_unit(uint16_t unit)
{
    return unit == '(' || unit == '[' || unit == '/';
}

static void advise(const co2_vocabulary *vocabulary, co2_text text, co2_reason *reason)
{
    co2_key key;
    co2_fold_name(text, &key);
    const char *advice = vocabulary->advise ? vocabulary->advise(&key) : NULL;
    if (advice) {
        co2_say(reason, " %s", advice);
    } else if (length_before(text, starts_a_unit) < text.length) {
        co2_say(reason, " Give the name alone; units go in the options.");
    } else {
        list_names(vocabulary, reason);
        if (length_before(text, co2_is_space) < text.length ||
            length_before(text, co2_is_list_separator) < text.length) {
            co2_say(reason, " Several outputs go in one text with commas, or one to a cell.");
        }
    }
}

static void refuse(const co2_vocabulary *vocabulary, const char *argument, const co2_cell *cell,
                   co2_reason *reason)
{
    if (!co2_check_cell(cell, argument, "a name", reason)) {
        return;
    }
    if (cell->kind == CO2_CELL_NUMBER) {
        co2_fail(reason, CO2_ERROR_VALUE, "%s is the number %g; it must be a name, as \"%s\". %s",
                 argument, cell->number, vocabulary->variables[0].name,
                 cell->number == 0 ? "A blank cell counts as 0 in Calc."
                                   : "Are the arguments in order?");
        return;
    }
    const co2_text text = co2_trim(cell->text);
    co2_fail(reason, CO2_ERROR_VALUE, "%s = %s is not a name here.", argument,
             co2_quote(reason, text).text);
    if (reason->wanted) {
        advise(vocabulary, text, reason);
    }
}

const co2_word *co2_read_name(const co2_convention *convention, const co2_vocabulary *vocabulary,
                              const char *argument, const co2_cell *cell, co2_term *term,
                              co2_reason *reason)
{
    const bool is_text = cell->kind == CO2_CELL_TEXT && cell->text.length <= CO2_MAX_TEXT;
    const co2_word *word = is_text ? find_name(vocabulary, cell->text) : NULL;
    if (!word) {
        refuse(vocabulary, argument, cell, reason);
        return NULL;
    }
    const co2_variable *variable = &vocabulary->variables[word->meaning];
    if (!admits(vocabulary, variable)) {
        co2_fail(reason, CO2_ERROR_VALUE, "%s = %s (%s) cannot be an input.", argument,
                 variable->name, variable->meaning);
        list_names(vocabulary, reason);
        return NULL;
    }
    const co2_basis basis = vocabulary->detail_is_basis ? word->detail : CO2_ANY_BASIS;
    return co2_make_term_on_basis(convention, variable, basis, term, reason) ? word : NULL;
}
