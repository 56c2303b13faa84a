<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.waveloom</groupId>
    <artifactId>waveloom</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>waveloom-examples</artifactId>
  <description>Tests the example plugins, which users run from their source.</description>

  <dependencies>
    <dependency>
      <groupId>org.waveloom</groupId>
      <artifactId>waveloom-testing</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <version>1.5.1</version>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <version>8.1.0</version>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>plugins</sourceDirectory>
    <testSourceDirectory>test</testSourceDirectory>
    <plugins>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <configuration>
          <java>
            <includes>
              <include>plugins/*.java</include>
              <include>test/*.java</include>
              <include>embed/*.java</include>
            </includes>
          </java>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
