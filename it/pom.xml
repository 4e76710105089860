<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.variate</groupId>
    <artifactId>variate-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>variate-it</artifactId>
  <name>variate-it</name>
  <description>The conformance kit, consumers, whole-product tests and benchmarks.</description>
  <packaging>pom</packaging>

  <modules>
    <module>tck</module>
    <module>suite</module>
    <module>benchmarks</module>
  </modules>
</project>
