/* A user's program, which calls every public function of 1.0.0. Each line that it prints is a call,
 * a tab and the answer. It is silent on a refusal that a later release may answer. */
#include <co2props/co2props.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

enum {
    GUARD = 0xA5
};

/* What the library writes to, with room after each part to show a structure that has grown. */
static struct {
    co2_state state;
    unsigned char after_state[64];
    co2_limit limit;
    unsigned char after_limit[64];
} out;

/* The same for what it reads: a member added to the settings would be nonsense here. */
static struct {
    co2_settings settings;
    unsigned char after_settings[64];
} in;

static char call[100];
#define NAME_CALL(...) snprintf(call, sizeof call, __VA_ARGS__)

static const co2_settings *settings(co2_model model, co2_branch branch, unsigned flags)
{
    in.settings = (co2_settings){model, branch, flags};
    return &in.settings;
}

static void show(const char *part, double value)
{
    printf("%s %s\t%.13g\n", call, part, value);
}

static void show_answer(co2_status status, const double *value)
{
    if (status == CO2_OK) {
        show("value", *value);
    }
}

static void show_state(co2_status status)
{
    const co2_state *s = &out.state;
    if (status == CO2_OK) {
        printf("%s state\t%d %d %.13g %.13g %.13g %.13g %.13g %.13g %.13g %.13g %.13g\n", call,
               s->model, s->phase, s->temperature, s->pressure, s->density, s->vapor.fraction,
               s->vapor.density, s->liquid.fraction, s->liquid.density, s->solid.fraction,
               s->solid.density);
    }
}

typedef struct {
    co2_property first, second;
    double first_value, second_value;
    co2_branch branch;
    unsigned flags;
} inputs;

static co2_status solve(co2_model model, const inputs *given)
{
    NAME_CALL("solve(model %d, %d=%g, %d=%g, branch %d)", model, given->first, given->first_value,
              given->second, given->second_value, given->branch);
    return co2_solve(given->first, given->first_value, given->second, given->second_value,
                     settings(model, given->branch, given->flags), &out.state, &out.limit);
}

static void solve_states(co2_model model)
{
    static const inputs states[] = {
        {CO2_TEMPERATURE, CO2_PRESSURE, 280, 10e5, 0, 0},
        {CO2_TEMPERATURE, CO2_PRESSURE, 280, 100e5, 0, 0},
        {CO2_PRESSURE, CO2_TEMPERATURE, 100e5, 350, 0, 0},
        {CO2_TEMPERATURE, CO2_PRESSURE, 180, 10e5, 0, 0},
        {CO2_TEMPERATURE, CO2_PRESSURE, 280, 42e5, CO2_BRANCH_VAPOR, 0},
        {CO2_TEMPERATURE, CO2_PRESSURE, 280, 41e5, CO2_BRANCH_LIQUID, 0},
        {CO2_TEMPERATURE, CO2_PRESSURE, 200, 1e5, CO2_BRANCH_SOLID, 0},
        {CO2_TEMPERATURE, CO2_PRESSURE, 1200, 100e5, 0, CO2_EXTRAPOLATE},
        {CO2_TEMPERATURE, CO2_DENSITY, 320, 450, 0, 0},
        {CO2_TEMPERATURE, CO2_ENTROPY, 320, 1200, 0, 0},
        {CO2_TEMPERATURE, CO2_VAPOR_FRACTION, 280, 0.3, 0, 0},
        {CO2_PRESSURE, CO2_DENSITY, 100e5, 450, 0, 0},
        {CO2_PRESSURE, CO2_ENTHALPY, 35e5, 230e3, 0, 0},
        {CO2_PRESSURE, CO2_ENTHALPY, 1e5, 197e3, 0, 0},
        {CO2_PRESSURE, CO2_ENTHALPY, 100e5, -100e3, 0, 0},
        {CO2_PRESSURE, CO2_ENTROPY, 100e5, 1200, 0, 0},
        {CO2_PRESSURE, CO2_INTERNAL_ENERGY, 100e5, 260e3, 0, 0},
        {CO2_PRESSURE, CO2_VAPOR_FRACTION, 40e5, 1, 0, 0},
        {CO2_DENSITY, CO2_ENTHALPY, 450, 280e3, 0, 0},
        {CO2_DENSITY, CO2_ENTROPY, 450, 1200, 0, 0},
        {CO2_DENSITY, CO2_INTERNAL_ENERGY, 100, -50e3, 0, 0},
        {CO2_ENTHALPY, CO2_ENTROPY, 280e3, 1200, 0, 0},
    };
    for (size_t i = 0; i < COUNT(states); i++) {
        show_state(solve(model, &states[i]));
    }
}

static void get_properties(co2_model model, const inputs *given)
{
    co2_property all[CO2_PROPERTY_COUNT];
    double values[CO2_PROPERTY_COUNT];
    co2_status statuses[CO2_PROPERTY_COUNT];
    for (co2_property property = 0; property < CO2_PROPERTY_COUNT; property++) {
        all[property] = property;
    }
    if (solve(model, given) != CO2_OK) {
        return;
    }
    const co2_state copy = out.state;
    show("get_many", co2_get_many(&copy, COUNT(all), all, values, statuses));
    for (co2_property property = 0; property < CO2_PROPERTY_COUNT; property++) {
        double value = 0;
        if (statuses[property] == CO2_OK && co2_get(&copy, property, &value) == CO2_OK) {
            printf("%s get %d\t%.13g %.13g\n", call, property, value, values[property]);
        }
    }
}

static void use_model(co2_model model)
{
    double value = 0;
    solve_states(model);
    get_properties(model, &(inputs){CO2_TEMPERATURE, CO2_PRESSURE, 350, 60e5, 0, 0});

    NAME_CALL("model_molar_mass(%d)", model);
    show("value", co2_model_molar_mass(model));
    for (unsigned flags = 0; flags <= CO2_RAW; flags += CO2_RAW) {
        NAME_CALL("model_pressure(%d, flags %u)", model, flags);
        show_answer(co2_model_pressure(model, 280, 3e-4, flags, &value, &out.limit), &value);
    }

    static const double temperatures[] = {280, 200, 230};
    static const double pressures[] = {40e5, 1e5, 500e5};
    for (co2_boundary line = CO2_SATURATION; line <= CO2_MELTING; line++) {
        const co2_settings *chosen = model == CO2_MODEL_SW ? NULL : settings(model, 0, 0);
        NAME_CALL("boundary_pressure(%d, model %d)", line, model);
        show_answer(co2_boundary_pressure(line, temperatures[line], chosen, &value, NULL), &value);
        NAME_CALL("boundary_temperature(%d, model %d)", line, model);
        show_answer(co2_boundary_temperature(line, pressures[line], chosen, &value, NULL), &value);
    }
}

#define SHORT(function, ...)                   \
    NAME_CALL(#function "(" #__VA_ARGS__ ")"); \
    show_answer(co2_##function(__VA_ARGS__, &value, &out.limit), &value)

static void use_short_equations(void)
{
    double value = 0;
    SHORT(short_z_from_t, 280, 0);
    SHORT(short_z_from_p, 40e5, 0);
    SHORT(short_liquid_density, 280, 0);
    SHORT(short_liquid_density, 217, CO2_EXTRAPOLATE);
    SHORT(short_vapor_density, 280, 0);
    SHORT(short_liquid_enthalpy, 280, 0);
    SHORT(short_vapor_enthalpy, 280, 0);
    SHORT(short_vapor_density_tp, 280, 41.6e5, 0);
    SHORT(short_vapor_enthalpy_tp, 280, 41.6e5, 0);
}

static void use_lee_kesler(void)
{
    double value = 0;
    for (co2_lk_quantity quantity = 0; quantity < CO2_LK_QUANTITY_COUNT; quantity++) {
        for (co2_lk_part part = CO2_LK_TOTAL; part <= CO2_LK_DEVIATION; part++) {
            for (co2_branch branch = CO2_BRANCH_STABLE; branch <= CO2_BRANCH_LIQUID; branch++) {
                NAME_CALL("lee_kesler(%d, part %d, branch %d)", quantity, part, branch);
                show_answer(co2_lee_kesler(quantity, part, 0.8, 0.2, 0.1, branch, 0, &value, NULL),
                            &value);
            }
        }
    }
}

static void use_constants(void)
{
    for (co2_zero zero = CO2_ZERO_TRIPLE; zero <= CO2_ZERO_SW; zero++) {
        double enthalpy = 0;
        double entropy = 0;
        NAME_CALL("zero_offsets(%d)", zero);
        show("status", co2_zero_offsets(zero, &enthalpy, &entropy));
        show("enthalpy", enthalpy);
        show("entropy", entropy);
    }
    for (co2_status status = CO2_OK; status <= CO2_NOT_CONVERGED; status++) {
        NAME_CALL("status_text(%d)", status);
        show("is a phrase", strlen(co2_status_text(status)) > 0);
    }
    NAME_CALL("version()");
    show("major", strtod(co2_version(), NULL) >= 1 && strtod(co2_version(), NULL) < 2);
}

/* Only what no release can answer. */
static void be_refused(void)
{
    double value = 0;
    NAME_CALL("refusal of");
    show("NaN", co2_solve(CO2_TEMPERATURE, NAN, CO2_PRESSURE, 1e5, NULL, &out.state, NULL));
    show("no state", co2_get(NULL, CO2_DENSITY, &value));
    show("one property twice",
         co2_solve(CO2_PRESSURE, 1e5, CO2_PRESSURE, 1e5, NULL, &out.state, NULL));
    show("an unsaturated P", co2_short_vapor_density_tp(280, 20e5, 0, &value, &out.limit));
    show("a liquid above Tc", co2_solve(CO2_TEMPERATURE, 400, CO2_PRESSURE, 1e5,
                                        settings(0, CO2_BRANCH_LIQUID, 0), &out.state, NULL));

    co2_boundary_pressure(CO2_SATURATION, 280, NULL, &value, NULL);
    show("T-P at saturation",
         co2_solve(CO2_TEMPERATURE, 280, CO2_PRESSURE, value, NULL, &out.state, NULL));
    co2_solve(CO2_TEMPERATURE, 350, CO2_PRESSURE, 100e5, NULL, &out.state, NULL);
    show("a supercritical Q", co2_get(&out.state, CO2_VAPOR_FRACTION, &value));

    show("T out of range", co2_short_liquid_density(25, 0, &value, &out.limit));
    printf("%s T, its limit\t%d %g %g %g\n", call, out.limit.quantity, out.limit.value,
           out.limit.low, out.limit.high);
    show("omega out of range", co2_lee_kesler(0, 0, 1.2, 2, 50, 0, 0, &value, &out.limit));
    show("omega, its quantity", out.limit.quantity);
}

static int is_intact(const unsigned char *guard, size_t size)
{
    while (size > 0 && guard[size - 1] == GUARD) {
        size--;
    }
    return size == 0;
}

int main(void)
{
    memset(&in, GUARD, sizeof in);
    memset(&out, GUARD, sizeof out);

    for (co2_model model = CO2_MODEL_SW; model < CO2_MODEL_COUNT; model++) {
        use_model(model);
    }
    get_properties(CO2_MODEL_SW, &(inputs){CO2_TEMPERATURE, CO2_VAPOR_FRACTION, 280, 0.3, 0, 0});
    get_properties(CO2_MODEL_SW, &(inputs){CO2_TEMPERATURE, CO2_PRESSURE, 180, 10e5, 0, 0});
    use_short_equations();
    use_lee_kesler();
    use_constants();
    be_refused();

    NAME_CALL("nothing written after");
    show("the state", is_intact(out.after_state, sizeof out.after_state));
    show("the limit", is_intact(out.after_limit, sizeof out.after_limit));
    return 0;
}
