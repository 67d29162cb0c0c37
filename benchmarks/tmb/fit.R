# Fits one stock with the compiled template. Prints the least CPU seconds of a fit, and its log-likelihood.
# Usage: Rscript fit.R LIBRARY STOCK_FOLDER FITS [out=FOLDER] [PARAMETER=VALUE]...
# The stock's folder is an assessor's, with model.cfg, or has a stock.yaml for the default model. `out` gets peer_totals.csv
# and peer_fit.json. A parameter is fixed by SAM's name for it, as in rec_pars_0=17.8.
arguments <- commandArgs(trailingOnly = TRUE)
here <- dirname(sub("^--file=", "", gsub("~+~", " ", grep("^--file=", commandArgs(), value = TRUE), fixed = TRUE)))
suppressMessages(library(TMB))
dyn.load(arguments[1])

# These run once or twice, so compiling them would only lengthen the process.
jit <- compiler::enableJIT(0)
source(file.path(here, "read.R"))
source(file.path(here, "model.R"))
settings <- setNames(sub("^[^=]*=", "", arguments[-(1:3)]), sub("=.*", "", arguments[-(1:3)]))
fixed <- vapply(settings[names(settings) != "out"], as.numeric, 0)
caller <- setwd(arguments[2])
stock <- if (file.exists("model.cfg")) read_assessment() else read_experiment()
setwd(caller)
problem <- specify(stock, fixed)
bound <- ifelse(startsWith(problem$free, sam_names[["factor"]]), 10, Inf)
invisible(compiler::enableJIT(jit))

fit <- function() {
  model <- MakeADFun(problem$data, problem$start, problem$map, random = problem$random, DLL = "catch_at_age", silent = TRUE)
  best <- nlminb(model$par, model$fn, model$gr, lower = -bound, upper = bound, control = list(iter.max = 1000, eval.max = 2000))
  stopifnot(all(is.finite(sdreport(model, getReportCovariance = FALSE)$sd)))
  list(model = model, best = best)
}
seconds <- Inf
for (i in seq_len(as.integer(arguments[3]))) {
  used <- system.time(result <- fit(), gcFirst = FALSE)
  seconds <- min(seconds, used[["user.self"]] + used[["sys.self"]])
}
cat(seconds, format(-result$best$objective, nsmall = 4), "\n")

if ("out" %in% names(settings)) {
  source(file.path(here, "write.R"))
  write_results(settings[["out"]], stock, problem, result$model, result$best$par, bound, seconds)
}
