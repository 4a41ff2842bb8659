#include <math.h>

#include "equations/transport/transport.h"

double co2_surface_tension(double temperature)
{
    /* The correlation's own Tc is 0.2 mK below the equation of state's. */
    return 0.07863 * pow(fmax(0, 1 - temperature / 304.128), 1.254);
}
