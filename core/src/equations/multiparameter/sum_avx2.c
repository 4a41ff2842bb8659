#include "equations/multiparameter/terms.h"

#ifdef CO2_HAVE_AVX2

#define CO2_LANES_AVX2
#include "equations/multiparameter/sum.h"

void co2_sum_terms_avx2(const co2_terms *const equations[], size_t count, double tau, double delta,
                        co2_helmholtz sums[])
{
    sum_terms(equations, count, tau, delta, sums);
}

#endif
