# Writes a fit, for comparison with another program's. None of this is timed.

# Takes Newton steps from the optimiser's last point, while they help.
polish <- function(model, estimate, bound) {
  for (i in 1:3) {
    gradient <- as.vector(model$gr(estimate))
    step <- tryCatch(solve(optimHess(estimate, model$fn, model$gr), gradient), error = function(fault) NA)
    trial <- estimate - step
    if (anyNA(trial) || any(abs(trial) > bound) || !isTRUE(model$fn(trial) <= model$fn(estimate) + 1e-9)) break
    estimate <- trial
  }
  estimate
}

# The limits are two standard errors either way on the log, as SAM's are.
write_results <- function(folder, stock, problem, model, estimate, bound, seconds) {
  estimate <- polish(model, estimate, bound)
  gradient <- max(abs(model$gr(estimate)))
  nll <- model$fn(estimate)
  report <- sdreport(model, estimate, getReportCovariance = FALSE)
  totals <- function(quantity, years, value, sd) {
    data.frame(year = years, quantity = quantity, estimate = exp(value), lower = exp(value - 2 * sd), upper = exp(value + 2 * sd))
  }
  reported <- function(quantity, name, years) {
    totals(quantity, years, unname(report$value[names(report$value) == name]), report$sd[names(report$value) == name])
  }
  recruits <- which(names(report$par.random) == "log_n")[row(problem$start$log_n) == 1]
  dir.create(folder, showWarnings = FALSE, recursive = TRUE)
  write.csv(rbind(
    reported("ssb", "log_ssb", stock$years),
    reported("fbar", "log_fbar", stock$years),
    totals("recruitment", stock$years, unname(report$par.random[recruits]), sqrt(report$diag.cov.random[recruits])),
    if (length(problem$data$yield_years) > 0) reported("catch", "log_yield", stock$years[problem$data$yield_years + 1])
  ), file.path(folder, "peer_totals.csv"), row.names = FALSE, quote = FALSE)

  number <- function(value) ifelse(is.finite(value), sprintf("%.12g", value), "null")
  by_name <- function(values) paste0("{\n", paste0('  "', problem$free, '": ', number(values), collapse = ",\n"), "\n }")
  fields <- c(
    nll = number(nll), n_parameters = length(estimate), cpu_seconds = sprintf("%.2f", seconds),
    converged = tolower(report$pdHess && gradient < 1e-4), positive_definite = tolower(report$pdHess),
    max_gradient = number(gradient), parameters = by_name(estimate),
    standard_errors = by_name(suppressWarnings(sqrt(diag(report$cov.fixed))))
  )
  writeLines(c("{", paste0(' "', names(fields), '": ', fields, collapse = ",\n"), "}"), file.path(folder, "peer_fit.json"))
}
