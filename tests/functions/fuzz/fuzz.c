#include "functions/fuzz/fuzz.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "functions/support/promises.h"
#include "text/words.h"

co2_text fuzz_text(const uint8_t *data, size_t size)
{
    static const uint16_t others[] = {
        0x00A0, 0x00B0, 0x00B2, 0x00B3, 0x00B5, 0x00B7, 0x03BC, 0x2009, 0x2013,
        0x2019, 0x202F, 0x2103, 0x2109, 0x212A, 0x2212, 0xD800, 0xDC00, 0xFEFF,
        0xFFFF, 0x0085, 0x2070, 0x3001, 0x3389, 0x33A7, 0x33AB, 0xFF08, 0xFF09,
        0xFF0C, 0xFF0E, 0xFF11, 0xFF1D, 0xFF43, 0x2082, 0x2093, 0x2264, 0xFF05,
    };
    uint16_t *units = size > 0 ? malloc(size * sizeof *units) : NULL;
    for (size_t i = 0; units && i < size; i++) {
        units[i] = data[i] < 0x80 ? data[i] : others[data[i] % CO2_COUNT(others)];
    }
    return (co2_text){units, units ? size : 0};
}

void fuzz_free(co2_text text)
{
    free((void *)text.units);
}

void fuzz_report(const char *complaint)
{
    if (complaint) {
        fprintf(stderr, "%s\n", complaint);
        abort();
    }
}

void fuzz_argument(const char *name, size_t index, const uint8_t *data, size_t size)
{
    const co2_function *function = co2_function_at(0);
    for (size_t i = 1; function && strcmp(function->name, name) != 0; i++) {
        function = co2_function_at(i);
    }
    example_call call;
    load_example(function, &call);
    const co2_text text = fuzz_text(data, size);
    call.arguments[index].scalar = (co2_cell){.kind = CO2_CELL_TEXT, .text = text};
    fuzz_report(broken_promise(function, call.arguments));
    fuzz_free(text);
}
