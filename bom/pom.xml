<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, whose versions of Jackson and JUnit would be imported along with ours. -->
  <groupId>dev.variate</groupId>
  <artifactId>variate-bom</artifactId>
  <version>1.1.0</version>
  <packaging>pom</packaging>

  <name>variate-bom</name>
  <description>One version for all of variate's artifacts.</description>
  <licenses>
    <license>
      <name>MIT License</name>
      <url>https://opensource.org/license/mit</url>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.variate</groupId>
        <artifactId>variate-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.variate</groupId>
        <artifactId>variate-engines</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.variate</groupId>
        <artifactId>variate-distributions</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.variate</groupId>
        <artifactId>variate-registry</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.variate</groupId>
        <artifactId>variate-fit</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.variate</groupId>
        <artifactId>variate-tck</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.variate</groupId>
        <artifactId>variate-cli</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.variate</groupId>
        <artifactId>variate-spark</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.variate</groupId>
        <artifactId>variate-jackson3</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.variate</groupId>
        <artifactId>variate-junit</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.variate</groupId>
        <artifactId>variate-kotlin</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.variate</groupId>
        <artifactId>variate-spring</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
