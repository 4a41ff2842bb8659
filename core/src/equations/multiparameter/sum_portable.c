#include "equations/multiparameter/sum.h"

void co2_sum_terms_portable(const co2_terms *const equations[], size_t count, double tau,
                            double delta, co2_helmholtz sums[])
{
    sum_terms(equations, count, tau, delta, sums);
}
