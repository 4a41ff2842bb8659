#include "values.h"

#include <string.h>

calc_value_types calc_types;

void calc_types_load(void)
{
    static calc_type number_row;
    static calc_type text_row;
    static calc_type mixed_row;
    calc_types.number = *typelib_static_type_getByTypeClass(typelib_TypeClass_DOUBLE);
    calc_types.text = *typelib_static_type_getByTypeClass(typelib_TypeClass_STRING);
    typelib_static_sequence_type_init(&number_row, calc_types.number);
    typelib_static_sequence_type_init(&calc_types.number_rows, number_row);
    typelib_static_sequence_type_init(&text_row, calc_types.text);
    typelib_static_sequence_type_init(&calc_types.text_rows, text_row);
    typelib_static_sequence_type_init(&mixed_row,
                                      *typelib_static_type_getByTypeClass(typelib_TypeClass_ANY));
    typelib_static_sequence_type_init(&calc_types.mixed_rows, mixed_row);
}

rtl_uString *calc_string(const char *utf8)
{
    rtl_uString *string = NULL;
    rtl_string2UString(&string, utf8, (sal_Int32)strlen(utf8), RTL_TEXTENCODING_UTF8,
                       OSTRING_TO_OUSTRING_CVTFLAGS);
    return string;
}

bool calc_string_is(const rtl_uString *string, const char *ascii)
{
    return rtl_ustr_ascii_compare_WithLength(string->buffer, string->length, ascii) == 0;
}

sal_Sequence *calc_sequence_reserve(size_t capacity, size_t element_size)
{
    if (capacity > (SAL_MAX_INT32 - sizeof(sal_Sequence)) / element_size) {
        return NULL;
    }
    sal_Sequence *sequence = rtl_allocateMemory(sizeof(sal_Sequence) + capacity * element_size);
    if (sequence) {
        sequence->nRefCount = 1;
        sequence->nElements = 0;
    }
    return sequence;
}

sal_Sequence *calc_sequence_of(const void *elements, size_t count, size_t element_size)
{
    static sal_Sequence never_freed = {.nRefCount = SAL_MAX_INT32 / 2};
    sal_Sequence *sequence = calc_sequence_reserve(count, element_size);
    if (!sequence) {
        return &never_freed;
    }
    for (size_t i = 0; i < count; i++) {
        memcpy(calc_sequence_append(sequence, element_size),
               (const char *)elements + i * element_size, element_size);
    }
    return sequence;
}
