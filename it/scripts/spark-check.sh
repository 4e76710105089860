#!/usr/bin/env bash
# Runs the example job, and compares composed laws, vectors and correlated sets with plain Java, on
# each version of Spark. A master and two executors run in JVMs of their own, with Kryo, and all
# listen on the loopback address only.
# Usage: it/scripts/spark-check.sh [VERSION]...    Default: 4.0.0 and the version of the build.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
cd "$root"
property() { sed -n "s:.*<$1>\(.*\)</$1>.*:\1:p" pom.xml; }
[ $# -gt 0 ] || set -- 4.0.0 "$(property spark.version)"
for version; do
  [[ $version =~ ^[0-9][0-9A-Za-z.-]*$ ]] || { echo "usage: $0 [VERSION]..." >&2; exit 2; }
done
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
bin=${JAVA_HOME:+$JAVA_HOME/bin/}
dependency=org.apache.maven.plugins:maven-dependency-plugin:3.8.1
junit=$(property junit.version)
quick='-XX:TieredStopAtLevel=1 -XX:+UseSerialGC'

mvn -B -q -pl spark -am package -DskipTests
"${bin}jar" cf "$work/tests.jar" -C spark/target/test-classes .
mvn -B -q -N "$dependency:copy" -DoutputDirectory="$work" -Dmdep.stripVersion \
  -Dartifact="org.junit.platform:junit-platform-console-standalone:$junit"

# Spark's home holds Spark's own jars alone, as a release does.
install() {
  mkdir -p "$2"
  cat >"$2/pom.xml" <<POM
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.apache.spark</groupId>
    <artifactId>spark-parent_2.13</artifactId>
    <version>$1</version>
    <relativePath/>
  </parent>
  <artifactId>home</artifactId>
  <packaging>pom</packaging>
  <dependencies>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
      <version>$1</version>
    </dependency>
  </dependencies>
</project>
POM
  mvn -B -q -f "$2/pom.xml" "$dependency:copy-dependencies" -DincludeScope=runtime \
    -DoutputDirectory="$2/jars"
}

submit() {
  local version=$1 home=$2 opens=() package
  for package in java.lang java.lang.invoke java.io java.net java.nio java.util \
    java.util.concurrent sun.nio.ch sun.util.calendar; do
    opens+=("--add-opens=java.base/$package=ALL-UNNAMED")
  done
  cd "$home"
  unset "${!SPARK_@}"
  export SPARK_HOME=$home SPARK_SCALA_VERSION=2.13 SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=127.0.0.1
  # shellcheck disable=SC2086
  "${bin}java" $quick "${opens[@]}" -Dvariate.spark.version="$version" -cp "$home/jars/*" \
    org.apache.spark.deploy.SparkSubmit --master 'local-cluster[2,1,512]' \
    --conf spark.serializer=org.apache.spark.serializer.KryoSerializer \
    --conf spark.kryo.registrator=dev.variate.spark.VariateKryoRegistrator \
    --conf spark.executor.memory=512m --conf spark.executor.extraJavaOptions="$quick" \
    --conf spark.master.rest.enabled=false \
    --jars "$root/spark/target/variate-spark-all.jar,$work/tests.jar" \
    --class org.junit.platform.console.ConsoleLauncher "$work/junit-platform-console-standalone.jar" \
    execute --disable-banner --disable-ansi-colors --details=summary --fail-if-no-tests \
    --include-classname '.*' --select-class dev.variate.spark.ExecutorsCheck \
    --select-class dev.variate.spark.ModelsTest --select-class dev.variate.spark.PlansTest \
    --select-method 'dev.variate.spark.ManualTest#theExampleJobFindsTheKnownPrice(java.nio.file.Path)'
}

status=0
for version; do
  install "$version" "$work/$version"
  if (submit "$version" "$work/$version") >"$work/out" 2>"$work/log"; then
    echo "Spark $version: $(grep -o '[0-9]* tests successful' "$work/out")"
  else
    tail -n 40 "$work/log" >&2
    cat "$work/out" >&2
    echo "Spark $version: failed"
    status=1
  fi
done
exit $status
