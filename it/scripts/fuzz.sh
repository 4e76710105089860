#!/usr/bin/env bash
# Fuzzes with Jazzer: "parsers" are those of expressions, seeds, snapshots and configurations, and
# "tables" is the reader of CSV and TSV. Add what it finds to the target's corpus, named below.
# Usage: it/scripts/fuzz.sh [SECONDS [parsers|tables]]. Without a target, each runs for that long.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$root/it/suite/target/fuzz
mkdir -p "$work"
cd "$work"

"$root/variate" --version >/dev/null
jar=$root/cli/target/variate.jar
for artifact in jazzer jazzer-api; do
  [ -f "lib/$artifact-0.30.0.jar" ] || mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
    "-Dartifact=com.code-intelligence:$artifact:0.30.0" -DoutputDirectory=lib
done
"$root/variate" list | awk '/^  / { sub(/\(.*/, "", $1); print "\"" $1 "\"" }' >parsers.dict
printf '"%s"\n' 'sep=' 'NA' 'Total' '1.234,5' '1,234' '\xef\xbb\xbf' '\xff\xfe' '\xc2\xa0' >tables.dict

# Takes the target's name, its module, its class and its corpus, which has an input on each line.
# The first inputs also pay for instrumenting the classes, hence the long timeout.
fuzz() {
  javac -proc:none -encoding UTF-8 -cp "$jar" -d classes "$root/$2/src/test/java/${3//.//}.java" || return
  mkdir -p "$1"
  local count=0 input
  while IFS= read -r input; do
    printf '%s' "${input//\\n/$'\n'}" >"$1/start-$((count += 1))"
  done <"$root/$2/src/test/resources/fuzz/$4"
  java -Xmx512m -cp "lib/*:$jar:classes" com.code_intelligence.jazzer.Jazzer \
    "--target_class=$3" --keep_going=20 \
    '--instrumentation_includes=dev.variate.**:org.snakeyaml.**:de.siegmar.**' \
    '--custom_hook_includes=dev.variate.**:org.snakeyaml.**:de.siegmar.**' \
    "-dict=$1.dict" -max_len=600 -timeout=60 "-max_total_time=$seconds" "$1"
}

seconds=${1:-300}
status=0
for target in ${2:-parsers tables}; do
  case $target in
    parsers) fuzz parsers it/suite dev.variate.suite.fuzz.ParserTarget corpus.txt || status=$? ;;
    tables) fuzz tables cli dev.variate.cli.table.TableTarget tables.txt || status=$? ;;
    *) echo "unknown target $target; it is parsers or tables" >&2 && status=2 ;;
  esac
done
exit $status
