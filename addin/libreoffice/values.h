/* UNO's types, strings and sequences. */
#ifndef CO2_CALC_VALUES_H
#define CO2_CALC_VALUES_H

#include "sdk.h"

typedef struct {
    calc_type number, text;
    calc_type number_rows; /* [][]double */
    calc_type text_rows;   /* [][]string */
    calc_type mixed_rows;  /* [][]any */
} calc_value_types;

/* Read-only after calc_types_load, which must come before anything else here. */
extern calc_value_types calc_types;
void calc_types_load(void);

rtl_uString *calc_string(const char *utf8);
bool calc_string_is(const rtl_uString *string, const char *ascii);

/* An empty sequence with room for `capacity` elements, or null when memory runs out. The SDK's
 * constructor is no use for rows: it allocates each element, and does not check that it could. */
sal_Sequence *calc_sequence_reserve(size_t capacity, size_t element_size);

static inline void *calc_sequence_elements(const sal_Sequence *sequence)
{
    return (char *)sequence + SAL_SEQUENCE_HEADER_SIZE;
}

/* Counts one more element, and gives its place for the caller to fill. */
static inline void *calc_sequence_append(sal_Sequence *sequence, size_t element_size)
{
    return (char *)calc_sequence_elements(sequence) + (size_t)sequence->nElements++ * element_size;
}

/* Row `row` of a sequence of sequences. */
static inline sal_Sequence *calc_row(const sal_Sequence *rows, size_t row)
{
    return ((sal_Sequence *const *)calc_sequence_elements(rows))[row];
}

/* A sequence that takes over `count` elements; an empty one when memory runs out. */
sal_Sequence *calc_sequence_of(const void *elements, size_t count, size_t element_size);

#endif
