<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.waveloom</groupId>
    <artifactId>waveloom-bundles</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>org.waveloom.engine</artifactId>
  <description>Wires links, sweeps them on all cores and keeps the statistics.</description>

  <dependencies>
    <dependency>
      <groupId>org.waveloom</groupId>
      <artifactId>org.waveloom.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.waveloom</groupId>
      <artifactId>org.waveloom.kernels</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.waveloom</groupId>
      <artifactId>org.waveloom.learn</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.waveloom</groupId>
      <artifactId>org.waveloom.io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.waveloom</groupId>
      <artifactId>org.waveloom.scenario</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
  </dependencies>
</project>
