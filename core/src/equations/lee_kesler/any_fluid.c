#include "co2props/lee_kesler.h"

#include <math.h>

#include "equations/lee_kesler/two_fluids.h"
#include "numerics/range.h"
#include "thermo/inputs.h"

static co2_status check_pressure(double p, double high, co2_limit *limit)
{
    if (p < CO2_SMALLEST_INPUT) {
        return co2_out_of_range(CO2_PRESSURE, p, p > 0 ? CO2_SMALLEST_INPUT : 0, high, limit);
    }
    return co2_check_range(CO2_PRESSURE, p, 0, high, limit);
}

static co2_status check_inputs(double t, double p, double omega, unsigned flags, co2_limit *limit)
{
    if (!isfinite(t) || !isfinite(p) || !isfinite(omega)) {
        return CO2_INVALID_ARGUMENT;
    }
    const bool wide = flags & CO2_EXTRAPOLATE;
    co2_status status = co2_check_range(CO2_TEMPERATURE, t, wide ? 0.2 : 0.3, wide ? 20 : 4, limit);
    if (status == CO2_OK) {
        status = check_pressure(p, wide ? CO2_LK_MAX_PRESSURE : 10, limit);
    }
    if (status == CO2_OK) {
        status = co2_check_range(CO2_PROPERTY_COUNT, omega, -0.4, wide ? 1.5 : 1, limit);
    }
    return status;
}

/* Turns the branch asked for into the vapour or the liquid. */
static co2_status select_branch(bool subcritical, double p, double saturation, co2_branch *branch)
{
    if (!subcritical) {
        const bool liquid = *branch == CO2_BRANCH_LIQUID;
        *branch = CO2_BRANCH_VAPOR;
        return liquid ? CO2_NO_SUCH_BRANCH : CO2_OK;
    }
    if (*branch != CO2_BRANCH_STABLE) {
        return CO2_OK;
    }
    *branch = p > saturation ? CO2_BRANCH_LIQUID : CO2_BRANCH_VAPOR;
    return co2_is_on_line(p, saturation) ? CO2_STATE_NOT_FIXED : CO2_OK;
}

/* With ω outside 0 to 0.3978 one weight is negative, and a sum can be what no fluid is. */
static bool physical(const co2_lk_sum *sum)
{
    return sum->value[CO2_LK_Z] > 0 && sum->dv_dp <= 0;
}

co2_status co2_lee_kesler(co2_lk_quantity quantity, co2_lk_part part, double reduced_temperature,
                          double reduced_pressure, double omega, co2_branch branch, unsigned flags,
                          double *value, co2_limit *limit)
{
    if (!value || (unsigned)quantity >= CO2_LK_QUANTITY_COUNT ||
        (unsigned)part > CO2_LK_DEVIATION || (unsigned)branch > CO2_BRANCH_SOLID) {
        return CO2_INVALID_ARGUMENT;
    }
    if (branch == CO2_BRANCH_SOLID) {
        return CO2_NO_SUCH_BRANCH;
    }
    const double t = reduced_temperature;
    const double p = reduced_pressure;
    co2_status status = check_inputs(t, p, omega, flags, limit);
    if (status != CO2_OK) {
        return status;
    }

    const bool subcritical = t < 1 - CO2_RANGE_SLACK;
    const double own_omega = part == CO2_LK_TOTAL ? omega : 0;
    const double saturation = subcritical ? co2_lk_vapor_pressure(t, own_omega) : NAN;
    const bool deviation = part == CO2_LK_DEVIATION;
    const double reference_weight = (deviation ? 1 : own_omega) / CO2_LK_REFERENCE_OMEGA;
    const double simple_weight = (deviation ? 0 : 1) - reference_weight;

    co2_lk_isotherm isotherm;
    co2_lk_sum sum;
    status = select_branch(subcritical, p, saturation, &branch);
    if (status == CO2_OK) {
        status = co2_lk_find_isotherm(t, simple_weight, reference_weight, &isotherm);
    }
    if (status == CO2_OK && subcritical && !co2_lk_reaches(&isotherm, branch, p, saturation)) {
        status = CO2_NO_SUCH_BRANCH;
    }
    if (status == CO2_OK) {
        status = co2_lk_evaluate(&isotherm, p, branch, &sum);
    }
    if (status != CO2_OK) {
        return status;
    }
    if (!isfinite(sum.value[quantity]) || !(deviation || physical(&sum))) {
        return CO2_UNPHYSICAL;
    }
    *value = sum.value[quantity];
    return CO2_OK;
}
