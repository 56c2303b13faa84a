<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.waveloom</groupId>
    <artifactId>waveloom-bundles</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>org.waveloom.cli</artifactId>
  <description>The command line.</description>

  <dependencies>
    <dependency>
      <groupId>org.waveloom</groupId>
      <artifactId>org.waveloom.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.waveloom</groupId>
      <artifactId>org.waveloom.scenario</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.waveloom</groupId>
      <artifactId>org.waveloom.engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.waveloom</groupId>
      <artifactId>org.waveloom.io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
  </dependencies>
</project>
