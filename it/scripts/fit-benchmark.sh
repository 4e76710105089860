#!/bin/sh
# Prints the tables of docs/fitting.md. Alone, it times fits beside SSJ and SciPy, and needs python3 with
# SciPy. With "rows", it times the command on one and ten million rows in 1 GB. JAVA_HOME chooses the JDK.
set -eu
here=$(dirname "$0")
[ "${1-}" != rows ] || "$here/../../variate" --version >/dev/null
exec "$here/../benchmarks/run.sh" Fits "$@"
