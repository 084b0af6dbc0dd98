<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>movingintervals</groupId>
    <artifactId>harness</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>harness-input</artifactId>
  <description>The structure of an input: learn, draw and shrink.</description>
</project>
