<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.waveloom</groupId>
    <artifactId>waveloom-bundles</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>org.waveloom.api</artifactId>
  <description>The extension points, signals, and the interfaces of the tape and random streams.</description>
</project>
