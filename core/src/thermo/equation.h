/* An equation of state, for a model that has no tables: its phase line is worked out as needed.
 * SI per kilogram, except that Lee and Kesler's two fluids use reduced variables throughout. */
#ifndef CO2_EQUATION_H
#define CO2_EQUATION_H

#include <stdbool.h>

#include "co2props/state.h"
#include "numerics/root.h"
#include "thermo/helmholtz.h"
#include "thermo/point.h"

typedef struct co2_equation co2_equation;

/* The vapour branch runs from zero density to `vapor_end`, and the liquid branch from
 * `liquid_end` up. Whatever lies between, stable-looking or not, is no state. */
typedef struct {
    double temperature;
    bool subcritical; /* the rest is set only if so */
    double vapor_end, liquid_end;
    double saturation_pressure, vapor_density, liquid_density;
} co2_isotherm;

/* How an equation is evaluated. `branch` is the vapour or the liquid, and has no effect unless the
 * isotherm is subcritical. */
typedef struct {
    co2_status (*isotherm)(const co2_equation *equation, double temperature,
                           co2_isotherm *isotherm);
    co2_status (*density)(const co2_equation *equation, const co2_isotherm *isotherm,
                          double pressure, co2_branch branch, double *density);

    /* The bare equation. Infinite where the density is too high for it. */
    co2_status (*pressure)(const co2_equation *equation, const co2_isotherm *isotherm,
                           double density, double *pressure);
    co2_status (*point)(const co2_equation *equation, const co2_ideal_gas *ideal, co2_location at,
                        co2_branch branch, co2_point *point);

    /* dP/dT of the saturation line. Null where Clapeyron's equation gives it. */
    double (*saturation_slope)(double temperature);
} co2_equation_form;

struct co2_equation {
    const co2_equation_form *form; /* co2_helmholtz_form, if `residual` is the whole equation */
    const void *constants;         /* for `residual` */
    co2_helmholtz (*residual)(const void *constants, double temperature, double density);
    double gas_constant;

    /* Where dP/dρ and d²P/dρ² vanish. Without `condenses`, they only label states. */
    double critical_temperature, critical_density, critical_pressure;
    bool condenses;

    /* A pole, or a density that lies on the true liquid branch at every temperature served. */
    double max_density;

    /* Both null, unless the pressure is not that of `residual` alone. As co2_equation_pressure,
     * and the integral of the extra pressure over ρ², by ρ. */
    co2_sample (*corrected_pressure)(double temperature, double density);
    double (*correction_work)(double temperature, double from, double to);
};

/* P and dP/dρ of the bare equation. Both are infinite from a pole on. */
co2_sample co2_equation_pressure(const co2_equation *equation, double temperature, double density);

/* The equation, with its critical pressure set from its critical temperature and density. */
co2_equation co2_with_critical_pressure(co2_equation equation);

bool co2_equation_subcritical(const co2_equation *equation, double temperature);

#endif
