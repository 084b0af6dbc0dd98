<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>movingintervals</groupId>
    <artifactId>moving-intervals</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>testlib4j-api</artifactId>
  <description>A small implementation of the testlib4j checker API.</description>

  <build>
    <resources>
      <!-- An export carries these as source. -->
      <resource>
        <directory>src/main/java</directory>
        <targetPath>META-INF/sources</targetPath>
      </resource>
    </resources>
  </build>
</project>
