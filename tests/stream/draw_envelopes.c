/* Prints docs/images/envelopes.svg: the library's phase envelopes of a few streams. */
#include <stdio.h>
#include <stdlib.h>

#include "co2props/co2props.h"

enum {
    POINTS = 160,
    LEFT = 60,
    RIGHT = 740,
    TOP = 15,
    BOTTOM = 425,
    COLDEST = -60, /* °C */
    WARMEST = 40,
    HIGHEST = 180 /* bar */
};

static const struct {
    const char *label, *colour;
    co2_composition composition;
    double label_celsius, label_bar;
} STREAMS[] = {
    {"4 % H2", "#cc3311", {{0.96, [CO2_HYDROGEN] = 0.04}}, -42, 143},
    {"5 % N2, 3 % O2, 2 % Ar", "#0077bb", {{0.9, 0.05, 0.03, 0.02}}, -52, 73},
    {"1.2 % N2, 0.4 % O2, 0.4 % Ar", "#008866", {{0.98, 0.012, 0.004, 0.004}}, -52, 38},
    {"Pure CO2", "#000000", {{1}}, 12, 37},
};

static double across(double celsius)
{
    return LEFT + (RIGHT - LEFT) * (celsius - COLDEST) / (WARMEST - COLDEST);
}

static double down(double bar)
{
    return BOTTOM - (BOTTOM - TOP) * bar / HIGHEST;
}

static void draw_text(double x, double y, const char *anchor, const char *colour, const char *text)
{
    printf("<text x='%.0f' y='%.0f' text-anchor='%s' fill='%s'>%s</text>\n", x, y, anchor, colour,
           text);
}

static void draw_axes(void)
{
    char number[16];
    for (int celsius = COLDEST; celsius <= WARMEST; celsius += 10) {
        printf("<path d='M%.1f %dV%d' stroke='#ddd'/>\n", across(celsius), TOP, BOTTOM);
        snprintf(number, sizeof number, "%s%d", celsius < 0 ? "−" : "", abs(celsius));
        draw_text(across(celsius), BOTTOM + 20, "middle", "#333", number);
    }
    for (int bar = 0; bar <= HIGHEST; bar += 20) {
        printf("<path d='M%d %.1fH%d' stroke='#ddd'/>\n", LEFT, down(bar), RIGHT);
        snprintf(number, sizeof number, "%d", bar);
        draw_text(LEFT - 8, down(bar) + 5, "end", "#333", number);
    }
    draw_text((LEFT + RIGHT) / 2.0, BOTTOM + 44, "middle", "#333", "Temperature, °C");
    puts("<g transform='rotate(-90)'>");
    draw_text(-(TOP + BOTTOM) / 2.0, 18, "middle", "#333", "Pressure, bar");
    puts("</g>");
    draw_text(across(12), down(128), "middle", "#666", "Liquid");
    draw_text(across(22), down(10), "middle", "#666", "Vapour");
}

static void draw_point(void *context, size_t index, const co2_stream_state *state)
{
    (void)context;
    printf("%c%.1f %.1f", index ? 'L' : 'M', across(state->bulk.temperature - 273.15),
           down(state->bulk.pressure / 1e5));
}

static co2_status draw_stream(size_t i)
{
    co2_stream stream;
    co2_stream_state critical;
    co2_status status = co2_stream_prepare(&STREAMS[i].composition, &stream);
    if (status == CO2_OK) {
        status = co2_stream_landmark(&stream, CO2_CRITICAL_POINT, 0, &critical, NULL);
    }
    if (status != CO2_OK) {
        return status;
    }
    printf("<path fill='none' stroke='%s' stroke-width='1.6' d='", STREAMS[i].colour);
    status = co2_stream_envelope(&stream, NULL, POINTS, draw_point, NULL, NULL);
    printf("'/>\n<circle cx='%.1f' cy='%.1f' r='3.5' fill='%s'/>\n",
           across(critical.bulk.temperature - 273.15), down(critical.bulk.pressure / 1e5),
           STREAMS[i].colour);
    draw_text(across(STREAMS[i].label_celsius), down(STREAMS[i].label_bar), "start",
              STREAMS[i].colour, STREAMS[i].label);
    return status;
}

int main(void)
{
    puts("<svg xmlns='http://www.w3.org/2000/svg' width='760' height='480' viewBox='0 0 760 480' "
         "font-family='sans-serif' font-size='14'>\n<rect width='760' height='480' fill='#fff'/>");
    draw_axes();
    for (size_t i = 0; i < sizeof STREAMS / sizeof STREAMS[0]; i++) {
        const co2_status status = draw_stream(i);
        if (status != CO2_OK) {
            fprintf(stderr, "%s: %s\n", STREAMS[i].label, co2_status_text(status));
            return EXIT_FAILURE;
        }
    }
    puts("</svg>");
    return EXIT_SUCCESS;
}
