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

  <artifactId>crease-benchmarks</artifactId>
  <name>Crease benchmarks</name>
  <description>Speed as ratios beside peers; benchmarks/run starts them.</description>

  <dependencies>
    <dependency>
      <groupId>dev.crease</groupId>
      <artifactId>crease-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.crease</groupId>
      <artifactId>crease-geometry-jts</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.crease</groupId>
      <artifactId>crease-provider-location</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.crease</groupId>
      <artifactId>crease-solver-restricted</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <version>9.15.6755</version>
      <exclusions>
        <exclusion>
          <groupId>com.google.ortools</groupId>
          <artifactId>ortools-win32-x86-64</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>dev.crease</groupId>
      <artifactId>crease-provider-ampl</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.crease</groupId>
      <artifactId>crease-reformulation</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.crease</groupId>
      <artifactId>crease-solver-pwl</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.crease</groupId>
      <artifactId>crease-check</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputFile>${project.build.directory}/classpath</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
