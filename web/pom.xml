<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.outlast</groupId>
    <artifactId>outlast-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>outlast-web</artifactId>
  <description>A page in the browser that does what the command line does.</description>

  <properties>
    <outlast.mayCompileAgainst>org.outlast:outlast-spi</outlast.mayCompileAgainst>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.outlast</groupId>
      <artifactId>outlast-spi</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <!-- The tests need real plugins to host. -->
    <dependency>
      <groupId>org.outlast</groupId>
      <artifactId>outlast-formats</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.outlast</groupId>
      <artifactId>outlast-npi-precedence</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- For its JSON parser. -->
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../examples/data</directory>
        <targetPath>org/outlast/web/examples</targetPath>
      </resource>
    </resources>
  </build>
</project>
