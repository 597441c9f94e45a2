<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.rille</groupId>
    <artifactId>rille-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>rille-examples</artifactId>
  <description>Example games, benchmarks, the generator of the starter assets, and the tests of the games and the manual.</description>

  <properties>
    <rille.module>dev.rille.examples</rille.module>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.rille</groupId>
      <artifactId>rille-lua</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- The loader's benchmark needs its asset server. -->
    <dependency>
      <groupId>dev.rille</groupId>
      <artifactId>rille-test-support</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.rille</groupId>
      <artifactId>rille-cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- Has rille.jar built before the tests that run it. -->
    <dependency>
      <groupId>dev.rille</groupId>
      <artifactId>rille-all</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.rille</groupId>
      <artifactId>rille-runtime</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.rille</groupId>
      <artifactId>rille-lua</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
