# Readers of a stock. Both give its ages, years, biology (ages x years), series (the catch fleets first) and the keys of
# SAM's model.cfg. A series has a name, a table (years x ages), a timing, and perhaps weights.

read_table <- function(file) as.matrix(read.csv(file, row.names = 1, check.names = FALSE))
ages_of <- function(series) as.integer(colnames(series$table))
years_of <- function(series) do.call(seq, as.list(range(as.integer(unlist(lapply(series, function(s) rownames(s$table)))))))

# The default model's keys: a series has one variance, and its two oldest ages share an F or a catchability.
default_keys <- function(series, fleets, ages) {
  none <- matrix(-1L, length(series), length(ages))
  keys <- list(
    keyLogFsta = none, keyLogFpar = none, keyQpow = none, keyVarF = none, keyVarObs = none, predVarObsLink = none,
    keyCorObs = none[, -1, drop = FALSE], keyVarLogN = pmin(seq_along(ages) - 1L, 1L), corFlag = rep(2L, fleets),
    obsCorStruct = rep("ID", length(series)), keyBiomassTreat = rep(-1L, length(series)), fixVarToWeight = 0L,
    maxAgePlusGroup = 1L, stockRecruitmentModelCode = 0L
  )
  for (s in seq_along(series)) {
    own <- match(ages_of(series[[s]]), ages, nomatch = 1L)
    if (ages_of(series[[s]])[1] < 0) keys$keyBiomassTreat[s] <- 0L
    key <- if (s <= fleets) "keyLogFsta" else "keyLogFpar"
    keys[[key]][s, own] <- max(keys[[key]]) + pmin(seq_along(own), max(1L, length(own) - 1L))
    keys$keyVarObs[s, own] <- s - 1L
    if (s <= fleets) keys$keyVarF[s, own] <- s - 1L
  }
  keys
}

# Reads stock.yaml and its CSV tables, for the default model.
read_experiment <- function() {
  experiment <- readLines("stock.yaml")
  field <- function(pattern) sub(paste0(".*", pattern, ".*"), "\\1", grep(pattern, experiment, value = TRUE))
  series <- Map(
    function(file, timing) list(name = file, table = read_table(file), timing = timing),
    c("catch_n.csv", field("file: ([^,]+),")), c(0, as.numeric(field("timing: ([0-9.]+)")))
  )
  labels <- colnames(series[[1]]$table)
  ages <- as.integer(labels)
  years <- years_of(series)
  biology <- function(file) t(read_table(file)[as.character(years), labels])
  keys <- default_keys(series, 1L, ages)
  keys$fbarRange <- scan(text = field("fbar: \\[(.*)\\]"), sep = ",", quiet = TRUE)
  unknown <- array(NA_real_, c(length(ages), length(years), 1))
  list(
    ages = ages, years = years, fleets = 1L, series = unname(series), keys = keys, m = biology("m.csv"),
    stock_weight = biology("stock_wt.csv"), maturity = biology("maturity.csv"), f_share = biology("prop_f.csv"),
    m_share = biology("prop_m.csv"), catch_weight = unknown, landed_weight = unknown
  )
}

words <- function(lines) strsplit(trimws(lines), "[ \t]+")
numbers <- function(lines) lapply(words(lines), function(line) suppressWarnings(as.numeric(line)))
filled <- function(lines) lines[grepl("[^ \t]", lines, useBytes = TRUE)]
leading <- function(rows, count) do.call(rbind, lapply(rows, `[`, seq_len(count)))

# Reads a Lowestoft table, which is whole (format 1), one row (2), one value (3) or one value a year (5).
read_lowestoft <- function(file) {
  rows <- numbers(filled(readLines(file, warn = FALSE)[-1]))
  years <- rows[[2]][1]:rows[[2]][2]
  ages <- rows[[3]][1]:rows[[3]][2]
  format <- rows[[4]][1]
  stopifnot(format %in% c(1, 2, 3, 5))
  values <- leading(rows[4 + seq_len(if (format %in% c(1, 5)) length(years) else 1)], if (format <= 2) length(ages) else 1)
  matrix(values, length(years), length(ages), byrow = format == 2, dimnames = list(years, ages))
}

# Reads survey.dat. A biomass index has the one age -1.
read_surveys <- function(file) {
  lines <- filled(readLines(file, warn = FALSE)[-(1:2)])
  surveys <- list()
  while (length(lines) > 0) {
    header <- numbers(lines[2:4])
    years <- header[[1]][1]:header[[1]][2]
    ages <- if (header[[3]][1] < 0) -1 else header[[3]][1]:header[[3]][2]
    values <- leading(numbers(lines[4 + seq_along(years)]), 1 + length(ages))
    values[values < 0] <- NA
    table <- matrix(values[, -1] / values[, 1], length(years), dimnames = list(years, ages))
    surveys <- c(surveys, list(list(name = trimws(lines[1]), table = table, timing = mean(header[[2]][3:4]))))
    lines <- lines[-seq_len(4 + length(years))]
  }
  surveys
}

# Reads model.cfg, and refuses the options that the template lacks. Keys without values are left out.
read_keys <- function(file) {
  lines <- grep("^[ \t]*#", filled(readLines(file, warn = FALSE)), value = TRUE, invert = TRUE)
  opens <- startsWith(lines, "$")
  blocks <- split(lines[!opens], sub("^[$]([^ \t]+).*", "\\1", lines[opens])[cumsum(opens)[!opens]])
  keys <- Map(function(name, rows) {
    if (name %in% c("obsCorStruct", "obsLikelihoodFlag")) return(gsub('"', "", unlist(words(rows))))
    values <- do.call(rbind, numbers(rows))
    replace(values, is.na(values), -1)
  }, names(blocks), blocks)
  allowed <- list(
    corFlag = 0:2, stockRecruitmentModelCode = c(0:3, 61, 63), keyBiomassTreat = -1:6, obsCorStruct = c("ID", "AR", "US"),
    obsLikelihoodFlag = "LN", fracMixF = 0, fracMixN = 0, fracMixObs = 0, logNMeanAssumption = 0, initState = 0,
    stockWeightModel = 0, catchWeightModel = 0, matureModel = 0, mortalityModel = 0, keyVarLogP = NULL, keyLogFmu = -1,
    keyLogFrho = -1, keyLogFseason = -1, recruitmentAutocorrelation = 0, keyScaleMModel = 0, recVarScaleDegree = 0
  )
  for (name in names(allowed)) if (!all(keys[[name]] %in% allowed[[name]])) stop("the template lacks this ", name)
  keys
}

# Reads an assessor's folder: Lowestoft files, model.cfg, and weights_<series>.csv. There the series is `catch`, `catch_1`
# and so on, or a survey's name with `_` for all but letters and digits.
read_assessment <- function() {
  suffixes <- sub("^cn", "", list.files(pattern = "^cn(_[0-9]+)?[.]dat$"))
  fleets <- length(suffixes)
  series <- c(lapply(seq_len(fleets), function(k) {
    list(name = if (fleets == 1) "catch" else paste0("catch_", k), table = read_lowestoft(paste0("cn", suffixes[k])), timing = 0)
  }), read_surveys("survey.dat"))
  files <- paste0("weights_", gsub("[^A-Za-z0-9]", "_", sapply(series, `[[`, "name")), ".csv")
  strays <- setdiff(list.files(pattern = "^weights_.*[.]csv$"), files)
  if (length(strays) > 0) stop("no series goes with ", strays[1])
  for (s in which(file.exists(files))) series[[s]]$weights <- read_table(files[s])

  given <- read_keys("model.cfg")
  ages <- do.call(seq, as.list(range(Filter(function(age) age >= 0, unlist(lapply(series, ages_of))))))
  years <- years_of(series)
  keys <- modifyList(default_keys(series, fleets, ages), given)
  stopifnot(
    "minAge and maxAge must be those of the data" = c(given$minAge == min(ages), given$maxAge == max(ages)),
    "the keys must have a row for each series" = nrow(keys$keyVarObs) == length(series),
    "fbarRange must be given" = length(keys$fbarRange) == 2
  )
  biology <- function(file) {
    table <- read_lowestoft(file)
    t(table[match(years, rownames(table)), match(ages, colnames(table))])
  }
  by_fleet <- function(name) sapply(paste0(name, suffixes), biology, simplify = "array")
  catch_weight <- by_fleet("cw")
  list(
    ages = ages, years = years, fleets = fleets, series = series, keys = keys, m = biology("nm.dat"),
    stock_weight = biology("sw.dat"), maturity = biology("mo.dat"), f_share = biology("pf.dat"), m_share = biology("pm.dat"),
    catch_weight = catch_weight,
    landed_weight = if (4 %in% keys$keyBiomassTreat) by_fleet("lw") * by_fleet("lf") else catch_weight * NA
  )
}
