<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.outlast</groupId>
    <artifactId>outlast-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>outlast-benchmarks</artifactId>
  <description>JMH benchmarks of the kernels, and the results that are compared with R's.</description>

  <properties>
    <outlast.mayCompileAgainst>org.outlast:*</outlast.mayCompileAgainst>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.outlast</groupId>
      <artifactId>outlast-npi-precedence</artifactId>
    </dependency>
    <dependency>
      <groupId>org.outlast</groupId>
      <artifactId>outlast-npi-competing-risks</artifactId>
    </dependency>
    <dependency>
      <groupId>org.outlast</groupId>
      <artifactId>outlast-classical-precedence</artifactId>
    </dependency>
    <dependency>
      <groupId>org.outlast</groupId>
      <artifactId>outlast-exponential-umvue</artifactId>
    </dependency>
    <dependency>
      <groupId>org.outlast</groupId>
      <artifactId>outlast-masked-selection</artifactId>
    </dependency>
    <dependency>
      <groupId>org.outlast</groupId>
      <artifactId>outlast-ubact</artifactId>
    </dependency>
    <dependency>
      <groupId>org.outlast</groupId>
      <artifactId>outlast-life-distributions</artifactId>
    </dependency>
    <dependency>
      <groupId>org.outlast</groupId>
      <artifactId>outlast-nonparametric</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>1.37</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths>
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>1.37</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <shadedArtifactAttached>true</shadedArtifactAttached>
              <shadedClassifierName>all</shadedClassifierName>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>module-info.class</exclude>
                    <exclude>META-INF/versions/**</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.openjdk.jmh.Main</mainClass>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
