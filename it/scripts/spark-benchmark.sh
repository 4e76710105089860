#!/bin/sh
# Times 1e8 and 5e8 normals on a local Spark against its randn, and prints a table with peak heap.
set -eu

cd "$(dirname "$0")/../.."
mvn -B -q -pl spark -am test-compile \
  org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath \
  -Dmdep.outputFile=target/classpath.txt >&2

# A small fixed young generation keeps garbage from hiding any growth of the heap.
SPARK_LOCAL_IP=127.0.0.1 exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -Xmx1g -Xmn64m -XX:+UseSerialGC \
  --add-opens=java.base/java.nio=ALL-UNNAMED --add-opens=java.base/sun.nio.ch=ALL-UNNAMED \
  -cp "spark/target/test-classes:spark/target/classes:$(cat spark/target/classpath.txt)" \
  dev.variate.spark.benchmark.NormalBenchmark
