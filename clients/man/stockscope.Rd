\name{stockscope}
\alias{stockscope}
\title{Run a stockscope experiment}
\description{Runs an experiment with the stockscope command, and returns its result tables as data frames.}
\usage{
stockscope(experiment, set = list(), out = tempfile("stockscope"),
           options = "--no-report", command = Sys.getenv("STOCKSCOPE", "stockscope"))
}
\arguments{
  \item{experiment}{A YAML file, or a list of its keys. A data frame may stand wherever a table's file does.}
  \item{set}{A named list that changes dotted keys, such as \code{list(model.natural_mortality = 0.3)}.}
  \item{out}{The folder for the results.}
  \item{options}{Further arguments of \code{stockscope run}.}
  \item{command}{The command, or its path.}
}
\value{A list with a data frame for each result table. Its \code{summary()} gives \file{summary.json} as a list.}
\details{Bad input is an error. A status or a forecast that is not \code{ok} is a warning.}
