<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>movingintervals</groupId>
    <artifactId>harness</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>harness-formats</artifactId>
  <description>A reader and a writer for each format of problem.</description>

  <dependencies>
    <dependency>
      <groupId>movingintervals</groupId>
      <artifactId>harness-documents</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>2.21.4</version>
    </dependency>
  </dependencies>
</project>
