#include "kit/chart.h"

#include <stdlib.h>

#include "kit/formula.h"

void chart_places(sheet *on, place *left, place *right)
{
    int split = 1;
    while (2 * sheet_pixels(on, 0, split) + on->column_pixels < sheet_pixels(on, 0, on->columns)) {
        split++;
    }
    *left = (place){on->row + 1, 0, CHART_ROWS, split};
    *right = (place){on->row + 1, split, CHART_ROWS, on->columns - split};
    on->row += 1 + CHART_ROWS;
}

chart *chart_add(sheet *on, place at, const char *title, axis x, axis y)
{
    chart *fresh = allocate(sizeof *fresh);
    *fresh = (chart){.next = on->charts, .place = at, .title = title, .x = x, .y = y};
    on->charts = fresh;
    return fresh;
}

void chart_series(chart *to, series added)
{
    if (to->series_count == MAX_SERIES) {
        fail("chart %s has too many series", to->title);
    }
    to->series[to->series_count++] = added;
}

static lxw_chart_font font(double size, colour ink)
{
    return (lxw_chart_font){.size = size, .bold = LXW_EXPLICIT_FALSE, .color = ink};
}

/* libxlsxwriter stores a chart's values only for constant cells, and a viewer draws from them. */
static void store_values(lxw_series_range *range, area from)
{
    range->ignore_cache = true;
    for (const cell *entry = from.first; entry != from.last->next; entry = entry->next) {
        lxw_series_data_point *point = calloc(1, sizeof *point); /* the library frees it */
        if (!point) {
            fail("out of memory");
        }
        const char *value = entry->value ? entry->value : entry->content;
        point->no_data = !value || !read_number(value, &point->number);
        STAILQ_INSERT_TAIL(range->data_cache, point, list_pointers);
        range->num_data_points++;
    }
}

static void write_labels(lxw_chart_series *to, const series *from, int points)
{
    lxw_chart_font small = font(10, from->label ? from->colour : BLACK);
    lxw_chart_data_label **labels = allocate(((size_t)points + 1) * sizeof(lxw_chart_data_label *));
    for (int i = 0; i < points; i++) {
        labels[i] = allocate(sizeof **labels);
        if (from->label && i > 0) {
            labels[i]->hide = true;
        } else {
            labels[i]->value = from->label ? text("%s", from->label) : text("%d", i + 1);
            labels[i]->font = &small;
        }
    }
    chart_series_set_labels(to);
    chart_series_set_labels_position(to, LXW_CHART_LABEL_POSITION_ABOVE);
    chart_series_set_labels_fill(to, &(lxw_chart_fill){.color = LXW_COLOR_WHITE});
    chart_series_set_labels_custom(to, labels);
}

static void write_pen(lxw_chart_series *to, const series *from)
{
    const bool points =
        from->pen == CIRCLES || from->pen == DIAMONDS || from->pen == NUMBERED_POINTS;
    lxw_chart_line line = {.color = from->colour,
                           .none = points || from->pen == NO_PEN,
                           .width = from->pen == LINE ? 2.25F : 1,
                           .dash_type = from->pen == DASHES ? LXW_CHART_LINE_DASH_DASH
                                                            : LXW_CHART_LINE_DASH_SOLID};
    chart_series_set_line(to, &line);
    if (!points) {
        chart_series_set_marker_type(to, LXW_CHART_MARKER_NONE);
        return;
    }
    const bool diamonds = from->pen == DIAMONDS;
    chart_series_set_marker_type(to, diamonds ? LXW_CHART_MARKER_DIAMOND : LXW_CHART_MARKER_CIRCLE);
    chart_series_set_marker_size(to, diamonds ? 11 : 5);
    chart_series_set_marker_line(to, &(lxw_chart_line){.color = from->colour});
    chart_series_set_marker_fill(to, &(lxw_chart_fill){.color = from->colour});
}

/* Calc 7.4 loses a series' name when it saves as .ods, unless the name stands in a cell. */
static void write_name(lxw_chart_series *to, const char *name, lxw_workbook *workbook)
{
    lxw_worksheet *legends = workbook_get_worksheet_by_name(workbook, LEGENDS_SHEET);
    const lxw_row_t row = legends->dim_rowmax + 1;
    worksheet_write_string(legends, row, 0, name, NULL);
    chart_series_set_name_range(to, LEGENDS_SHEET, row, 0);
}

static void write_series(lxw_chart *to, const series *from, const sheet *on, lxw_workbook *workbook)
{
    const area x = area_find(on, from->x);
    const area y = area_find(on, from->y);
    lxw_chart_series *written = chart_add_series(to, text("=%s", area_address(x, NULL)),
                                                 text("=%s", area_address(y, NULL)));
    store_values(written->categories, x);
    store_values(written->values, y);
    if (from->name) {
        write_name(written, from->name, workbook);
    }
    write_pen(written, from);
    if (from->label || from->pen == NUMBERED_POINTS) {
        write_labels(written, from, written->values->num_data_points);
    }
}

static void write_axis(lxw_chart_axis *to, const axis *from)
{
    lxw_chart_font small = font(10, BLACK);
    chart_axis_set_name(to, from->title);
    chart_axis_set_name_font(to, &small);
    chart_axis_set_num_font(to, &small);
    chart_axis_set_num_format(to, from->format);
    chart_axis_set_crossing_min(to);
    chart_axis_set_major_tick_mark(to, LXW_CHART_AXIS_TICK_MARK_NONE);
    chart_axis_set_line(to, &(lxw_chart_line){.color = 0xBFBFBF});
    chart_axis_major_gridlines_set_visible(to, true);
    chart_axis_major_gridlines_set_line(to, &(lxw_chart_line){.color = 0xE6E6E6, .width = 0.5F});
    if (from->lowest < from->highest) {
        chart_axis_set_min(to, from->lowest);
        chart_axis_set_max(to, from->highest);
    }
    if (from->step > 0) {
        chart_axis_set_major_unit(to, from->step);
    }
    if (from->logarithmic) {
        chart_axis_set_log_base(to, 10);
    }
}

static void write_legend(lxw_chart *to, const chart *from)
{
    int16_t unnamed[MAX_SERIES + 1];
    int count = 0;
    for (int i = 0; i < from->series_count; i++) {
        if (!from->series[i].name) {
            unnamed[count++] = (int16_t)i;
        }
    }
    unnamed[count] = -1;
    lxw_chart_font small = font(10, BLACK);
    chart_legend_set_font(to, &small);
    chart_legend_set_position(to, count == from->series_count ? LXW_CHART_LEGEND_NONE
                                                              : LXW_CHART_LEGEND_BOTTOM);
    if (count > 0) {
        chart_legend_delete_series(to, unnamed);
    }
}

void chart_write(const chart *from, const sheet *on, lxw_workbook *workbook)
{
    lxw_chart *to = workbook_add_chart(workbook, LXW_CHART_SCATTER_STRAIGHT_WITH_MARKERS);
    for (int i = 0; i < from->series_count; i++) {
        write_series(to, &from->series[i], on, workbook);
    }
    chart_title_set_name(to, from->title);
    chart_title_set_name_font(to, &(lxw_chart_font){.size = 11, .bold = true, .color = BLACK});
    chart_chartarea_set_line(to, &(lxw_chart_line){.color = 0xD9D9D9});
    write_axis(to->x_axis, &from->x);
    write_axis(to->y_axis, &from->y);
    write_legend(to, from);

    /* In pixels. A chart is 480 by 288 unless it is scaled. */
    const place at = from->place;
    const int gap = at.column > 0 ? 12 : 0;
    const int inset = 3; /* or its frame would print on the page before, or the page after */
    const int width = sheet_pixels(on, at.column, at.columns) - gap - 4;
    double height = 0;
    for (int row = at.row; row < at.row + at.rows; row++) {
        height += on->heights[row] / 0.75;
    }
    lxw_chart_options options = {.x_offset = gap,
                                 .y_offset = inset,
                                 .x_scale = width / 480.0,
                                 .y_scale = (height - 2 * inset) / 288,
                                 .description = text("%s", from->title)};
    worksheet_insert_chart_opt(workbook_get_worksheet_by_name(workbook, on->name),
                               (lxw_row_t)at.row, (lxw_col_t)at.column, to, &options);
}
