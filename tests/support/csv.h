/* Reads the files in tests/data: # comments, a header, then rows without quoting.
 * A missing file or column, or a field that is no number, fails the test. */
#ifndef TEST_CSV_H
#define TEST_CSV_H

#include <stdbool.h>
#include <stdio.h>

enum {
    CSV_MAX_LINE = 2048,
    CSV_MAX_FIELDS = 48,
    CSV_SKIPPED = 77 /* an exit status, for CTest's SKIP_RETURN_CODE */
};

typedef struct {
    char text[CSV_MAX_LINE];
    const char *fields[CSV_MAX_FIELDS];
    int count;
} csv_line;

typedef struct {
    FILE *file;
    csv_line header, row;
    int rows_read;
} csv;

void csv_open(csv *table, const char *name);

/* For data sets that are not in the repository. Call the second from `add_tests`. */
void csv_open_in(csv *table, const char *folder, const char *name);
void csv_skip_suite_without(const char *folder, const char *name);

/* Closes the file after its last row. */
bool csv_next(csv *table);

const char *csv_text(const csv *table, const char *column);
double csv_number(const csv *table, const char *column);

#endif
