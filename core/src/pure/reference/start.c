#include "pure/reference/start.h"

static inline double bicubic(const co2_bicubic *b, float x, float y)
{
    float in_x[4];
    for (int i = 0; i < 4; i++) {
        in_x[i] = b->coefficient[0][i] + b->coefficient[1][i] * y +
                  (b->coefficient[2][i] + b->coefficient[3][i] * y) * (y * y);
    }
    return in_x[0] + in_x[1] * x + (in_x[2] + in_x[3] * x) * (x * x);
}

bool co2_look_up_start(const co2_start_table *table, const co2_input pair[2],
                       co2_location *location)
{
    double place[2];
    for (int i = 0; i < 2; i++) {
        place[i] = (co2_start_coordinate(pair[i].property, pair[i].value) - table->low[i]) *
                   table->per_unit[i];
        if (!(place[i] >= 0 && place[i] < 1)) {
            return false;
        }
    }

    const unsigned column = (unsigned)(int)(place[0] * (1 << CO2_START_DEEPEST_LEVEL));
    const unsigned row = (unsigned)(int)(place[1] * (1 << CO2_START_DEEPEST_LEVEL));
    unsigned below = CO2_START_DEEPEST_LEVEL - CO2_START_TOP_LEVEL;
    int node = table->nodes[((row >> below) << CO2_START_TOP_LEVEL) + (column >> below)];
    while (node > 0) {
        below--;
        node = table->nodes[(unsigned)node + 2 * ((row >> below) % 2) + (column >> below) % 2];
    }
    if (node == 0) {
        return false;
    }

    const double half_cells = (2 << CO2_START_DEEPEST_LEVEL) >> below;
    const float x = (float)(place[0] * half_cells - (int)(2 * (column >> below) + 1));
    const float y = (float)(place[1] * half_cells - (int)(2 * (row >> below) + 1));
    const co2_bicubic *next = &table->bicubics[-1 - node];
    location->temperature = pair[0].property == CO2_TEMPERATURE
                                ? pair[0].value
                                : CO2_START_TEMPERATURE_UNIT * bicubic(next++, x, y);
    location->density = pair[0].property == CO2_DENSITY ? pair[0].value
                        : pair[1].property == CO2_DENSITY
                            ? pair[1].value
                            : exp(CO2_START_LOG_DENSITY_UNIT * bicubic(next, x, y));
    return true;
}
