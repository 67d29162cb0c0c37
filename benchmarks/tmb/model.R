# Turns a stock into the template's data, start and map. Indices start at 0, and -1 means none.

# The template's parameters, by the names that SAM gives them.
sam_names <- c(
  log_q = "logFpar", log_power = "logQpow", log_sd_n = "logSdLogN", log_sd_f = "logSdLogFsta", log_sd = "logSdLogObs",
  log_distance = "transfIRARdist", factor = "sigmaObsParUS", recruitment = "rec_pars", atanh_rho = "itrans_rho",
  log_scale = "logScale", log_link = "predVarObs", log_extra = "logXtraSd"
)
catch_at_age <- -2
survey_at_age <- -1

# The observations of the series s, by year and age. Its kind is one of the two above, or its keyBiomassTreat.
observations <- function(stock, s, kind, plus_group) {
  keys <- stock$keys
  series <- stock$series[[s]]
  by_age <- kind < 0
  years <- rep(as.integer(rownames(series$table)), each = ncol(series$table))
  ages <- rep(ages_of(series), nrow(series$table))
  column <- if (by_age) match(ages, stock$ages) else rep(1L, length(ages))
  key <- function(name, applies) ifelse(rep_len(applies, length(column)), keys[[name]][s, column], -1)
  value <- as.vector(t(series$table))

  weight <- rep(NA, length(value))
  if (!is.null(series$weights)) {
    weight <- series$weights[cbind(match(years, rownames(series$weights)), if (by_age) match(ages, colnames(series$weights)) else 1)]
  }
  weighted <- !is.na(weight)
  known <- weighted & rep_len(keys$fixVarToWeight, s)[s] == 1
  extra <- scale <- rep(-1, length(value))
  if (by_age && !is.null(keys$keyXtraSd)) {
    named <- keys$keyXtraSd
    extra <- named[match(paste(s, years, ages), paste(named[, 1], named[, 2], named[, 3])), 4]
    extra[is.na(extra) | weighted] <- -1
  }
  if (kind == catch_at_age && isTRUE(keys$noScaledYears > 0)) {
    scale <- keys$keyParScaledYA[cbind(match(years, keys$keyScaledYears), column)]
    scale[is.na(scale)] <- -1
  }
  cells <- list(
    log_observed = log(ifelse(value > 0, value, NA)), series = rep(s - 1, length(value)),
    year = match(years, stock$years) - 1, age = column - 1,
    last_age = ifelse(!by_age | (kind == survey_at_age & plus_group & ages == max(ages)), length(stock$ages), column) - 1,
    q_index = key("keyLogFpar", !kind %in% c(catch_at_age, 3, 4)), power_index = key("keyQpow", kind %in% c(survey_at_age, 0, 2)),
    scale_index = scale, sd_index = key("keyVarObs", !known & !kind %in% 3:4),
    sd_multiplier = ifelse(weighted, ifelse(known, sqrt(weight), 1 / sqrt(weight)), 1),
    extra_index = extra, link_index = key("predVarObsLink", by_age & !weighted & extra < 0)
  )
  # A missing value stays, as a random effect, only if its sd depends on the states.
  kept <- !is.na(cells$log_observed) | cells$link_index >= 0 | kind %in% 3:4
  if (kind == catch_at_age) kept <- kept & keys$keyLogFsta[s, column] >= 0
  lapply(cells, `[`, kept)
}

template_data <- function(stock) {
  keys <- stock$keys
  fleets <- seq_len(stock$fleets)
  all <- seq_along(stock$series)
  kind <- ifelse(all %in% fleets, catch_at_age, keys$keyBiomassTreat)
  plus_group <- keys$maxAgePlusGroup[all] %in% 1 # a survey that reaches the oldest age needs no flag: its sum has one term
  by_series <- Map(observations, list(stock), all, kind, plus_group)
  observed <- do.call(Map, c(list(c), by_series))
  missing <- is.na(observed$log_observed)

  youngest <- sapply(by_series, function(cells) min(cells$age))
  oldest <- sapply(by_series, function(cells) max(cells$age))
  errors <- ifelse(oldest > youngest, match(keys$obsCorStruct, c("ID", "AR", "US")) - 1, 0)
  step <- col(keys$keyCorObs) - 1
  wanted <- errors == 1 & step >= youngest & step < oldest
  distance_index <- ifelse(wanted, keys$keyCorObs, -1)
  errors[errors == 1 & rowSums(distance_index >= 0) == 0] <- 0
  factors <- ifelse(errors == 2, choose(oldest - youngest + 1, 2), 0)

  f_state <- keys$keyLogFsta[fleets, , drop = FALSE]
  first_cell <- match(0:max(f_state), t(f_state))
  state_fleet <- (first_cell - 1) %/% length(stock$ages)
  unweighed <- apply(is.na(stock$catch_weight) & as.vector(t(f_state >= 0)[, rep(fleets, each = length(stock$years))]), 2, any)
  stopifnot(
    "keyLogFsta must number the states in a row" = !anyNA(first_cell),
    "two fleets share an F" = (state_fleet[f_state[f_state >= 0] + 1] == row(f_state)[f_state >= 0] - 1),
    "keyCorObs lacks some steps" = distance_index[wanted & errors == 1] >= 0,
    "the biology must span all years and ages" = !anyNA(stock[c("m", "stock_weight", "maturity", "f_share", "m_share")], TRUE),
    "an index needs catch weights in its years" = !unweighed[observed$year[kind[observed$series + 1] %in% 1:4] + 1]
  )
  c(observed, stock[c("m", "stock_weight", "f_share", "m_share", "catch_weight", "landed_weight")], list(
    missing_index = ifelse(missing, cumsum(missing) - 1, -1), mature_weight = stock$maturity * stock$stock_weight,
    fbar_ages = match(keys$fbarRange[1]:keys$fbarRange[2], stock$ages) - 1, yield_years = which(!unweighed) - 1,
    plus_group = as.integer(plus_group[1]), sd_n_index = as.vector(keys$keyVarLogN),
    law = keys$stockRecruitmentModelCode[1], lag = stock$ages[1],
    period = findInterval(stock$years, sort(as.numeric(keys$constRecBreaks)), left.open = TRUE),
    f_state = f_state, state_fleet = state_fleet, sd_f_index = t(keys$keyVarF)[first_cell], steps = keys$corFlag[fleets],
    rho_index = ifelse(keys$corFlag[fleets] > 0, cumsum(keys$corFlag[fleets] > 0) - 1, -1),
    kind = kind, timing = sapply(stock$series, `[[`, "timing"), errors = errors, youngest = youngest, oldest = oldest,
    factor_start = cumsum(factors) - factors, factors = sum(factors), distance_index = distance_index,
    catch_sd_index = keys$keyVarObs[fleets, , drop = FALSE]
  ))
}

# The items of each parameter that the model uses. Keys may skip numbers, and weights may leave a variance idle.
used_items <- function(data) {
  laws <- list(`0` = NULL, `1` = 0:1, `2` = 0:1, `3` = data$period[-1], `61` = 0:1, `63` = 0:2)
  used <- list(
    log_q = data$q_index, log_power = data$power_index, log_sd_n = data$sd_n_index, log_sd_f = data$sd_f_index,
    log_sd = c(data$sd_index, if (any(data$kind %in% 3:4)) data$catch_sd_index), log_distance = data$distance_index,
    factor = seq_len(data$factors) - 1, recruitment = laws[[as.character(data$law)]], atanh_rho = data$rho_index,
    log_scale = data$scale_index, log_link = data$link_index, log_extra = data$extra_index
  )
  lapply(used, function(index) unique(index[index >= 0]) + 1)
}

# An informed start, so that the peer is not slowed by a poor one.
informed_start <- function(data, used) {
  ages <- nrow(data$m)
  kind <- data$kind[data$series + 1]
  mean_by <- function(values, index, size) as.vector(tapply(values, factor(index, seq_len(size) - 1), mean, na.rm = TRUE))
  log_catch <- log(rowSums(sapply(seq_len(nrow(data$f_state)) - 1, function(k) {
    exp(mean_by(data$log_observed[data$series == k], data$age[data$series == k], ages))
  }), na.rm = TRUE))
  caught <- which(is.finite(log_catch))
  log_n <- approx(caught, log_catch[caught], seq_len(ages), rule = 2)$y - log(0.25)
  total <- function(weight) log(sum(exp(log_n) * rowMeans(weight, na.rm = TRUE), na.rm = TRUE))
  log_ssb <- total(data$mature_weight)
  log_yield <- total(data$catch_weight) + log(0.25)
  biomass <- c(log_ssb, log_yield, log_yield - log(0.25 * ages), log_yield, log_yield, total(data$stock_weight), log(sum(exp(log_n))))
  measured <- ifelse(kind < 0, log_n[data$age + 1], biomass[pmax(kind, 0) + 1])

  size <- sapply(used, function(items) max(items, 0))
  start <- lapply(size, numeric)
  start$log_q <- mean_by(data$log_observed - measured, data$q_index, size[["log_q"]])
  start$log_q[is.na(start$log_q)] <- 0
  start$log_sd_n[] <- log(0.2)
  start$log_sd_n[data$sd_n_index[1] + 1] <- log(0.6)
  start$log_sd_f[] <- log(0.2)
  start$log_sd <- log(0.3) - mean_by(log(data$sd_multiplier), data$sd_index, size[["log_sd"]])
  start$log_sd[is.na(start$log_sd)] <- log(0.3)
  start$atanh_rho[] <- 1
  per_spawner <- log_n[1] - log_ssb
  start$recruitment[] <- switch(as.character(data$law),
    `1` = c(per_spawner + 1, -log_ssb),
    `2` = c(per_spawner + log(2), -log_ssb),
    `61` = c(log_n[1], log_ssb),
    `63` = c(log_ssb, per_spawner - log(2), log_ssb),
    log_n[1]
  )
  c(start, list(
    log_n = matrix(log_n, ages, ncol(data$m)),
    log_f = matrix(log(0.3 / nrow(data$f_state)), length(data$state_fleet), ncol(data$m)),
    missing = (measured + c(0, start$log_q)[data$q_index + 2] + ifelse(kind == catch_at_age, log(0.25), 0))[data$missing_index >= 0]
  ))
}

# The arguments of MakeADFun, and `free`: SAM's name of each parameter to estimate. `fixed` holds values by such names.
specify <- function(stock, fixed) {
  data <- template_data(stock)
  used <- used_items(data)
  start <- informed_start(data, used)
  map <- list()
  free <- known <- NULL
  for (name in names(sam_names)) {
    labels <- sprintf("%s_%d", sam_names[[name]], seq_along(start[[name]]) - 1L)
    held <- labels %in% names(fixed)
    start[[name]][held] <- fixed[labels[held]]
    estimated <- seq_along(labels) %in% used[[name]] & !held
    if (!all(estimated)) map[[name]] <- factor(ifelse(estimated, seq_along(labels), NA))
    free <- c(free, labels[estimated])
    known <- c(known, labels)
  }
  if (!all(names(fixed) %in% known)) stop("the model has no parameter ", setdiff(names(fixed), known)[1])
  list(data = data, start = start, map = map, random = c("log_n", "log_f", if (length(start$missing) > 0) "missing"), free = free)
}
