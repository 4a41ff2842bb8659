#include "stream/mixture.h"

#define ZERO_TEMPERATURE 298.15 /* K, of the impurities' h and s */

static void add_pair(co2_mixture *mixture, const co2_binary *binary, const int place[],
                     const co2_amounts diameter)
{
    const int i = place[binary->first];
    const int j = place[binary->second];
    const double sum = diameter[i] + diameter[j];
    const double temperature =
        sqrt(co2_constants_of(mixture, i)->temperature * co2_constants_of(mixture, j)->temperature);
    int index = mixture->pair_count++;
    if (binary->departure != CO2_NO_DEPARTURE) {
        if (mixture->departure_count < index) {
            mixture->pair[index] = mixture->pair[mixture->departure_count];
        }
        index = mixture->departure_count++;
        mixture->terms[mixture->count + index] = &co2_departure_terms[binary->departure];
    }
    mixture->pair[index].first = i;
    mixture->pair[index].second = j;
    mixture->pair[index].weight = binary->weight;
    mixture->pair[index].temperature = (co2_cross_term){
        2 * binary->beta_t * binary->gamma_t * temperature, binary->beta_t * binary->beta_t};
    mixture->pair[index].volume = (co2_cross_term){
        binary->beta_v * binary->gamma_v * sum * sum * sum / 4, binary->beta_v * binary->beta_v};
}

void co2_make_mixture(const co2_composition *composition, co2_mixture *mixture)
{
    int place[CO2_COMPONENT_COUNT];
    co2_amounts diameter = {0};
    mixture->count = mixture->pair_count = mixture->departure_count = 0;
    mixture->max_split_pressure = composition->fraction[CO2_HELIUM] > CO2_MUCH_HELIUM
                                      ? CO2_GAS_PARTING_PRESSURE
                                      : CO2_STREAM_MAX_PRESSURE;
    mixture->has_co2 = composition->fraction[CO2_CARBON_DIOXIDE] > 0;
    mixture->molar_mass = mixture->gas_constant = mixture->light_share = 0;
    for (co2_component c = 0; c < CO2_COMPONENT_COUNT; c++) {
        place[c] = composition->fraction[c] > 0 ? mixture->count++ : -1;
        const int i = place[c];
        if (i >= 0) {
            mixture->component[i] = c;
            mixture->feed[i] = composition->fraction[c];
            mixture->molar_mass += mixture->feed[i] * co2_components[c].molar_mass;
            mixture->gas_constant += mixture->feed[i] * co2_components[c].gas_constant;
            mixture->light_share += co2_components[c].temperature < 200 ? mixture->feed[i] : 0;
            mixture->terms[i] = &co2_component_terms[c];
            mixture->zero[i] = c == CO2_CARBON_DIOXIDE
                                   ? (co2_ideal_gas){0}
                                   : co2_component_ideal_gas(c, ZERO_TEMPERATURE);
            diameter[i] = 1 / cbrt(co2_components[c].density);
        }
    }
    for (const co2_binary *binary = co2_binaries; binary < co2_binaries + CO2_BINARY_COUNT;
         binary++) {
        if (place[binary->first] >= 0 && place[binary->second] >= 0) {
            add_pair(mixture, binary, place, diameter);
        }
    }
}

/* With q = β² x + y and r = (x + y)/q, the term is x y r. Shares of q keep every factor bounded. */
static inline void add_cross_term(co2_cross_term term, int i, int j, const co2_amounts fractions,
                                  co2_reducing *sum)
{
    const double x = fractions[i];
    const double y = fractions[j];
    const double b = term.beta_squared;
    const double over = 1 / (b * x + y);
    const double u = x * over;
    const double v = y * over;
    const double ratio = term.scale * (u + v);
    const double tilt = term.scale * (1 - b);
    sum->value += x * y * ratio;
    sum->first[i] += y * (ratio + tilt * u * v);
    sum->first[j] += x * (ratio - tilt * u * v);
    sum->second[i][i] += 2 * tilt * v * v * v;
    sum->second[j][j] -= 2 * tilt * b * u * u * u;
    sum->second[i][j] = sum->second[j][i] = ratio + tilt * u * v * (b * u - v);
}

static inline void start_with(double pure, int i, const co2_amounts x, co2_reducing *sum)
{
    sum->value += x[i] * x[i] * pure;
    sum->first[i] = 2 * x[i] * pure;
    sum->second[i][i] = 2 * pure;
}

void co2_reduce(const co2_mixture *mixture, const co2_amounts x, co2_reducing *temperature,
                co2_reducing *volume)
{
    temperature->value = volume->value = 0;
    for (int i = 0; i < mixture->count; i++) {
        start_with(co2_constants_of(mixture, i)->temperature, i, x, temperature);
        start_with(1 / co2_constants_of(mixture, i)->density, i, x, volume);
    }
    for (int p = 0; p < mixture->pair_count; p++) {
        const int i = mixture->pair[p].first;
        const int j = mixture->pair[p].second;
        add_cross_term(mixture->pair[p].temperature, i, j, x, temperature);
        add_cross_term(mixture->pair[p].volume, i, j, x, volume);
    }
}

void co2_update_ideal_gases(const co2_mixture *mixture, double temperature, co2_ideal_gases *gases)
{
    if (gases->temperature == temperature) {
        return;
    }
    gases->temperature = temperature;
    for (int i = 0; i < mixture->count; i++) {
        gases->of[i] = co2_component_ideal_gas(mixture->component[i], temperature);
        gases->of[i].enthalpy -= mixture->zero[i].enthalpy;
        gases->of[i].entropy -= mixture->zero[i].entropy;
    }
}
