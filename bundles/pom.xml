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

  <artifactId>crease-bundles</artifactId>
  <packaging>pom</packaging>
  <name>Crease bundles</name>

  <modules>
    <module>api</module>
    <module>geometry</module>
    <module>geometry.jts</module>
    <module>problems</module>
    <module>formats</module>
    <module>provider.location</module>
    <module>check</module>
    <module>solver.restricted</module>
    <module>render</module>
    <module>expression</module>
    <module>linear</module>
    <module>formats.regions</module>
    <module>reformulation</module>
    <module>provider.ampl</module>
    <module>provider.matrix</module>
    <module>solver.pwl</module>
    <module>solver.age</module>
    <module>provider.network</module>
    <module>solver.flow</module>
    <module>solver.dc</module>
    <module>solver.dca</module>
    <module>solver.entropic</module>
    <module>provider.nl</module>
    <module>broker</module>
    <module>deploy</module>
    <module>cli</module>
    <module>console</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>${bnd.version}</version>
        <extensions>true</extensions>
        <executions>
          <execution>
            <id>jar</id>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <bnd><![CDATA[
            Bundle-SymbolicName: dev.${replacestring;${project.artifactId};-;.}
            Import-Package: !org.jspecify.*, *
            -noimportjava: true
            -noextraheaders: true
          ]]></bnd>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- mvn verify -Dbaseline=1.0.0 fails if an exported package breaks that release. -->
    <profile>
      <id>baseline</id>
      <activation>
        <property>
          <name>baseline</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>biz.aQute.bnd</groupId>
            <artifactId>bnd-baseline-maven-plugin</artifactId>
            <version>${bnd.version}</version>
            <executions>
              <execution>
                <goals>
                  <goal>baseline</goal>
                </goals>
              </execution>
            </executions>
            <configuration>
              <base>
                <version>${baseline}</version>
              </base>
              <diffpackages>
                <diffpackage>!dev.crease.internal.*</diffpackage>
                <diffpackage>*</diffpackage>
              </diffpackages>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
