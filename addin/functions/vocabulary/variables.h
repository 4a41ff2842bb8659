/* What a function can take or give, and the names by which a formula asks for it. */
#ifndef CO2_VARIABLES_H
#define CO2_VARIABLES_H

#include "co2props/state.h"
#include "vocabulary/units.h"

/* Stands beside the core's properties for PHASE, which is no number. */
#define CO2_PHASE_NAME CO2_PROPERTY_COUNT
#define CO2_NO_PROPERTY CO2_PROPERTY_COUNT

typedef struct {
    const char *name;
    const char *meaning;
    co2_quantity quantity;
    co2_property property; /* as the core's results and limits know it */
} co2_variable;

/* A word's meaning is an index into `variables`. */
typedef struct {
    const co2_variable *variables;
    size_t count;
    co2_word_list names;
    bool detail_is_basis; /* otherwise a word's detail is passed on to the family */

    /* For names of inputs: which of the variables can be one. Null for names of outputs. */
    bool (*admits)(const co2_variable *variable);

    /* What to say of a name that is not listed, or null. */
    const char *(*advise)(const co2_key *name);
} co2_vocabulary;

/* Indexed by co2_property, and CO2_PHASE_NAME. */
extern const co2_variable co2_properties[CO2_PROPERTY_COUNT + 1];
extern const co2_vocabulary co2_property_vocabulary;

/* The same names, for those properties that help to fix a state. */
extern const co2_vocabulary co2_state_input_vocabulary;

extern const co2_refusal co2_coolprop_refusals[];

/* As PHASE gives it. */
const char *co2_phase_word(co2_phase phase);

#endif
