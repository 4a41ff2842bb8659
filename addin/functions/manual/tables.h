/* The manual's tables, in Markdown, from the tables that the functions run on. */
#ifndef CO2_MANUAL_TABLES_H
#define CO2_MANUAL_TABLES_H

#include <stdbool.h>
#include <stdio.h>

/* A function's name stands for the table of its outputs. False where there is no table of that
 * name. */
bool manual_write_table(const char *name, FILE *out);

#endif
