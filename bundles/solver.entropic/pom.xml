<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.crease</groupId>
    <artifactId>crease-bundles</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>crease-solver-entropic</artifactId>
  <name>Crease semi-infinite solver</name>
  <description>Solves linear semi-infinite programs by entropic perturbation, and proves the answer.</description>

  <dependencies>
    <dependency>
      <groupId>dev.crease</groupId>
      <artifactId>crease-problems</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.crease</groupId>
      <artifactId>crease-conformance</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.crease</groupId>
      <artifactId>crease-check</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.crease</groupId>
      <artifactId>crease-provider-ampl</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.crease</groupId>
      <artifactId>crease-reformulation</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.crease</groupId>
      <artifactId>crease-geometry-jts</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
