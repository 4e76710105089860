#!/usr/bin/env bash
# Runs a few minutes of dieharder on an engine (by default splittable), on its related streams
# interleaved, and on weak controls. It exits with 1 if the engine fails a test, or if a control
# fails none. docs/engines.md gives the method and the results.
#
# usage: it/scripts/dieharder.sh [ENGINE]
set -euo pipefail
cd "$(dirname "$0")/../.."

engine=${1:-splittable}
# The quick tests among those that dieharder rates as good.
tests=(0 3 4 8 9 10 11 12 15 100 202 204 205 206 209)
status=0

if ! command -v dieharder >/dev/null; then
  echo "dieharder is not installed; on Debian: apt-get install dieharder" >&2
  exit 2
fi

bytes() {
  ./variate bytes --prng "$1" --seed 1
}

interleaved() {
  java -cp cli/target/variate.jar \
    it/benchmarks/src/main/java/dev/variate/benchmarks/quality/Interleaved.java "$@"
}

# Each test reads on from where the one before it stopped.
battery() {
  local test
  for test in "${tests[@]}"; do
    dieharder -g 200 -d "$test" | grep -E 'PASSED|WEAK|FAILED' || return 1
  done
}

# check pass|fail|any SOURCE...
check() {
  local expected=$1 results outcome=pass
  shift
  if ! results=$(battery < <("$@")); then
    echo "$*: the stream ended early" >&2
    exit 2
  fi
  echo "$results"
  awk -v name="$*" '{ n[$NF]++ }
    END { printf "== %s: %d passed, %d weak, %d failed\n\n", name, n["PASSED"], n["WEAK"], n["FAILED"] }' \
    FS='|' <<<"${results// /}"
  if [[ $results == *FAILED* ]]; then outcome=fail; fi
  if [[ $expected != any && $expected != "$outcome" ]]; then
    echo "$*: expected to $expected" >&2
    status=1
  fi
}

# This one goes first: the launcher builds the jar that the interleavings need.
check pass bytes "$engine"
check pass interleaved seeds "$engine"
check pass interleaved children "$engine"
check pass interleaved side "$engine"
check fail bytes java-random
check fail interleaved seeds minstd
check any bytes minstd
exit "$status"
