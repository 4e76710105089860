#!/usr/bin/env bash
# Compares the working tree's API with that of a git revision, by japicmp, and prints what changed.
# Usage: it/scripts/api-diff.sh REV
# The exit code is 1 if a program written against REV could fail to compile or link, and 2 if the
# comparison could not be made.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
fail() { echo "api-diff: $*" >&2; exit 2; }
[ $# -eq 1 ] || fail "usage: $0 REV"
revision=$(git -C "$root" rev-parse --verify --quiet "$1^{commit}") || fail "$1 is not a revision"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
old=$work/old
mkdir "$old"
git -C "$root" archive "$revision" | tar -x -C "$old"

maven() {
  (cd "$1" && mvn -B -q "${@:2}") >"$work/log" 2>&1 || { cat "$work/log" >&2; fail "Maven failed in $1"; }
}

# Builds a tree and prints its jars. The command line's holds every module but Spark's.
jars() {
  if [ -f "$1/spark/pom.xml" ]; then
    maven "$1" -pl cli,spark -am -Dmaven.test.skip=true package
    local version
    version=$(sed -n 's/^version=//p' "$1/spark/target/maven-archiver/pom.properties")
    echo "$1/cli/target/variate.jar;$1/spark/target/variate-spark-$version.jar"
  else
    maven "$1" -pl cli -am -Dmaven.test.skip=true package
    echo "$1/cli/target/variate.jar"
  fi
}

# What the published modules export to everyone. Spark's has no descriptor, and one package.
packages() {
  {
    find "$1"/{api,engines,distributions,registry,it/tck}/src/main -name module-info.java \
      -exec sed -n 's/^ *exports \([a-z0-9.]*\);.*/\1/p' {} +
    if [ -f "$1/spark/pom.xml" ]; then echo dev.variate.spark; fi
  } | sort
}

before=$(jars "$old")
after=$(jars "$root")
cat >"$work/pom.xml" <<POM
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>dev.variate</groupId>
  <artifactId>api-diff</artifactId>
  <version>1</version>
  <dependencies>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
      <version>0.27.0</version>
    </dependency>
  </dependencies>
</project>
POM
maven "$work" org.apache.maven.plugins:maven-dependency-plugin:3.9.0:build-classpath -Dmdep.outputFile=tool.txt
packages "$old" >"$work/before.txt"
packages "$root" >"$work/after.txt"

status=0
for package in $(comm -23 "$work/before.txt" "$work/after.txt"); do
  echo "---! NO LONGER EXPORTED: $package"
  status=1
done
# The regex comes last: japicmp 0.27.0 loops for ever on an option that follows it.
"${JAVA_HOME:+$JAVA_HOME/bin/}java" -cp "$(cat "$work/tool.txt")" japicmp.JApiCmp \
  --old "$before" --new "$after" --old-classpath "${before//;/:}" --new-classpath "${after//;/:}" \
  --include "$(sort -u "$work/before.txt" "$work/after.txt" | paste -s -d ';' -)" --include-exclusively \
  --only-modified --error-on-binary-incompatibility --error-on-source-incompatibility \
  --ignore-missing-classes-by-regex '(org\.apache\.spark|org\.junit|scala)\..*' \
  2>"$work/errors" || {
  cat "$work/errors" >&2
  grep -q 'incompatibilit' "$work/errors" || fail "japicmp failed"
  status=1
}
if [ $status -eq 0 ]; then echo "Compatible with $1."; else echo "NOT compatible with $1." >&2; fi
exit $status
