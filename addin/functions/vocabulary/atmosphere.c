/* The option Patm=. */
#include <math.h>

#include "text/number.h"
#include "vocabulary/option_text.h"
#include "vocabulary/options.h"

/* The unit is not optional: with psig among the
 * options, a bare 1.013 could be in psi or in bar. */
bool co2_take_atmosphere(co2_text *text, co2_options *options, co2_reason *reason)
{
    co2_number number;
    const co2_number_status status = co2_read_number(*text, &number);
    if (status == CO2_NUMBER_AMBIGUOUS) {
        return co2_fail(reason, CO2_ERROR_VALUE, "Patm could mean %g or %g. Write one of those.",
                        number.grouped, number.value);
    }
    const co2_unit *unit = NULL;
    if (status == CO2_NUMBER_READ && number.rest.length > 0 &&
        !co2_is_list_separator(number.rest.units[0])) {
        *text = number.rest;
        unit = co2_find_unit(co2_take_phrase(text));
    }
    if (!unit || unit->quantity != CO2_AS_PRESSURE || co2_is_gauge(unit)) {
        return co2_fail(reason, CO2_ERROR_VALUE,
                        "Patm needs a number and a unit of absolute pressure, as Patm=12.5psia or "
                        "Patm=950mbar.");
    }
    const double atmosphere = number.value * unit->scale;
    if (!(atmosphere > 0 && isfinite(atmosphere))) {
        return co2_fail(reason, CO2_ERROR_VALUE, "Patm = %g %s must be a finite pressure above 0.",
                        number.value, unit->symbol);
    }
    if (co2_is_given(options, CO2_OPTION_ATMOSPHERE) && options->atmosphere != atmosphere) {
        return co2_fail(reason, CO2_ERROR_VALUE, "Patm is given twice, with different values.");
    }
    options->atmosphere = atmosphere;
    co2_give_option(options, CO2_OPTION_ATMOSPHERE, true);
    return true;
}
