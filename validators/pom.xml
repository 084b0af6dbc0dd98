<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>movingintervals</groupId>
    <artifactId>moving-intervals</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>validators</artifactId>
  <description>Strict input readers, on the JDK alone.</description>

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
