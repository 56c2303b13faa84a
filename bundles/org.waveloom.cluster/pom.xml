<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.waveloom</groupId>
    <artifactId>waveloom-bundles</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>org.waveloom.cluster</artifactId>
  <description>Runs scenarios on Apache Spark, which it fetches and loads only when asked to.</description>

  <dependencies>
    <dependency>
      <groupId>org.waveloom</groupId>
      <artifactId>org.waveloom.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.waveloom</groupId>
      <artifactId>org.waveloom.io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.waveloom</groupId>
      <artifactId>org.waveloom.engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.waveloom</groupId>
      <artifactId>waveloom-testing</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
