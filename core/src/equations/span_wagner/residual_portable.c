#include "equations/span_wagner/residual_sum.h"

const co2_sw_kernel *co2_sw_portable_kernel(void)
{
    static const co2_sw_kernel kernel = {prepare, on_isotherm, at, compressibility};
    return &kernel;
}
