<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.outlast</groupId>
    <artifactId>outlast-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>outlast-testkit</artifactId>
  <description>The contract test that every plugin inherits.</description>

  <properties>
    <outlast.mayCompileAgainst>org.outlast:outlast-spi</outlast.mayCompileAgainst>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.outlast</groupId>
      <artifactId>outlast-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.outlast</groupId>
      <artifactId>outlast-spi</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <scope>compile</scope>
    </dependency>
  </dependencies>
</project>
