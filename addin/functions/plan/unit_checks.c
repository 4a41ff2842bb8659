/* Unit words that a reader could think had shaped the result, though they had not. */
#include "plan/plan.h"

/* A unit of `named` is easily taken to hold for `used`. */
static const struct {
    co2_quantity named, used;
} confusions[] = {
    {CO2_AS_DENSITY, CO2_AS_SPECIFIC_VOLUME},       {CO2_AS_DENSITY, CO2_AS_MOLAR_VOLUME},
    {CO2_AS_SPECIFIC_VOLUME, CO2_AS_MOLAR_VOLUME},  {CO2_AS_MOLAR_VOLUME, CO2_AS_SPECIFIC_VOLUME},
    {CO2_AS_VISCOSITY, CO2_AS_KINEMATIC_VISCOSITY}, {CO2_AS_KINEMATIC_VISCOSITY, CO2_AS_VISCOSITY},
};

static bool has_unit_of(const co2_term *term, co2_quantity quantity)
{
    return term->unit && term->unit->quantity == quantity;
}

static const co2_term *term_with_unit_of(const co2_plan *plan, co2_quantity quantity)
{
    for (size_t i = 0; i < plan->query.input_count; i++) {
        if (has_unit_of(&plan->inputs[i].term, quantity)) {
            return &plan->inputs[i].term;
        }
    }
    for (size_t i = 0; i < plan->query.output_count; i++) {
        if (!plan->outputs[i].refused && has_unit_of(&plan->outputs[i].term, quantity)) {
            return &plan->outputs[i].term;
        }
    }
    return NULL;
}

bool co2_check_unit_words(const co2_plan *plan, co2_reason *reason)
{
    const co2_options *options = &plan->convention.options;
    if (options->named == 0) {
        return true;
    }
    /* Meant as one unit, it would turn a temperature in °F into one in °R. */
    if (options->rankine_follows_energy && term_with_unit_of(plan, CO2_AS_ENTROPY)) {
        return co2_fail(reason, CO2_ERROR_VALUE,
                        "%s R could be one unit or two. Write one unit without a space, as "
                        "Btu/lb-R; for temperatures in °R, put a comma before the R.",
                        co2_named_unit(options, CO2_AS_ENERGY)->symbol);
    }
    for (size_t i = 0; i < CO2_COUNT(confusions); i++) {
        const co2_unit *unit = co2_named_unit(options, confusions[i].named);
        if (!unit || co2_named_unit(options, confusions[i].used) ||
            term_with_unit_of(plan, confusions[i].named)) {
            continue;
        }
        const co2_term *term = term_with_unit_of(plan, confusions[i].used);
        if (term) {
            return co2_fail(reason, CO2_ERROR_VALUE,
                            "The option %s is a unit of %s, but %s is a %s. Name its unit too, as "
                            "%s.",
                            unit->symbol, co2_quantity_name(unit->quantity), term->name,
                            co2_quantity_name(confusions[i].used), term->unit->symbol);
        }
    }
    return true;
}
