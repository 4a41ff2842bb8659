#include "kit/page.h"

#include <math.h>

#include "kit/chart.h"
#include "kit/table.h"

/* Points. */
static const double a4_short = 595;
static const double a4_long = 842;
static const double side_margins = 72 * 2 * PAGE_MARGIN;
static const double end_margins = 72 * (PAGE_MARGIN + PAGE_BOTTOM_MARGIN);

static double height_of(const sheet *of, int first_row, int rows)
{
    double height = 0;
    for (int row = first_row; row < first_row + rows; row++) {
        height += of->heights[row];
    }
    return height;
}

/* How much of a sheet's height a page holds, in points. A wider font than Calibri widens the
 * columns, so the sheet shrinks further and the page holds more. */
static double page_height(int pixels_wide, bool landscape)
{
    const double printed_digit = 5.5; /* points: Calibri 11's, rounded down */
    const double across = (landscape ? a4_long : a4_short) - side_margins;
    const double down = (landscape ? a4_short : a4_long) - end_margins;
    return down / fmin(1, across / (printed_digit * pixels_wide / DIGIT_PIXELS));
}

static int header_row(const table *of)
{
    return of->cells[0]->row - 1;
}

static void join(bool joined[], int first_row, int rows)
{
    for (int row = first_row + 1; row < first_row + rows; row++) {
        joined[row] = true;
    }
}

/* A heading keeps with what it introduces, and so do the paragraphs straight after it. */
static void join_headings(const sheet *of, bool joined[])
{
    for (const cell *each = of->cells; each; each = each->next) {
        if (each->look == LOOK_TITLE || each->look == LOOK_HEADING ||
            (each->look == LOOK_PARAGRAPH && joined[each->row])) {
            join(joined, each->row, each->row + 1 < of->row ? 2 : 1);
        }
    }
}

/* Marks the rows that must share a page with the row above: those of a chart, and of a table that
 * fits on a page with its heading. */
static void find_joined_rows(const sheet *of, double room, bool joined[])
{
    enum {
        FEWEST_ROWS = 4 /* of a longer table, before a break */
    };
    join_headings(of, joined);
    for (const chart *each = of->charts; each; each = each->next) {
        join(joined, each->place.row, each->place.rows);
    }
    for (const table *each = of->tables; each; each = each->next) {
        int top = header_row(each);
        while (joined[top]) {
            top--;
        }
        const bool fits = height_of(of, top, header_row(each) - top + 1 + each->rows) <= room;
        join(joined, header_row(each), 1 + (fits ? each->rows : FEWEST_ROWS));
    }
}

pages pages_of(const sheet *printed)
{
    const int width = sheet_pixels(printed, 0, printed->columns);
    const double upright_share = (a4_short - side_margins) / (a4_long - side_margins);
    pages laid = {.landscape = width > upright_share * WIDEST_SHEET};
    const double room = page_height(width, laid.landscape);
    bool joined[MAX_ROWS] = {false};
    find_joined_rows(printed, room, joined);

    /* A sheet can repeat only one row, and does so to its end: the last table's header. */
    const table *last = printed->tables;
    double left = room;
    for (int row = 0, count = 0, rows = 0; row < printed->row; row += rows) {
        for (rows = 1; joined[row + rows];) {
            rows++;
        }
        const double height = height_of(printed, row, rows);
        if (height > left) {
            laid.breaks[count++] = (lxw_row_t)row;
            left = room;
            if (row > header_row(last) && row <= header_row(last) + last->rows) {
                laid.repeated_row = header_row(last);
                left -= printed->heights[laid.repeated_row];
            }
        }
        if (height > left) {
            fail("%s: rows %d to %d do not fit on a page", printed->name, row + 1, row + rows);
        }
        left -= height;
    }
    return laid;
}
