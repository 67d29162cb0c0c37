# Fits one stock with the compiled production model. Prints the least CPU seconds of a fit, and its MSY.
# Usage: Rscript production.R LIBRARY STOCK_FOLDER SHAPE FITS, where SHAPE is schaefer or estimated.
arguments <- commandArgs(trailingOnly = TRUE)
suppressMessages(library(TMB))
dyn.load(arguments[1])
catches <- read.csv(file.path(arguments[2], "catch.csv"))
indices <- read.csv(file.path(arguments[2], "indices.csv"))

substeps <- 16
series <- match(indices$index, unique(indices$index))
steps <- substeps * (nrow(catches) + 1)
capacity <- 6 * max(catches$catch)
data <- list(substeps = substeps, log_catch = log(catches$catch), log_index = log(indices$value), index_series = series - 1,
             index_step = round((indices$time - catches$time[1]) * substeps), usual_log_capacity = log(capacity))
biomass <- rep(log(capacity / 2), steps)
start <- list(log_growth = log(0.3), log_capacity = log(capacity), log_shape = log(2),
              log_catchability = as.vector(tapply(log(indices$value), series, mean)) - biomass[1],
              log_process_sd = log(0.1), log_fishing_sd = log(0.2), log_catch_sd = log(0.1),
              log_index_sd = rep(log(0.2), max(series)), log_biomass = biomass,
              log_fishing = rep(log(c(catches$catch, tail(catches$catch, 1))), each = substeps) - biomass)
held <- if (arguments[3] == "schaefer") list(log_shape = factor(NA)) else list()

fit <- function() {
  model <- MakeADFun(data, start, held, random = c("log_biomass", "log_fishing"), DLL = "production", silent = TRUE)
  best <- suppressWarnings(nlminb(model$par, model$fn, model$gr, control = list(iter.max = 1000, eval.max = 2000)))
  sdreport(model, best$par, getReportCovariance = FALSE)$value[["msy"]]
}
seconds <- Inf
for (i in seq_len(as.integer(arguments[4]))) {
  used <- system.time(msy <- fit(), gcFirst = FALSE)
  seconds <- min(seconds, used[["user.self"]] + used[["sys.self"]])
}
cat(seconds, msy, "\n")
