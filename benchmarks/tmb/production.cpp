// The production model of docs/surplus-production.md under `conventions: spict`, as a bare template.
#include <TMB.hpp>

template <class Type>
Type objective_function<Type>::operator()() {
  DATA_INTEGER(substeps);
  DATA_VECTOR(log_catch);
  DATA_VECTOR(log_index);
  DATA_IVECTOR(index_series);
  DATA_IVECTOR(index_step);
  DATA_SCALAR(usual_log_capacity);
  PARAMETER(log_growth);
  PARAMETER(log_capacity);
  PARAMETER(log_shape);
  PARAMETER_VECTOR(log_catchability);
  PARAMETER(log_process_sd);
  PARAMETER(log_fishing_sd);
  PARAMETER(log_catch_sd);
  PARAMETER_VECTOR(log_index_sd);
  PARAMETER_VECTOR(log_biomass);
  PARAMETER_VECTOR(log_fishing);

  Type h = Type(1) / substeps, r = exp(log_growth), n = exp(log_shape), sigma = exp(log_process_sd);
  Type cost = 0;
  for (int k = 1; k < log_biomass.size(); k++) {
    Type surplus = r / (n - 1) * (1 - exp((n - 1) * (log_biomass(k - 1) - log_capacity)));
    Type expected = log_biomass(k - 1) + h * (surplus - exp(log_fishing(k - 1)) - sigma * sigma / 2);
    cost -= dnorm(log_biomass(k), expected, sigma * sqrt(h), true);
    cost -= dnorm(log_fishing(k), log_fishing(k - 1), exp(log_fishing_sd) * sqrt(h), true);
  }
  for (int year = 0; year < log_catch.size(); year++) {
    Type caught = 0;
    for (int k = year * substeps; k < (year + 1) * substeps; k++) caught += h * exp(log_fishing(k) + log_biomass(k));
    cost -= dnorm(log_catch(year), log(caught), exp(log_catch_sd), true);
  }
  for (int i = 0; i < log_index.size(); i++) {
    int series = index_series(i);
    cost -= dnorm(log_index(i), log_catchability(series) + log_biomass(index_step(i)), exp(log_index_sd(series)), true);
  }
  for (int series = 0; series < log_index_sd.size(); series++) cost -= dnorm(log_index_sd(series), log_process_sd, Type(2), true);
  cost -= dnorm(log_catch_sd, log_fishing_sd, Type(2), true);
  cost -= dnorm(log_shape, log(Type(2)), Type(2), true);
  cost -= dnorm(log_capacity, usual_log_capacity, Type(10), true);
  cost -= dnorm(log_biomass(0) - log_capacity, log(Type(0.8)), Type(10), true);

  Type fmsy = r / n;
  Type msy = fmsy * exp(log_capacity) * pow(n, 1 / (1 - n)) * (1 - sigma * sigma * n / (2 * fmsy * (2 - fmsy)));
  Type bmsy = exp(log_capacity) * pow(n, 1 / (1 - n)) * (1 - sigma * sigma * (1 + fmsy * (n - 2) / 2) / (fmsy * pow(2 - fmsy, 2)));
  Type fmsy_lowered = fmsy - (n - 1) * (1 - fmsy) * sigma * sigma / pow(2 - fmsy, 2);
  vector<Type> log_b_bmsy(log_catch.size()), log_f_fmsy(log_catch.size());
  for (int year = 0; year < log_catch.size(); year++) {
    log_b_bmsy(year) = log_biomass(year * substeps) - log(bmsy);
    log_f_fmsy(year) = log_fishing(year * substeps + substeps / 2) - log(fmsy_lowered);
  }
  ADREPORT(msy);
  ADREPORT(log_b_bmsy);
  ADREPORT(log_f_fmsy);
  return cost;
}
