/* The component's exp, log and pow give what their newest versions do, for any argument. */
#include <float.h>

#include "support/suite.h"

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-*): the names that ld's --wrap wants */
double __real_exp(double x);
double __real_log(double x);
double __real_pow(double x, double y);
/* NOLINTEND(bugprone-reserved-identifier,cert-*) */

static bool same(double a, double b)
{
    return (isnan(a) && isnan(b)) || (a == b && !signbit(a) == !signbit(b));
}

static void compare(double x, double y)
{
    require(same(exp(x), __real_exp(x)), "exp(%a) is %a", x, exp(x));
    require(same(log(x), __real_log(x)), "log(%a) is %a", x, log(x));
    require(same(pow(x, y), __real_pow(x, y)), "pow(%a, %a) is %a", x, y, pow(x, y));
}

START_TEST(the_wrappers_are_in_place)
{
    double (*volatile const wrapped)(double) = exp;
    ck_assert(wrapped != __real_exp);
}
END_TEST

START_TEST(special_arguments_give_the_same)
{
    /* exp overflows past 709.78, and underflows from −708.4 to −745.13. */
    static const double sizes[] = {0,   DBL_TRUE_MIN, DBL_MIN, 0.5,    1,       2,        3,  709,
                                   710, 745,          746,     0x1p53, DBL_MAX, INFINITY, NAN};
    for (int i = 0; i < 2 * COUNT(sizes); i++) {
        for (int k = 0; k < 2 * COUNT(sizes); k++) {
            compare(i % 2 ? -sizes[i / 2] : sizes[i / 2], k % 2 ? -sizes[k / 2] : sizes[k / 2]);
        }
    }
}
END_TEST

START_TEST(ordinary_arguments_give_the_same)
{
    for (int i = -2000; i <= 2000; i++) {
        for (int k = -20; k <= 20; k++) {
            compare(i * 0.0371, k * 0.75);
        }
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_wrappers_are_in_place);
    tcase_add_test(tests, special_arguments_give_the_same);
    tcase_add_test(tests, ordinary_arguments_give_the_same);
}
