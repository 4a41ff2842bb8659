#include "write_cases.h"

#include <stdlib.h>
#include <string.h>

#include "function_table.h"

int main(int argc, char **argv)
{
    if (argc == 2 && strcmp(argv[1], "--names") == 0) {
        for (size_t i = 0; i < co2_function_count(); i++) {
            puts(co2_function_at(i)->name);
        }
        return EXIT_SUCCESS;
    }
    FILE *file = argc == 2 ? fopen(argv[1], "wb") : NULL;
    if (!file) {
        puts("usage: write_xll_cases FILE | --names");
        return EXIT_FAILURE;
    }
    const bool useful =
        write_example_cases(file) && write_state_cases(file) && write_stream_cases(file);
    return fclose(file) == 0 && useful ? EXIT_SUCCESS : EXIT_FAILURE;
}
