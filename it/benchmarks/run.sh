#!/bin/sh
# Runs a main class of the benchmarks from the root of the checkout, building their jar first if it
# is missing or stale. The commands in it/scripts call this.
set -eu
cd "$(dirname "$0")/../.."
jar=it/benchmarks/target/benchmarks.jar

stale() {
  [ -f "$jar" ] || return 0
  set -- pom.xml
  for module in api engines distributions registry fit it/benchmarks; do
    set -- "$@" "$module/pom.xml" "$module/src/main"
  done
  [ -n "$(find "$@" -newer "$jar" -print)" ]
}

if stale; then
  echo "building $jar" >&2
  mvn -B -q -pl it/benchmarks -am -Pbenchmarks -Dmaven.test.skip=true package </dev/null >&2
  touch "$jar"
fi

main=$1
shift
exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -cp "$jar" "dev.variate.benchmarks.$main" "$@"
