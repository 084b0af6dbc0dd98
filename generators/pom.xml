<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>movingintervals</groupId>
    <artifactId>moving-intervals</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>generators</artifactId>
  <description>Test families and solvers for each problem.</description>

  <dependencies>
    <dependency>
      <groupId>movingintervals</groupId>
      <artifactId>algorithms</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>movingintervals</groupId>
      <artifactId>validators</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-lang3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-core</artifactId>
      <version>1.6</version>
    </dependency>
  </dependencies>
</project>
