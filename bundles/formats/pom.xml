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

  <artifactId>crease-formats</artifactId>
  <name>Crease formats</name>
  <description>The shared readers and writers of text, CSV and JSON.</description>

  <dependencies>
    <dependency>
      <groupId>dev.crease</groupId>
      <artifactId>crease-api</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
  </dependencies>
</project>
