/* The quantities that the library takes and gives. All are SI, per kilogram. */
#ifndef CO2PROPS_PROPERTY_H
#define CO2PROPS_PROPERTY_H

typedef enum {
    CO2_TEMPERATURE,     /* K */
    CO2_PRESSURE,        /* Pa */
    CO2_DENSITY,         /* kg/m³ */
    CO2_ENTHALPY,        /* J/kg, zero for the liquid at the triple point */
    CO2_ENTROPY,         /* J/(kg K), the same zero */
    CO2_INTERNAL_ENERGY, /* J/kg */
    CO2_VAPOR_FRACTION,  /* by mass: the quality Q */
    CO2_LIQUID_FRACTION, /* by mass */
    CO2_SOLID_FRACTION,  /* by mass */
    CO2_SPECIFIC_VOLUME, /* m³/kg */
    CO2_MOLAR_VOLUME,    /* m³/mol, with the model's own molar mass */
    CO2_COMPRESSIBILITY_FACTOR,
    CO2_GIBBS_ENERGY,               /* J/kg */
    CO2_CP,                         /* J/(kg K) */
    CO2_CV,                         /* J/(kg K) */
    CO2_HEAT_CAPACITY_RATIO,        /* cp/cv */
    CO2_ISENTROPIC_EXPONENT,        /* ρ w²/P */
    CO2_SOUND_SPEED,                /* m/s; in a mixture of phases, at homogeneous equilibrium */
    CO2_JOULE_THOMSON,              /* K/Pa */
    CO2_EXPANSIVITY,                /* 1/K */
    CO2_ISOTHERMAL_COMPRESSIBILITY, /* 1/Pa */
    CO2_FUGACITY_COEFFICIENT,
    CO2_VISCOSITY,           /* Pa s */
    CO2_KINEMATIC_VISCOSITY, /* m²/s */
    CO2_CONDUCTIVITY,        /* W/(m K) */
    CO2_PRANDTL_NUMBER,
    CO2_SURFACE_TENSION, /* N/m */
    CO2_PROPERTY_COUNT
} co2_property;

/* The bound that was broken: `value` of `quantity` is outside `low` to `high`. The quantity may
 * follow from the inputs, as P from T and ρ. An open side is infinite. Wherever a function takes
 * a pointer to one, it may be null. */
typedef struct {
    co2_property quantity;
    double value, low, high;
} co2_limit;

#endif
