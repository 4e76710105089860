<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.variate</groupId>
    <artifactId>variate-it</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>variate-example-plugin</artifactId>
  <name>variate-example-plugin</name>
  <description>A third party's engine, distribution and profile: the source of docs/plugins.md.</description>

  <properties>
    <!-- javac takes AutoService's annotation on an exported class for a part of the API. -->
    <lint.more>,-exports</lint.more>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.variate</groupId>
      <artifactId>variate-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.variate</groupId>
      <artifactId>variate-fit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.variate</groupId>
      <artifactId>variate-tck</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-simple</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
