<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.variate</groupId>
    <artifactId>variate-it</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>variate-scala-consumers</artifactId>
  <name>variate-scala-consumers</name>
  <description>The library as Scala sees it: one source, which each module compiles with its own Scala.</description>
  <packaging>pom</packaging>

  <modules>
    <module>2.13</module>
    <module>3</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>dev.variate</groupId>
      <artifactId>variate-registry</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-antrun-plugin</artifactId>
          <version>3.1.0</version>
          <executions>
            <!-- Calls the compiler itself: scala-maven-plugin 4.10 crashed on the Scala 3 module. -->
            <execution>
              <phase>test-compile</phase>
              <goals>
                <goal>run</goal>
              </goals>
              <configuration>
                <skip>${maven.test.skip}</skip>
                <target>
                  <mkdir dir="${project.build.testOutputDirectory}"/>
                  <java classname="${scala.compiler}" classpathref="maven.test.classpath" fork="true" failonerror="true">
                    <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"/>
                    <arg line="-usejavacp -deprecation -feature -Werror -d"/>
                    <arg file="${project.build.testOutputDirectory}"/>
                    <arg file="${project.basedir}/../src/test/scala/dev/variate/consumer/ScalaTest.scala"/>
                  </java>
                </target>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <configuration>
            <failIfNoTests>true</failIfNoTests>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <configuration>
            <skipIfEmpty>true</skipIfEmpty>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
