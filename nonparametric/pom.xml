<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.outlast</groupId>
    <artifactId>outlast-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>outlast-nonparametric</artifactId>
  <description>Survival curves, the log-rank test and a sequential test.</description>

  <dependencies>
    <dependency>
      <groupId>org.outlast</groupId>
      <artifactId>outlast-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-distribution</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-gamma</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-rootfinder</artifactId>
    </dependency>
    <dependency>
      <groupId>org.outlast</groupId>
      <artifactId>outlast-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
