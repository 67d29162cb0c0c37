// The smoother's model for catch at age and surveys (docs/smoother.md), with the options of SAM's model.cfg, as a TMB template.
// The options are data, so one that is off leaves nothing on the tape. Indices start at 0, and -1 means none.
#include <TMB.hpp>

#include <map>

// SAM's codes: corFlag, obsCorStruct, stockRecruitmentModelCode, and keyBiomassTreat after two of our own.
enum Steps { INDEPENDENT_STEPS, COMPOUND_STEPS, AR_STEPS };
enum Errors { INDEPENDENT_ERRORS, AR_ERRORS, UNSTRUCTURED_ERRORS };
enum Law { RANDOM_WALK, RICKER, BEVERTON_HOLT, CONSTANT, SEGMENTED = 61, SMOOTH_SEGMENTED = 63 };
enum Kind { CATCH_AT_AGE = -2, SURVEY_AT_AGE, SSB, YIELD_INDEX, FISHABLE, YIELD, LANDINGS, BIOMASS, NUMBERS };

// The mean log recruitment of a law that depends on the spawners.
template <class Type>
Type log_recruits(int law, const vector<Type>& p, Type log_ssb) {
  Type ssb = exp(log_ssb);
  if (law == RICKER) return p(0) + log_ssb - ssb * exp(p(1));
  if (law == BEVERTON_HOLT) return p(0) + log_ssb - log(1 + ssb * exp(p(1)));
  if (law == SEGMENTED) return p(0) - p(1) + CppAD::CondExpLt(log_ssb, p(1), log_ssb, p(1));
  Type breakpoint = exp(p(0)), bend = exp(2 * p(2)) / 4, beyond = ssb - breakpoint;
  return p(1) + log(ssb + sqrt(breakpoint * breakpoint + bend) - sqrt(beyond * beyond + bend));
}

// The negative log density of one fleet's steps in log F. Its states are given in rising order.
template <class Type>
Type fishing_nll(array<Type>& log_f, const vector<int>& states, const vector<Type>& sd, int flag, Type rho) {
  int size = states.size(), years = log_f.dim[1];
  auto step = [&](int y) {
    vector<Type> change(size);
    for (int i = 0; i < size; i++) change(i) = log_f(states(i), y) - log_f(states(i), y - 1);
    return change;
  };
  Type nll = 0;
  if (flag == INDEPENDENT_STEPS) {
    for (int y = 1; y < years; y++) nll -= dnorm(step(y), Type(0), sd, true).sum();
  } else if (flag == AR_STEPS && states(size - 1) - states(0) == size - 1) {
    for (int y = 1; y < years; y++) nll += density::AR1(rho)(vector<Type>(step(y) / sd));
    nll += Type(years - 1) * log(sd).sum();
  } else {
    matrix<Type> covariance(size, size);
    for (int i = 0; i < size; i++)
      for (int j = 0; j < size; j++) {
        covariance(i, j) = sd(i) * sd(j);
        int distance = flag == AR_STEPS ? std::abs(states(i) - states(j)) : i != j;
        for (int k = 0; k < distance; k++) covariance(i, j) *= rho;
      }
    density::MVNORM_t<Type> normal(covariance);
    for (int y = 1; y < years; y++) nll += normal(step(y));
  }
  return nll;
}

template <class Type>
Type objective_function<Type>::operator()() {
  DATA_ARRAY(m);                // ages x years, like the next four
  DATA_ARRAY(stock_weight);
  DATA_ARRAY(mature_weight);
  DATA_ARRAY(f_share);
  DATA_ARRAY(m_share);
  DATA_ARRAY(catch_weight);     // ages x years x fleets, like the next
  DATA_ARRAY(landed_weight);
  DATA_IVECTOR(fbar_ages);
  DATA_IVECTOR(yield_years);    // the years whose catch is reported
  DATA_INTEGER(plus_group);
  DATA_IVECTOR(sd_n_index);     // by age
  DATA_INTEGER(law);
  DATA_INTEGER(lag);
  DATA_IVECTOR(period);         // by year, for CONSTANT
  DATA_IMATRIX(f_state);        // fleets x ages
  DATA_IVECTOR(state_fleet);    // by F state, like the next
  DATA_IVECTOR(sd_f_index);
  DATA_IVECTOR(steps);          // by fleet, like the next
  DATA_IVECTOR(rho_index);

  DATA_IVECTOR(kind);           // by series, the fleets first, like the next five
  DATA_VECTOR(timing);
  DATA_IVECTOR(errors);
  DATA_IVECTOR(youngest);
  DATA_IVECTOR(oldest);
  DATA_IVECTOR(factor_start);   // the series' first item of `factor`
  DATA_IMATRIX(distance_index); // series x steps between ages
  DATA_IMATRIX(catch_sd_index); // fleets x ages

  DATA_VECTOR(log_observed);    // one item for each observation, like all that follow; in order of series, year and age
  DATA_IVECTOR(series);
  DATA_IVECTOR(year);
  DATA_IVECTOR(age);
  DATA_IVECTOR(last_age);       // above `age` in a survey's plus group
  DATA_IVECTOR(q_index);
  DATA_IVECTOR(power_index);
  DATA_IVECTOR(scale_index);
  DATA_IVECTOR(sd_index);
  DATA_VECTOR(sd_multiplier);   // from the weight
  DATA_IVECTOR(extra_index);
  DATA_IVECTOR(link_index);
  DATA_IVECTOR(missing_index);

  PARAMETER_VECTOR(log_q);
  PARAMETER_VECTOR(log_power);
  PARAMETER_VECTOR(log_sd_n);
  PARAMETER_VECTOR(log_sd_f);
  PARAMETER_VECTOR(log_sd);
  PARAMETER_VECTOR(log_distance);
  PARAMETER_VECTOR(factor);     // of the unstructured correlations
  PARAMETER_VECTOR(recruitment);
  PARAMETER_VECTOR(atanh_rho);
  PARAMETER_VECTOR(log_scale);
  PARAMETER_VECTOR(log_link);
  PARAMETER_VECTOR(log_extra);
  PARAMETER_ARRAY(log_n);
  PARAMETER_ARRAY(log_f);       // states x years
  PARAMETER_VECTOR(missing);    // only those whose sd depends on the states: the others integrate to 1, and are left out

  int ages = m.dim[0], years = m.dim[1], last = ages - 1, fleets = f_state.rows();
  vector<Type> sd_n = exp(log_sd_n), sd = exp(log_sd);
  array<Type> fleet_f(ages, years, fleets), f(ages, years), z(ages, years);
  vector<Type> log_ssb(years), log_fbar(years);
  for (int y = 0; y < years; y++) {
    Type ssb = 0, fbar = 0;
    for (int a = 0; a < ages; a++) {
      f(a, y) = 0;
      for (int k = 0; k < fleets; k++) {
        fleet_f(a, y, k) = f_state(k, a) < 0 ? Type(0) : exp(log_f(f_state(k, a), y));
        f(a, y) += fleet_f(a, y, k);
      }
      z(a, y) = f(a, y) + m(a, y);
      ssb += exp(log_n(a, y) - f_share(a, y) * f(a, y) - m_share(a, y) * m(a, y)) * mature_weight(a, y);
    }
    for (int i = 0; i < fbar_ages.size(); i++) fbar += f(fbar_ages(i), y);
    log_ssb(y) = log(ssb);
    log_fbar(y) = log(fbar / Type(fbar_ages.size()));
  }

  Type nll = 0;
  for (int k = 0; k < fleets; k++) {
    vector<int> states((state_fleet == k).count());
    for (int i = 0, found = 0; i < state_fleet.size(); i++)
      if (state_fleet(i) == k) states(found++) = i;
    vector<Type> sd_f = exp(log_sd_f(sd_f_index(states)));
    nll += fishing_nll(log_f, states, sd_f, steps(k), rho_index(k) < 0 ? Type(0) : tanh(atanh_rho(rho_index(k))));
  }
  for (int y = 1; y < years; y++) {
    Type recruits = law == RANDOM_WALK ? log_n(0, y - 1)
                    : law == CONSTANT  ? recruitment(period(y))
                                       : log_recruits(law, recruitment, log_ssb(std::max(y - lag, 0)));
    nll -= dnorm(log_n(0, y), recruits, sd_n(sd_n_index(0)), true);
    for (int a = 1; a < ages; a++) {
      Type expected = log_n(a - 1, y - 1) - z(a - 1, y - 1);
      if (a == last && plus_group) expected = log(exp(expected) + exp(log_n(a, y - 1) - z(a, y - 1)));
      nll -= dnorm(log_n(a, y), expected, sd_n(sd_n_index(a)), true);
    }
  }

  auto caught_share = [&](int a, int y, int k) { return fleet_f(a, y, k) / z(a, y) * (1 - exp(-z(a, y))); };
  auto over_catches = [&](auto term) {
    Type sum = 0;
    for (int k = 0; k < fleets; k++)
      for (int a = 0; a < ages; a++)
        if (f_state(k, a) >= 0) sum += term(a, k);
    return sum;
  };
  auto yield = [&](array<Type>& weight, int y) {
    return over_catches([&](int a, int k) { return weight(a, y, k) * exp(log_n(a, y)) * caught_share(a, y, k); });
  };
  auto yield_sd = [&](array<Type>& weight, int y) {
    Type variance = over_catches([&](int a, int k) {
      Type part = sd(catch_sd_index(k, a)) * weight(a, y, k) * exp(log_n(a, y)) * caught_share(a, y, k);
      return part * part;
    });
    return sqrt(variance) / yield(weight, y);
  };
  // The log of what observation i measures, before catchability, power and scaling.
  auto log_measured = [&](int i) -> Type {
    int a = age(i), y = year(i), s = series(i);
    switch (kind(s)) {
      case CATCH_AT_AGE: return log_n(a, y) + log(caught_share(a, y, s));
      case SSB: return log_ssb(y);
      case YIELD_INDEX:
      case YIELD: return log(yield(catch_weight, y));
      case LANDINGS: return log(yield(landed_weight, y));
      case FISHABLE:
        return log(over_catches([&](int b, int k) { return catch_weight(b, y, k) * exp(log_n(b, y) - z(b, y) / 2) * fleet_f(b, y, k); }) /
                   over_catches([&](int b, int k) { return fleet_f(b, y, k); }));
    }
    if (kind(s) == SURVEY_AT_AGE && last_age(i) == a) return log_n(a, y) - timing(s) * z(a, y);
    Type sum = 0;
    for (int b = a; b <= last_age(i); b++)
      sum += exp(log_n(b, y) - timing(s) * z(b, y)) * (kind(s) == BIOMASS ? stock_weight(b, y) : Type(1));
    return log(sum);
  };

  int count = log_observed.size();
  vector<Type> residual(count), spread(count);
  for (int i = 0; i < count; i++) {
    Type expected = log_measured(i);
    if (power_index(i) >= 0) expected *= exp(log_power(power_index(i)));
    if (q_index(i) >= 0) expected += log_q(q_index(i));
    if (scale_index(i) >= 0) expected -= log_scale(scale_index(i));
    residual(i) = (missing_index(i) < 0 ? log_observed(i) : missing(missing_index(i))) - expected;

    spread(i) = sd_index(i) < 0 ? sd_multiplier(i) : sd_multiplier(i) * sd(sd_index(i));
    if (extra_index(i) >= 0) spread(i) *= exp(log_extra(extra_index(i)));
    if (link_index(i) >= 0) spread(i) = sqrt(log(1 + spread(i) * exp((exp(log_link(link_index(i))) - 1) * expected)));
    if (kind(series(i)) == YIELD) spread(i) = yield_sd(catch_weight, year(i));
    if (kind(series(i)) == LANDINGS) spread(i) = yield_sd(landed_weight, year(i));
  }

  // The correlation between some ages of the series s.
  auto correlation = [&](int s, const std::vector<int>& seen) {
    int size = seen.size(), span = oldest(s) - youngest(s) + 1;
    matrix<Type> whole, part(size, size);
    if (errors(s) == UNSTRUCTURED_ERRORS)
      whole = density::UNSTRUCTURED_CORR(vector<Type>(factor.segment(factor_start(s), span * (span - 1) / 2))).cov();
    for (int i = 0; i < size; i++)
      for (int j = 0; j <= i; j++) {
        if (errors(s) == UNSTRUCTURED_ERRORS) {
          part(i, j) = whole(seen[i] - youngest(s), seen[j] - youngest(s));
        } else {
          Type distance = 0;
          for (int a = seen[j]; a < seen[i]; a++) distance += exp(log_distance(distance_index(s, a)));
          part(i, j) = exp(-Type(M_LN2) * distance);
        }
        part(j, i) = part(i, j);
      }
    return part;
  };
  // The years in which a series has the same ages share one inverse.
  std::map<std::pair<int, std::vector<int>>, density::MVNORM_t<Type>> normals;
  for (int first = 0, i = 0; first < count; first = i) {
    int s = series(first);
    std::vector<int> seen;
    for (; i < count && series(i) == s && year(i) == year(first); i++) seen.push_back(age(i));
    vector<Type> r = residual.segment(first, i - first), scale = spread.segment(first, i - first);
    if (errors(s) == INDEPENDENT_ERRORS) {
      nll -= dnorm(r, Type(0), scale, true).sum();
    } else {
      auto key = std::make_pair(s, seen);
      if (!normals.count(key)) normals.emplace(key, density::MVNORM(correlation(s, seen)));
      nll += density::VECSCALE(normals.at(key), scale)(r);
    }
  }

  vector<Type> log_yield(yield_years.size());
  for (int i = 0; i < yield_years.size(); i++) log_yield(i) = log(yield(catch_weight, yield_years(i)));
  ADREPORT(log_ssb);
  ADREPORT(log_fbar);
  ADREPORT(log_yield);
  return nll;
}
