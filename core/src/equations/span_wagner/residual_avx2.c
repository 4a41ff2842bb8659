#include "equations/span_wagner/residual.h"

#ifdef CO2_HAVE_AVX2

#define CO2_LANES_AVX2
#include "equations/span_wagner/residual_sum.h"

const co2_sw_kernel *co2_sw_avx2_kernel(void)
{
    static const co2_sw_kernel kernel = {prepare, on_isotherm, at, compressibility};
    return &kernel;
}

#endif
