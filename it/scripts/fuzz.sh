#!/usr/bin/env bash
# Fuzzes the parsers of expressions, seeds, snapshots and configurations with Jazzer.
# Usage: it/scripts/fuzz.sh [SECONDS]. Add what it finds to it/suite/src/test/resources/fuzz/corpus.txt.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$root/it/suite/target/fuzz
mkdir -p "$work/corpus"
cd "$work"

"$root/variate" --version >/dev/null
jar=$root/cli/target/variate.jar
for artifact in jazzer jazzer-api; do
  [ -f "lib/$artifact-0.30.0.jar" ] || mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
    "-Dartifact=com.code-intelligence:$artifact:0.30.0" -DoutputDirectory=lib
done
javac -proc:none -cp "$jar" -d classes "$root/it/suite/src/test/java/dev/variate/suite/fuzz/ParserTarget.java"

count=0
while IFS= read -r input; do
  printf '%s' "${input//\\n/$'\n'}" >"corpus/start-$((count += 1))"
done <"$root/it/suite/src/test/resources/fuzz/corpus.txt"
"$root/variate" list | awk '/^  / { sub(/\(.*/, "", $1); print "\"" $1 "\"" }' >names.dict

exec java -Xmx512m -cp "lib/*:$jar:classes" com.code_intelligence.jazzer.Jazzer \
  --target_class=dev.variate.suite.fuzz.ParserTarget --keep_going=20 \
  '--instrumentation_includes=dev.variate.**:org.snakeyaml.**' \
  -dict=names.dict -max_len=600 -timeout=20 "-max_total_time=${1:-300}" corpus
