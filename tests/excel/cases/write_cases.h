/* The groups of calls. Each returns false if its calls gave too few numbers to prove anything. */
#ifndef TEST_WRITE_CASES_H
#define TEST_WRITE_CASES_H

#include <stdbool.h>
#include <stdio.h>

/* Every function's example, as it stands and with each kind of cell in each argument. */
bool write_example_cases(FILE *file);

/* States from dry ice to supercritical, through every input pair and every model. */
bool write_state_cases(FILE *file);

/* A stream, typed and from ranges, and its envelope. */
bool write_stream_cases(FILE *file);

#endif
