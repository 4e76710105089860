#!/usr/bin/env bash
# Follows the README outside the checkout, as a new user would: once with the artifacts built here,
# and once from a clone of the last commit. A new Maven project with the one dependency runs the first
# Java example, and the jar runs the first command. Then one project for each optional artifact runs
# some of that artifact's tests, with its version from the BOM and with another release of its host.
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

# Prints a test dependency from group:artifact, with an optional :version.
dependency() {
  local group artifact version
  IFS=: read -r group artifact version <<<"$1"
  echo "<dependency><groupId>$group</groupId><artifactId>$artifact</artifactId>"
  echo "${version:+<version>$version</version>}<scope>test</scope></dependency>"
}

# Makes a module of the hosts' project from a name, its build plugins, and its dependencies.
host() {
  local name=$1 plugins=$2
  shift 2
  mkdir -p "$hosts/$name/src/test/"{java,resources}
  cat >"$hosts/$name/pom.xml" <<POM
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>com.example</groupId><artifactId>hosts</artifactId><version>1</version></parent>
  <artifactId>$name</artifactId>
  <dependencies>$(for coordinates; do dependency "$coordinates"; done)</dependencies>
  <build><plugins>$plugins</plugins></build>
</project>
POM
  modules+="<module>$name</module>"
}

# Copies the named files of a folder in the clone into a module's tests.
borrow() {
  local name=$1 folder=$2 file
  shift 2
  for file; do
    find "$clone/$folder" -name "$file" -exec cp {} "$hosts/$name/src/test/java" \;
  done
}

use_hosts() {
  local hosts=$work/hosts modules='' junit=5.10.5 kotlin=2.0.21 boot=4.2.0 version
  version=$(block "$clone" xml | sed -n 's/.*<version>\(.*\)<.*/\1/p')

  host jackson3 '' dev.variate:variate-jackson3 tools.jackson.core:jackson-databind:3.3.0
  borrow jackson3 integrations/jackson3 Jackson3Test.java

  host junit '' dev.variate:variate-junit "org.junit.platform:junit-platform-launcher:1.${junit#5.}"
  borrow junit integrations/junit '*Test.java'

  host spring '' dev.variate:variate-spring "org.springframework.boot:spring-boot-starter-jackson:$boot"
  borrow spring integrations/spring ShopTest.java Applications.java
  cp "$clone/integrations/spring/src/test/resources/"* "$hosts/spring/src/test/resources"

  host kotlin "<plugin><groupId>org.jetbrains.kotlin</groupId><artifactId>kotlin-maven-plugin</artifactId>
    <version>$kotlin</version><configuration><jvmTarget>17</jvmTarget></configuration>
    <executions><execution><goals><goal>test-compile</goal></goals></execution></executions></plugin>" \
    dev.variate:variate-kotlin "org.jetbrains.kotlin:kotlin-stdlib:$kotlin"
  borrow kotlin integrations/kotlin ExtensionSpec.kt ScenarioSpec.kt

  host plugin "<plugin><artifactId>maven-compiler-plugin</artifactId><configuration><annotationProcessorPaths><path>
    <groupId>com.google.auto.service</groupId><artifactId>auto-service</artifactId><version>1.1.1</version>
    </path></annotationProcessorPaths></configuration></plugin>" \
    dev.variate:variate-api dev.variate:variate-tck com.google.auto.service:auto-service-annotations:1.1.1
  borrow plugin it/plugin/src/main '[A-Z]*.java'
  borrow plugin it/plugin/src/test ConformsTest.java

  host fit '' dev.variate:variate-fit
  cat >"$hosts/fit/src/test/java/WeibullTest.java" <<'JAVA'
import dev.variate.api.Observations;
import dev.variate.fit.Fitter;
import dev.variate.registry.Registry;
import org.junit.jupiter.api.*;

class WeibullTest {
  @Test
  void withShapeOneItsMeanIsTheSamples() {
    Fitter fitter = Fitter.of(Registry.load(), Observations.of(1, 2, 6));
    Assertions.assertEquals(3, fitter.fit("weibull", java.util.Map.of("k", 1.0)).distribution().mean(), 1e-6);
  }
}
JAVA

  # Spark has a check of its own, so this only resolves.
  host spark '' dev.variate:variate-spark

  cat >"$hosts/pom.xml" <<POM
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId><artifactId>hosts</artifactId><version>1</version>
  <packaging>pom</packaging>
  <modules>$modules</modules>
  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <maven.compiler.parameters>true</maven.compiler.parameters>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>
  <dependencyManagement><dependencies><dependency>
    <groupId>dev.variate</groupId><artifactId>variate-bom</artifactId><version>$version</version>
    <type>pom</type><scope>import</scope>
  </dependency></dependencies></dependencyManagement>
  <dependencies>$(dependency "org.junit.jupiter:junit-jupiter:$junit")</dependencies>
  <build><plugins>
    <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>
    <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.6</version>
      <configuration><includes><include>**/*Test</include><include>**/*Spec</include></includes></configuration>
    </plugin>
  </plugins></build>
</project>
POM
  quietly "$hosts" mvn -B -fae test "-Dspring-boot.version=$boot"
  for module in "$hosts"/*/; do
    module=$(basename "$module")
    [ "$module" = spark ] || grep -qs 'Tests run: [1-9]' "$hosts/$module/target/surefire-reports/"*.txt ||
      fail "no test ran for $module"
    echo "  $module works"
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
heavy=(org/springframework org/jetbrains/kotlin org/apache/spark)
for group in "${heavy[@]}"; do
  [ ! -d "$repository/$group" ] || mv "$repository/$group" "$work/${group//\//.}"
done
main_job "$clone" | (cd "$clone" && xargs ./variate) >"$work/launcher.txt"
for group in "${heavy[@]}"; do
  [ ! -d "$repository/$group" ] || fail "the launcher's build fetched $group"
  [ ! -d "$work/${group//\//.}" ] || mv "$work/${group//\//.}" "$repository/$group"
done
# shellcheck disable=SC2016 # The backticks are Markdown's.
read -r -a install < <(grep -o -m 1 '`mvn install[^`]*`' "$clone/README.md" | tr -d '`') ||
  fail "the README gives no mvn install command"
quietly "$clone" "${install[@]}" -B
use "$clone" cloned
use_hosts

cmp "$work/launcher.txt" "$work/cloned/job.txt" || fail "the launcher and the jar disagree"
for output in example job; do
  cmp "$work/here/$output.txt" "$work/cloned/$output.txt" ||
    fail "the $output differs between this tree and its last commit"
done
echo "Both installations work, and agree."
