#!/usr/bin/env bash
# Follows the README outside the checkout, as a new user would: once with the artifacts built here,
# and once from a clone of the last commit. A new Maven project with the one dependency runs the first
# Java example, and the jar runs the first command.
# Usage: it/scripts/install-check.sh [--empty]
# Everything is installed into a temporary local repository. That starts with links to the third-party
# files in ~/.m2/repository, or with --empty has nothing and so downloads it all.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
case "$*" in
  '' | --empty) ;;
  *) echo "usage: $0 [--empty]" >&2; exit 2 ;;
esac
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
repository=$work/repository

fail() { echo "install-check: $*" >&2; exit 1; }

# Runs a command in a folder, and shows its output only if it fails.
quietly() {
  (cd "$1" && "${@:2}") >"$work/log" 2>&1 || { tail -n 60 "$work/log" >&2; fail "failed in $1: ${*:2}"; }
}

block() { awk -v fence="\`\`\`$2" '$0 == fence { on = 1; next } on && /^```/ { exit } on' "$1/README.md"; }

new_project() {
  local source=$1 project=$2
  mkdir -p "$project/src/main/java"
  cat >"$project/pom.xml" <<POM
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>example</artifactId>
  <version>1</version>
  <properties>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>
  <dependencies>
$(block "$source" xml)
  </dependencies>
</project>
POM
  cat >"$project/src/main/java/Example.java" <<JAVA
import dev.variate.api.*;
import dev.variate.distributions.*;
import dev.variate.distributions.everyday.*;
import dev.variate.registry.*;

public class Example {
  public static void main(String[] args) throws Exception {
$(block "$source" java)
  }
}
JAVA
}

# The README's first command, as words.
main_job() { block "$1" sh | sed -n '/^\.\/variate /{s/^[^ ]* //;s/ *#.*//;p;q;}'; }

# Uses what was installed from a source folder, and keeps the outputs under a name.
use() {
  local source=$1 project=$work/$2
  new_project "$source" "$project"
  quietly "$project" mvn -B compile org.apache.maven.plugins:maven-dependency-plugin:3.9.0:build-classpath \
    -Dmdep.outputFile=libraries.txt
  cp "$source/cli/target/variate.jar" "$project"
  (
    cd "$project"
    "$java" -cp "target/classes:$(cat libraries.txt)" Example >example.txt
    main_job "$source" | xargs "$java" -jar variate.jar >job.txt
  )
  for output in example job; do
    grep -q '[0-9]' "$project/$output.txt" || fail "the $output printed no number"
    sed "s/^/  $output: /" "$project/$output.txt"
  done
}

mkdir "$repository"
if [ $# -eq 0 ] && [ -d ~/.m2/repository ]; then
  # Maven rewrites its bookkeeping files but never a released jar or pom, so only those are linked.
  cp -Rs ~/.m2/repository/. "$repository"
  find "$repository" -type l ! -name '*.jar' ! -name '*.pom' -delete
  rm -rf "$repository/dev/variate"
fi
# The launcher starts Maven too, so the repository goes in the environment.
export MAVEN_OPTS="${MAVEN_OPTS-} -Dmaven.repo.local=$repository"

echo "From the artifacts built here:"
quietly "$root" mvn -B -pl cli -am -Dmaven.test.skip=true install
use "$root" here

echo "From a clone:"
rm -rf "$repository/dev/variate"
clone=$work/variate
quietly "$work" git clone "file://$root" "$clone"
main_job "$clone" | (cd "$clone" && xargs ./variate) >"$work/launcher.txt"
# shellcheck disable=SC2016 # The backticks are Markdown's.
read -r -a install < <(grep -o -m 1 '`mvn install[^`]*`' "$clone/README.md" | tr -d '`') ||
  fail "the README gives no mvn install command"
quietly "$clone" "${install[@]}" -B
use "$clone" cloned

cmp "$work/launcher.txt" "$work/cloned/job.txt" || fail "the launcher and the jar disagree"
for output in example job; do
  cmp "$work/here/$output.txt" "$work/cloned/$output.txt" ||
    fail "the $output differs between this tree and its last commit"
done
echo "Both installations work, and agree."
