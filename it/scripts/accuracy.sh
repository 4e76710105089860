#!/bin/sh
# Prints how many high-precision values variate and Commons Statistics each meet.
# docs/accuracy.md gives the method; --update rewrites its figures.
#
# usage: it/scripts/accuracy.sh [--update]
exec "$(dirname "$0")/../benchmarks/run.sh" Accuracy "$@"
