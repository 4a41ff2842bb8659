#include "support/csv.h"

#include <stdlib.h>
#include <string.h>

#include "support/suite.h"

static bool read_line(FILE *file, csv_line *line)
{
    do {
        if (!fgets(line->text, sizeof line->text, file)) {
            return false;
        }
    } while (line->text[0] == '#');
    line->text[strcspn(line->text, "\r\n")] = '\0';

    line->count = 0;
    for (char *field = line->text; field && line->count < CSV_MAX_FIELDS;) {
        line->fields[line->count++] = field;
        field = strchr(field, ',');
        if (field) {
            *field++ = '\0';
        }
    }
    return true;
}

void csv_open(csv *table, const char *name)
{
    csv_open_in(table, TEST_DATA_DIR, name);
}

void csv_skip_suite_without(const char *folder, const char *name)
{
    char path[1024];
    snprintf(path, sizeof path, "%s/%s", folder, name);
    FILE *file = fopen(path, "r");
    if (!file) {
        printf("Skipped: there is no %s.\n", path);
        exit(CSV_SKIPPED);
    }
    fclose(file);
}

void csv_open_in(csv *table, const char *folder, const char *name)
{
    char path[1024];
    snprintf(path, sizeof path, "%s/%s", folder, name);
    table->file = fopen(path, "r");
    table->rows_read = 0;
    require(table->file && read_line(table->file, &table->header), "cannot read %s", path);
}

bool csv_next(csv *table)
{
    if (!read_line(table->file, &table->row)) {
        fclose(table->file);
        require(table->rows_read > 0, "the table has no rows");
        return false;
    }
    table->rows_read++;
    return true;
}

const char *csv_text(const csv *table, const char *column)
{
    for (int i = 0; i < table->header.count && i < table->row.count; i++) {
        if (strcmp(table->header.fields[i], column) == 0) {
            return table->row.fields[i];
        }
    }
    ck_abort_msg("row %d has no column %s", table->rows_read, column);
    return "";
}

double csv_number(const csv *table, const char *column)
{
    const char *text = csv_text(table, column);
    char *end = NULL;
    const double number = strtod(text, &end);
    require(end != text && *end == '\0', "row %d: %s is \"%s\"", table->rows_read, column, text);
    return number;
}
