<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.crease</groupId>
    <artifactId>crease</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>crease-conformance</artifactId>
  <name>Crease conformance suite</name>
  <description>The tests that every solver passes.</description>

  <properties>
    <javadoc.skip>false</javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.crease</groupId>
      <artifactId>crease-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <scope>compile</scope>
    </dependency>
  </dependencies>

  <build>
    <!-- The example extension tests the suite, and so gets the reactor's lint as well. -->
    <testSourceDirectory>../examples/extension/src</testSourceDirectory>
  </build>
</project>
