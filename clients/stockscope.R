# Runs a stockscope experiment from base R.
#
#   source("stockscope.R")
#   cod <- stockscope("cod.yaml", set = list(model.natural_mortality = 0.3))
#   plot(estimate ~ time, subset(cod$totals, quantity == "ssb"), type = "l")

# Runs an experiment, which is a file or a list of its keys. Returns a data frame for each result table, by name, and summary() of that
# gives summary.json. `set` changes dotted keys, as --set does. A data frame may stand wherever a table's file does. `out` is the results'
# folder, and `options` are further arguments. Bad input is an error. A status or a forecast that is not ok is a warning.
stockscope <- function(experiment, set = list(), out = tempfile("stockscope"), options = "--no-report",
                       command = Sys.getenv("STOCKSCOPE", "stockscope")) {
  old <- base::options(OutDec = ".")
  scratch <- tempfile("stockscope")
  dir.create(scratch)
  on.exit({
    base::options(old)
    unlink(scratch, recursive = TRUE)
  })
  file <- if (!is.list(experiment)) path.expand(experiment)
  changes <- c(if (is.null(file)) .stockscope_settings(experiment, scratch, FALSE), .stockscope_settings(set, scratch, TRUE))
  # In a file, no shell or code page can change them.
  listed <- file.path(scratch, "settings.json")
  writeLines(paste0("[", paste(.stockscope_quoted(changes), collapse = ",\n"), "]"), listed, useBytes = TRUE)
  .stockscope_start(command, c("run", file, "--set-from", listed, "--out", path.expand(out), "--quiet", options))

  files <- grep("^[^/]*\\.csv$", readLines(file.path(out, ".stockscope-files"), encoding = "UTF-8"), value = TRUE)
  structure(
    stats::setNames(lapply(file.path(out, files), .stockscope_table), sub("\\.csv$", "", files)),
    summary = .stockscope_json(readLines(file.path(out, "summary.json"), encoding = "UTF-8")),
    class = c("stockscope_results", "list")
  )
}

summary.stockscope_results <- function(object, ...) attr(object, "summary")

print.stockscope_results <- function(x, ...) print(unclass(x)[names(x)], ...)

`$.stockscope_results` <- function(x, name) if (name == "summary") summary(x) else NextMethod()

`[[.stockscope_results` <- function(x, i, ...) if (identical(i, "summary")) summary(x) else NextMethod()

.stockscope_start <- function(command, arguments) {
  found <- Sys.which(paste0(path.expand(command), c(if (.Platform$OS.type == "windows") ".cmd", "")))
  if (!any(nzchar(found))) {
    stop("there is no command ", command, ": put stockscope's folder bin on the PATH, or the command's path in STOCKSCOPE", call. = FALSE)
  }
  said <- suppressWarnings(system2(found[nzchar(found)][1], shQuote(arguments), stdout = TRUE, stderr = TRUE))
  status <- attr(said, "status")
  Encoding(said) <- "UTF-8"
  lead <- "^[A-Z][a-z]+(\u00a0| )?: "
  if (!is.null(status)) {
    (if (status == 3) warning else stop)(paste(said, collapse = "\n"), call. = FALSE)
  } else {
    for (line in grep(lead, said, value = TRUE)) warning(sub(lead, "", line), call. = FALSE)
  }
}

.stockscope_settings <- function(keys, scratch, takes_yaml) {
  if (length(keys) > 0 && (is.null(names(keys)) || !all(nzchar(names(keys))))) {
    stop("name each value by its key, as in set = list(simulate.until = 2020)", call. = FALSE)
  }
  # A setting that is a whole list, map, quoted text or null is YAML, as for --set.
  is_yaml <- function(text, name) {
    takes_yaml && (name != "name" || grepl("^['\"]", text)) &&
      grepl("(?s)^\\s*(\\[.*]|\\{.*}|[a-z_][a-z_0-9]*:\\s.*|- .*|'([^']|'')*'|\"([^\"\\\\]|\\\\.)*\"|null|~|)\\s*$", text, perl = TRUE)
  }
  yaml <- function(value, name) {
    if (is.null(value)) return("null")
    if (is.data.frame(value) || (is.matrix(value) && !is.null(rownames(value)) && !is.null(colnames(value)))) {
      return(.stockscope_quoted(.stockscope_save(value, name, scratch)))
    }
    if (!is.null(names(value))) {
      if (!all(nzchar(names(value)))) stop("in ", name, ", name every value or none", call. = FALSE)
      items <- Map(function(key, each) yaml(each, if (key == "file") name else key), names(value), value)
      return(paste0("{", paste(.stockscope_quoted(names(value)), items, sep = ": ", collapse = ", "), "}"))
    }
    if (is.list(value) || length(value) != 1) return(paste0("[", paste(vapply(value, yaml, "", name), collapse = ", "), "]"))
    if (is.na(value)) return("null")
    if (is.logical(value)) return(tolower(value))
    if (is.numeric(value)) return(.stockscope_digits(value))
    text <- .stockscope_utf8(as.character(value))
    if (is_yaml(text, name)) text else .stockscope_quoted(text)
  }
  vapply(seq_along(keys), function(i) {
    paste0(.stockscope_utf8(names(keys)[i]), "=", yaml(keys[[i]], sub(".*\\.", "", names(keys)[i])))
  }, "")
}

# In the C locale R does not know what its accents are, and they are then taken for UTF-8.
.stockscope_utf8 <- function(text) {
  if (length(text) > 0) Encoding(text)[Encoding(text) == "unknown" & validUTF8(text)] <- "UTF-8"
  enc2utf8(text)
}

.stockscope_quoted <- function(text) {
  escaped <- gsub("([\"\\\\])", "\\\\\\1", .stockscope_utf8(text))
  # The command would take a bare no-break space for one that pasting has changed.
  for (code in c(0x0a, 0x0d, 0xa0, 0x202f)) escaped <- gsub(intToUtf8(code), sprintf("\\u%04x", code), escaped, fixed = TRUE)
  paste0("\"", escaped, "\"", recycle0 = TRUE)
}

# Fifteen digits are the plainer, but do not give every number back.
.stockscope_digits <- function(numbers) {
  short <- sprintf("%.15g", as.double(numbers))
  ifelse(suppressWarnings(as.double(short)) == numbers, short, sprintf("%.17g", as.double(numbers)))
}

# Saves a table as a file, which gets the name of its key or of its series.
.stockscope_save <- function(table, name, scratch) {
  has_times <- any(grepl("^(year|time|date|ann.+e|(yrs?|ans?|a.{1,2}os?|jahr|jaar)$)", colnames(table), ignore.case = TRUE))
  # Row names number the rows, unless no column holds the times.
  times <- if (!has_times && (is.matrix(table) || .row_names_info(table) > 0)) list(year = rownames(table))
  columns <- c(times, as.data.frame(if (is.matrix(table)) unclass(table) else table, optional = TRUE))
  cells <- function(column) {
    text <- if (is.numeric(column)) .stockscope_digits(column) else paste0("\"", gsub("\"", "\"\"", .stockscope_utf8(as.character(column))), "\"")
    ifelse(is.na(column), "", text)
  }
  stems <- make.unique(c(sub("\\.csv$", "", list.files(scratch, "\\.csv$")), gsub("[^A-Za-z0-9]", "_", name)), sep = "_")
  file <- file.path(scratch, paste0(utils::tail(stems, 1), ".csv"))
  rows <- do.call(paste, c(unname(lapply(columns, cells)), sep = ","))
  writeLines(c(paste(cells(names(columns)), collapse = ","), rows), file, useBytes = TRUE)
  file
}

.stockscope_table <- function(file) {
  table <- utils::read.csv(file, colClasses = "character", check.names = FALSE, na.strings = "", encoding = "UTF-8")
  # The apostrophe that keeps a spreadsheet from taking a name for a formula.
  unguarded <- function(text) sub("^'('*[-=+@\t\r])", "\\1", text)
  table[] <- lapply(table, unguarded)
  names(table) <- unguarded(names(table))
  numeric <- !names(table) %in% c("observer", "class", "series", "option", "without", "fleet", "parameter")
  table[numeric] <- lapply(table[numeric], utils::type.convert, as.is = TRUE)
  table
}

# Base R has no reader of JSON, and this file must work without a package.
.stockscope_json <- function(lines) {
  tokens <- unlist(regmatches(lines, gregexpr("\"(?:[^\"\\\\]|\\\\.)*+\"|[][{}]|[^][{},:\\s]+", lines, perl = TRUE)))
  text <- function(token) {
    inner <- substring(token, 2, nchar(token) - 1)
    escapes <- gregexpr("\\\\(u.{4}|.)", inner)
    regmatches(inner, escapes) <- list(vapply(regmatches(inner, escapes)[[1]], function(escape) {
      if (nchar(escape) == 6) intToUtf8(strtoi(substring(escape, 3), 16)) else chartr("bfnrt", "\b\f\n\r\t", substring(escape, 2))
    }, ""))
    inner
  }
  at <- 0
  value <- function() {
    token <- tokens[at <<- at + 1]
    if (startsWith(token, "\"")) return(text(token))
    if (!token %in% c("{", "[")) return(switch(token, null = NA, true = TRUE, false = FALSE, as.double(token)))
    items <- list()
    while (!tokens[at + 1] %in% c("}", "]")) {
      key <- if (token == "{") value()
      items <- c(items, stats::setNames(list(value()), key))
    }
    at <<- at + 1
    items
  }
  value()
}
