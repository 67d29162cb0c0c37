library(stockscope)
fails <- function(call, words) grepl(words, tryCatch({ call; "" }, condition = conditionMessage), fixed = TRUE)

# Text stays text, on its way in and on its way out.
for (name in c("Cod #2", "[draft] cod: north", "null", "Merlu\u00a0: C:\\new\\table.csv", "Mérou \"blanc\", 50% \\ d'ici")) {
  said <- summary(stockscope("arctic-cod/arctic-cod.yaml", list(name = name)))$name
  stopifnot(identical(charToRaw(said), charToRaw(name)))
}
options <- list(list(name = "-10%", f_multiplier = 0.9), list(name = "'-10%", f = 0), list(name = "007", f = 0.1))
thiof <- stockscope("thiof/thiof.yaml", list(forecast.options = options, retrospective = NULL))
stopifnot(identical(unique(thiof$forecast$option), c("-10%", "'-10%", "007")), thiof$summary$observers$smoother$status == "ok")
stopifnot(all(vapply(thiof, is.data.frame, TRUE)))

# A named vector sets only what it names.
noises <- stockscope("lowestoft/lowestoft.yaml", list(observers.smoother.survey_noise = c(spring = 0.9)))$parameters
autumn <- noises$estimate[noises$parameter == "survey_noise.autumn"]
stopifnot(length(autumn) == 1, autumn < 0.6, noises$estimate[noises$parameter == "survey_noise.spring"] == 0.9)

# A list with a data frame, a matrix and a file gives what the files give.
harvest <- as.matrix(read.csv("arctic-cod/harvest_fraction.csv", row.names = 1))
listed <- stockscope(list(
  model = list(type = "stage-structured", natural_mortality = 0.2, transition = 0.15, harvest_fraction = harvest),
  data = list(catch = read.csv("arctic-cod/catch.csv")),
  reference = "arctic-cod/biomass.csv",
  observers = list(list(type = "unknown-input", initial_state = c(3.3866, 1.1206)))
))
stopifnot(identical(listed$estimates, stockscope("arctic-cod/arctic-cod.yaml")$estimates))

# The numbers of the rows that a filter has left are not taken for years.
late <- subset(stats::setNames(read.csv("arctic-cod/catch.csv"), c("yr", "catch")), yr > 1950)
stopifnot(min(stockscope("arctic-cod/arctic-cod.yaml", list(data.catch = late))$estimates$time) == 1951)

# A setting may still be YAML, as in the first release.
stopifnot(fails(stockscope("lowestoft/lowestoft.yaml", list(forecast.options = "[{f: 0}, {f: fmsy}]")), "f=fmsy is left out"))
stopifnot(fails(stockscope("absent.yaml"), "there is no file"), fails(stockscope("absent.yaml", command = "absent"), "on the PATH"))
