/* The sublimation line against the fit to measured pressures by Fray and Schmitt, Planet. Space
 * Sci. 57, 2053 (2009). The bounds are those that docs/dry-ice.md states. */
#include "states.h"

/* Pa, from 40 to 194.7 K. The coefficients are second-hand, from Common/psvco2.f in
 * N. Schörghofer's Planetary-Code-Collection; two other public transcriptions agree. */
static double fray_schmitt(double temperature)
{
    static const double a[] = {1.476e1, -2.571e3, -7.781e4, 4.325e6, -1.207e8, 1.350e9};
    double sum = 0;
    for (int i = COUNT(a) - 1; i >= 0; i--) {
        sum = sum / temperature + a[i];
    }
    return 1e5 * exp(sum);
}

/* Pa. The correlation of Span and Wagner, J. Phys. Chem. Ref. Data 25, 1509 (1996). */
static double span_wagner(double temperature)
{
    const double y = 1 - temperature / TT;
    return 0.51795e6 * exp((-14.740846 * y + 2.4327015 * pow(y, 1.9) - 5.3061778 * pow(y, 2.9)) *
                           TT / temperature);
}

START_TEST(sublimation_follows_the_fit_down_to_80_kelvin)
{
    for (int t = 80; t <= 194; t++) {
        assert_close(line_pressure(CO2_SUBLIMATION, t), fray_schmitt(t), t < 100 ? 0.03 : 0.02);
    }
}
END_TEST

START_TEST(where_the_two_part_the_line_is_nearer_the_fit_than_the_correlation_is)
{
    for (int t = 80; t <= 135; t++) {
        const double ours = line_pressure(CO2_SUBLIMATION, t) / fray_schmitt(t) - 1;
        const double correlation = span_wagner(t) / fray_schmitt(t) - 1;
        require(fabs(ours) < fabs(correlation), "at %d K we are off by %g, the correlation by %g",
                t, ours, correlation);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, sublimation_follows_the_fit_down_to_80_kelvin);
    tcase_add_test(tests, where_the_two_part_the_line_is_nearer_the_fit_than_the_correlation_is);
}
