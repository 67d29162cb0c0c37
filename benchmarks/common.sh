#!/usr/bin/env bash
# What the benchmarks share. They source it from the repository's root.
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 LC_ALL=C.UTF-8
./stockscope --version

# Prints the elapsed and the CPU seconds of a command.
seconds() {
  local TIMEFORMAT='%R %U %S'
  { time "$@" >"$scratch/output" 2>&1; } 2>"$scratch/time" || {
    cat "$scratch/output" >&2
    return 1
  }
  awk '{ print $1, $2 + $3 }' "$scratch/time"
}

# Prints the least value of each column of its input: the one that other work on the machine disturbed least.
least() {
  awk '{ for (i = 1; i <= NF; i++) if (NR == 1 || $i < low[i]) low[i] = $i }
       END { for (i = 1; i <= NF; i++) printf "%s%s", low[i], i < NF ? " " : "\n" }'
}

# Runs the class $1 of this module, with the other arguments. It runs on the jars in the folder $jars, if that is set.
harness() {
  local own
  own=$(echo .build/[0-9]*/lib)
  [ -d "$scratch/classes" ] || javac -cp "$own/*" -d "$scratch/classes" benchmarks/src/main/java/org/stockscope/benchmarks/internal/*.java
  java -XX:+UseSerialGC -cp "${jars:-$own}/*:$scratch/classes" "org.stockscope.benchmarks.internal.$1" "${@:2}"
}

# Times warm runs of experiments. Each file may be followed by its --set options.
warm() { harness WarmRuns "$@"; }

# Writes an experiment of ten classes whose length is to be set, and prints its path.
long_run() {
  cat >"$scratch/long.yaml" <<'YAML'
model:
  type: age-structured
  natural_mortality: 0.2
  catchability: [0.24, 0.26, 0.28, 0.3, 0.32, 0.34, 0.36, 0.38, 0.4, 0.42]
  fecundity: 5
  recruitment: {type: beverton-holt, beta: 0.0002}
effort: 3 + sin(t)
simulate: {initial_state: 1000, until: 1, recruitment_noise: 0.3}
observers: [unknown-input]
YAML
  echo "$scratch/long.yaml"
}

# Writes catch.csv, with $1 years of 20 ages and decimal commas.
write_catches() {
  awk "BEGIN { for (y = 0; y <= $1; y++) { printf y ? y : \"year\"; for (a = 1; a <= 20; a++) printf y ? \";1 %03d,5\" : \";%d\", y ? y % 7 * a : a; print \"\" } }" >"$scratch/catch.csv"
}

# Compiles the template $1, which by default is that of the catch at age.
# shellcheck disable=SC2120 # Most callers take the default.
compile_tmb() {
  local name=${1:-catch_at_age}
  cp "benchmarks/tmb/$name.cpp" "$scratch"
  (cd "$scratch" && seconds Rscript -e "TMB::compile('$name.cpp', '-O2', safebounds = FALSE, framework = 'TMBad')" >/dev/null)
}

# Fits the stock $1, in the folder $data, $2 times. Prints the least CPU seconds of a fit, and its log-likelihood.
# Further arguments go to fit.R.
# shellcheck disable=SC2154 # The caller sets it.
tmb() { Rscript benchmarks/tmb/fit.R "$scratch/catch_at_age.so" "$data/$1" "${@:2}"; }
