#!/bin/sh
# What the installed command and a clone's launcher share. They set $root, then source this.

fail() {
  echo "stockscope: $1" >&2
  exit 1
}

# Sets $java, or says what to install: $1.
find_java() {
  # shellcheck disable=SC2154 # The caller sets it.
  java=$root/runtime/bin/java
  [ -x "$java" ] || java=${JAVA_HOME:+$JAVA_HOME/bin/}java
  java=$(command -v "$java") || java=
  [ -x "$java" ] ||
    fail "Java is missing${JAVA_HOME:+ from JAVA_HOME ($JAVA_HOME)}. Install $1 17 or later, such as Temurin or your system's OpenJDK."
  # Its release file tells the version without starting it.
  real=$(readlink -f "$java" 2>/dev/null) || real=$java
  version=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "${real%/*}/../release" 2>/dev/null) || version=
  [ -n "$version" ] || version=$("$java" -version 2>&1 | sed -n 's/.* version "\([0-9]*\).*/\1/p')
  [ "${version:-0}" -ge 17 ] ||
    fail "$java is too old, or does not start. Install $1 17 or later, such as Temurin or your system's OpenJDK, and point JAVA_HOME at it."

  # In the C locale, or one that is not installed, Java cannot open a file whose name has accents.
  case $(locale charmap 2>/dev/null) in
    '' | ANSI_X3.4-1968 | US-ASCII | ASCII) export LC_ALL=C.UTF-8 ;;
  esac
}

start_java() {
  # Java refuses two collectors, so the user's choice takes the place of ours. A file of options may hold one too.
  case "${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-} ${STOCKSCOPE_JAVA_OPTS:-}" in
    *-XX:+Use*GC* | *-XX:VMOptionsFile=* | *-XX:Flags=* | *@*) ;;
    *) set -- -XX:+UseSerialGC "$@" ;;
  esac
  # shellcheck disable=SC2154 # The caller sets it.
  exec "$java" -XX:-UsePerfData -Xlog:disable -cp "$lib/*" "$@"
}

checksum() { cksum | tr ' ' -; }

# Names the archive of classes: first by the place of this installation and its Java, then by their state.
archive_name() {
  # shellcheck disable=SC2012 # The listing is only a key.
  echo "$(echo "$root $real" | checksum).$(TZ=UTC0 LC_ALL=C ls -lLn "$real" "$lib"/stockscope-* | checksum).jsa"
}

# Runs the example $1 with the other arguments, and lists in $work the classes that it loads.
list_classes() (
  example=$1
  shift
  STOCKSCOPE_PLUGINS='' start_java -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList="$work/$example.list" org.stockscope.app.Main \
    run "$root/examples/$example/$example.yaml" --out "$work/$example" "$@"
)

# An archive of the classes that runs load, $1, halves the start-up of all later ones.
archive_classes() (
  work=$1.$$
  mkdir -p "$work" || exit 0
  trap 'rm -rf "$work"' EXIT
  list_classes advice &
  list_classes lowestoft &
  list_classes trachurus --set data.catch_at_age=catch_n.csv --set 'data.surveys=[{file: n.csv, timing: 0.5}]' \
    --set model.stock_weight=n.csv --set model.maturity=1 --set 'model.fbar=[2, 4]' --set 'observers=[smoother, unknown-input]' &
  wait
  # Newer Javas number the lines of each list. A line that one list repeats stands for several lambdas.
  awk '{ sub(/ id: [0-9]+$/, "") } ++own[FILENAME, $0] > all[$0] { all[$0]++; print }' "$work"/*.list >"$work/classes" || true
  # An empty file says that it was tried.
  (start_java -Xshare:dump -XX:SharedClassListFile="$work/classes" -XX:SharedArchiveFile="$work/archive") || : >"$work/archive"
  # The earlier archives of this installation go, and any that is a month old. One that is still needed is made again.
  name=${1##*/}
  find "${1%/*}" -maxdepth 1 -name '*.jsa' \( -name "${name%%.*}.*" -o -mtime +30 \) ! -name "$name" -exec rm -f {} + || true
  mv -f "$work/archive" "$1" || true
) >/dev/null 2>&1 </dev/null

# Runs stockscope with the archive $1, if there is one, and the other arguments.
launch() {
  sharing=-Xshare:auto
  [ ! -s "$1" ] || sharing=-XX:SharedArchiveFile=$1
  shift
  # The optimising compiler costs a short run more than it saves, so it waits for code that stays hot.
  compiler='-XX:Tier4InvocationThreshold=50000 -XX:Tier4CompileThreshold=600000 -XX:Tier4BackEdgeThreshold=1000000'
  # Code that waits so long would spend a tenth of a run counting its calls and branches. A later Java may lack these options.
  if [ "$version" -le 25 ]; then
    compiler="$compiler -XX:+UnlockDiagnosticVMOptions -XX:-C1ProfileCalls -XX:-C1ProfileVirtualCalls"
    compiler="$compiler -XX:-C1ProfileInlinedCalls -XX:-C1ProfileCheckcasts -XX:-C1ProfileBranches"
  fi
  # Java 17 would compile a class for each key that is read more than 15 times.
  compiler="$compiler -Dsun.reflect.inflationThreshold=1000"
  terminal=false
  [ ! -t 2 ] || [ "${TERM:-dumb}" = dumb ] || terminal=true
  # shellcheck disable=SC2086 # The options are separate words.
  start_java "$sharing" -Dstockscope.terminal=$terminal $compiler ${STOCKSCOPE_JAVA_OPTS:-} org.stockscope.app.Main "$@"
}
