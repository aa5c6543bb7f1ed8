<?xml version="1.0" encoding="UTF-8"?>
<!-- Names the tool that scripts/compare-api runs, so that Maven fetches it with its libraries. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.outlast</groupId>
    <artifactId>outlast-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>outlast-japicmp</artifactId>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
      <version>0.27.0</version>
    </dependency>
  </dependencies>
</project>
