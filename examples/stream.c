/* Finds where a pipeline's CO2 with 2 % of air gases boils, and lets it down into a flash drum. */
#include <stdio.h>
#include <stdlib.h>

#include <co2props/co2props.h>

static void check(co2_status status)
{
    if (status != CO2_OK) {
        fprintf(stderr, "co2props: %s\n", co2_status_text(status));
        exit(EXIT_FAILURE);
    }
}

static co2_stream_state solve(const co2_stream *stream, co2_property first, double first_value,
                              co2_property second, double second_value)
{
    co2_stream_state state;
    check(co2_stream_solve(stream, first, first_value, second, second_value, NULL, &state, NULL));
    return state;
}

int main(void)
{
    co2_composition composition = {{0}};
    composition.fraction[CO2_CARBON_DIOXIDE] = 0.98;
    composition.fraction[CO2_NITROGEN] = 0.012;
    composition.fraction[CO2_OXYGEN] = 0.004;
    composition.fraction[CO2_ARGON] = 0.004;
    co2_stream stream;
    check(co2_stream_prepare(&composition, &stream));

    co2_stream_state top;
    check(co2_stream_landmark(&stream, CO2_CRICONDENBAR, 0, &top, NULL));
    printf("one phase above %.2f bar\n", top.bulk.pressure / 1e5);

    const co2_stream_state bubble = solve(&stream, CO2_TEMPERATURE, 283.15, CO2_VAPOR_FRACTION, 0);
    printf("at 283.15 K it boils below %.2f bar\n", bubble.bulk.pressure / 1e5);

    const co2_stream_state inlet = solve(&stream, CO2_TEMPERATURE, 283.15, CO2_PRESSURE, 100e5);
    double enthalpy = 0;
    check(co2_stream_get(&stream, &inlet, CO2_ENTHALPY, &enthalpy));
    printf("inlet: %.2f kg/m3, %.2f kJ/kg\n", inlet.bulk.density, enthalpy / 1e3);

    const co2_stream_state drum = solve(&stream, CO2_PRESSURE, 20e5, CO2_ENTHALPY, enthalpy);
    printf("drum: %.2f K, vapour %.3f; N2 is %.2f %% of the vapour and %.2f %% of the liquid\n",
           drum.bulk.temperature, drum.bulk.vapor.fraction, 100 * drum.vapor.fraction[CO2_NITROGEN],
           100 * drum.liquid.fraction[CO2_NITROGEN]);
    return EXIT_SUCCESS;
}
