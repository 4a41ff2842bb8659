/* The constants of Jäger and Span, J. Chem. Eng. Data 57, 590 (2012). */
#ifndef CO2_SOLID_TERMS_H
#define CO2_SOLID_TERMS_H

#define SOLID_T0 150.0                /* K */
#define SOLID_P0 101325.0             /* Pa */
#define SOLID_R 8.314472              /* J/(mol K) */
#define SOLID_MELTING_ENTHALPY 8875.0 /* J/mol, at the triple point */

/* g0 and g1 only set the zero of h and s. These are as printed; tools/tables finds the pair that
 * ties the solid to the fluid. */
static const double SOLID_G[] = {-2.6385478, 4.5088732,    -2.0109135, -2.7976237,
                                 0.26427834, 3.8259935,    0.31711996, 0.0022087195,
                                 -1.1289668, 0.0092923982, 3391.4617};
static const double SOLID_A[] = {0.039993365,   0.0023945101, 0.32839467, 0.057918471, 0.0023945101,
                                 -0.0026531689, 0.16419734,   0.17594802, 0.0026531689};
static const double SOLID_K[] = {0.26442913, -0.07501975, 0.22690751}; /* by powers of T/T0 */

#endif
