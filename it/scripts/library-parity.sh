#!/bin/sh
# Runs fresh random calls in NumPy, Python's random and R, and compares variate's results with theirs.
# Needs python3 with NumPy, and Rscript.
#
# usage: it/scripts/library-parity.sh [SEED [PROGRAMS [LENGTH]]]
set -eu
cd "$(dirname "$0")/../.."
VECTORS=$(mktemp -d)
export VECTORS
trap 'rm -rf "$VECTORS"' EXIT

seed=${1:-$(date +%s)}
echo "seed $seed"
python3 it/scripts/library-calls.py "$seed" "${2:-500}" "${3:-100}" >"$VECTORS/library-calls.jsonl"
mvn -B -pl it/suite -am test -Dtest='LibraryCallsTest,StreamVectorsTest' -Dsurefire.failIfNoSpecifiedTests=false
