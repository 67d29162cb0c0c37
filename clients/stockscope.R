# Runs a stockscope experiment from base R.
#
#   source("stockscope.R")
#   cod <- stockscope("cod.yaml", set = list(model.natural_mortality = 0.3))
#   plot(estimate ~ time, subset(cod$totals, quantity == "ssb"), type = "l")

# Returns a data frame for each result table, by name: estimates, totals and so on. `set` holds keys as for --set, `out` is
# the results' folder, and `options` are further arguments. Bad input is an error; a status or a forecast that is not ok is a warning.
stockscope <- function(experiment, set = list(), out = tempfile("stockscope"), options = "--no-report",
                       command = Sys.getenv("STOCKSCOPE", "stockscope")) {
  old <- base::options(OutDec = ".")
  on.exit(base::options(old))
  yaml <- function(value) {
    if (is.null(value)) return("null")
    if (is.list(value)) {
      items <- vapply(value, yaml, "")
      if (is.null(names(value))) return(paste0("[", paste(items, collapse = ", "), "]"))
      return(paste0("{", paste0(names(value), ": ", items, collapse = ", "), "}"))
    }
    text <- if (is.logical(value)) tolower(value) else as.character(value)
    if (length(value) == 1) text else paste0("[", paste(text, collapse = ", "), "]")
  }
  if (length(set) > 0 && (is.null(names(set)) || !all(nzchar(names(set))))) {
    stop("name each value of set by its key, as in set = list(simulate.until = 2020)", call. = FALSE)
  }
  settings <- unlist(lapply(names(set), function(key) c("--set", paste0(key, "=", yaml(set[[key]])))))
  arguments <- c("run", path.expand(experiment), "--out", path.expand(out), "--quiet", settings, options)
  said <- suppressWarnings(system2(command, shQuote(arguments), stdout = TRUE, stderr = TRUE))
  status <- attr(said, "status")
  if (!is.null(status)) {
    (if (status == 3) warning else stop)(paste(said, collapse = "\n"), call. = FALSE)
  } else {
    for (line in grep("^Warning: ", said, value = TRUE)) warning(sub("^Warning: ", "", line), call. = FALSE)
  }

  labels <- c("observer", "class", "series", "option", "without")
  read <- function(file) {
    table <- utils::read.csv(file, colClasses = "character", check.names = FALSE, na.strings = "", encoding = "UTF-8")
    numeric <- !names(table) %in% labels
    table[numeric] <- lapply(table[numeric], utils::type.convert, as.is = TRUE)
    table
  }
  files <- file.path(out, grep("^[^/]*\\.csv$", readLines(file.path(out, ".stockscope-files")), value = TRUE))
  stats::setNames(lapply(files, read), sub("\\.csv$", "", basename(files)))
}
