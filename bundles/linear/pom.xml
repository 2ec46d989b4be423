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

  <artifactId>crease-linear</artifactId>
  <name>Crease linear kernel</name>
  <description>Sparse factorisations, the simplex method on creases, and the linear-programming service.</description>

  <properties>
    <javadoc.skip>false</javadoc.skip>
  </properties>
</project>
