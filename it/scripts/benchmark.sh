#!/bin/sh
# Times variate beside Commons RNG, Commons Statistics and the JDK, on JDK 17 and the newest installed.
# Run it on an idle machine. docs/performance.md gives the method; --update rewrites its figures.
#
# usage: it/scripts/benchmark.sh [--update] [--only REGEX] [--jdk HOME]... [SECTION]...
exec "$(dirname "$0")/../benchmarks/run.sh" Benchmarks "$@"
