<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>movingintervals</groupId>
    <artifactId>moving-intervals</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>checkers</artifactId>
  <description>Checkers, on the testlib4j API alone.</description>

  <dependencies>
    <dependency>
      <groupId>movingintervals</groupId>
      <artifactId>testlib4j-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <!-- An export carries these as source. -->
      <resource>
        <directory>src/main/java</directory>
        <targetPath>META-INF/sources</targetPath>
      </resource>
      <resource>
        <directory>src/main/cpp</directory>
        <targetPath>META-INF/sources/movingintervals/checkers</targetPath>
      </resource>
    </resources>
  </build>
</project>
