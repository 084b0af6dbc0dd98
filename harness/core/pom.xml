<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>movingintervals</groupId>
    <artifactId>harness</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>harness-core</artifactId>
  <description>The model of a problem, judging, and the checks.</description>

  <dependencies>
    <dependency>
      <groupId>movingintervals</groupId>
      <artifactId>harness-exec</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>movingintervals</groupId>
      <artifactId>harness-input</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>movingintervals</groupId>
      <artifactId>checkers</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>movingintervals</groupId>
      <artifactId>generators</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- An export carries these as source. -->
      <resource>
        <directory>src/main/java</directory>
        <targetPath>META-INF/sources</targetPath>
        <includes>
          <include>**/adapter/*.java</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
