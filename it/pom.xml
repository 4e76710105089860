<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.variate</groupId>
    <artifactId>variate-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>variate-it</artifactId>
  <name>variate-it</name>
  <description>Consumers, whole-product tests and benchmarks.</description>
  <packaging>pom</packaging>

  <modules>
    <module>suite</module>
    <module>plugin</module>
    <module>application</module>
    <module>compatibility</module>
    <module>scala</module>
    <module>benchmarks</module>
  </modules>

  <properties>
    <!-- The consumers, which have this pom as their parent, are not published. -->
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>
</project>
