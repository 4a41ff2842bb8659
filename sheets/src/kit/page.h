/* How a sheet is printed: on A4, one page wide, and on as many pages as it is long. */
#ifndef KIT_PAGE_H
#define KIT_PAGE_H

#include <xlsxwriter.h>

#include "kit/book.h"

typedef struct {
    bool landscape;
    int repeated_row;           /* on every page after its own; 0 for none */
    lxw_row_t breaks[MAX_ROWS]; /* the rows that start a page, then 0 */
} pages;

/* Inches. The footer stands in the bottom margin. */
#define PAGE_MARGIN 0.4
#define PAGE_BOTTOM_MARGIN 0.6

pages pages_of(const sheet *printed);

#endif
