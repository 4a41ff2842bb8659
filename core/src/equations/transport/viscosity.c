#include <math.h>

#include "co2props/constants.h"
#include "equations/transport/transport.h"

#define AVOGADRO 6.02214129e23 /* 1/mol, the paper's */

static double dilute_gas(double t)
{
    static const double a[] = {1749.354893188350, -369.069300007128, 5423856.34887691,
                               -2.21283852168356, -269503.247933569, 73145.021531826,
                               5.34368649509278};
    const double third = cbrt(t);
    return 1.0055e-3 * sqrt(t) /
           (a[0] + a[1] * sqrt(third) + a[2] * exp(a[3] * third) +
            (a[4] + a[5] * third) * exp(-third) + a[6] * sqrt(t));
}

/* The second viscosity virial coefficient, m³/kg. */
static double initial_density_term(double temperature)
{
    static const double b[] = {-19.572881, 219.73999,  -1015.3226, 2471.0125,  -3375.1717,
                               2491.6597,  -787.26086, 14.085455,  -0.34664158};
    const double sigma = 0.378421e-9; /* m */
    const double inverse = 200.76 / temperature;
    const double fourth_root = sqrt(sqrt(inverse));
    /* The exponents are 0 to 1.5 in quarters, then 2.5 and 5.5. */
    double sum = b[6] + inverse * (b[7] + b[8] * inverse * inverse * inverse);
    for (int i = 5; i >= 0; i--) {
        sum = sum * fourth_root + b[i];
    }
    return sum * AVOGADRO * sigma * sigma * sigma / CO2_MOLAR_MASS;
}

static double residual(double temperature, double density)
{
    const double triple_density = 1178.53;
    const double scale = pow(triple_density, 2.0 / 3) *
                         sqrt(CO2_MOLAR_GAS_CONSTANT * CO2_TRIPLE_TEMPERATURE) /
                         (pow(CO2_MOLAR_MASS, 1.0 / 6) * cbrt(AVOGADRO));
    const double x = temperature / CO2_TRIPLE_TEMPERATURE;
    const double r = density / triple_density;
    return scale * (0.360603235428487 * x * r * r * r +
                    (r * r + pow(r, 8.06282737481277)) / (x - 0.121550806591497));
}

double co2_viscosity(double temperature, double density)
{
    return dilute_gas(temperature) * (1 + initial_density_term(temperature) * density) +
           residual(temperature, density);
}
