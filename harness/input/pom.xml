<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>movingintervals</groupId>
    <artifactId>harness</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>harness-input</artifactId>
  <description>The description of an input: parse, validate, draw, shrink and infer.</description>

  <dependencies>
    <dependency>
      <groupId>movingintervals</groupId>
      <artifactId>harness-exec</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>movingintervals</groupId>
      <artifactId>generators</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
