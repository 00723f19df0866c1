<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.telltale</groupId>
    <artifactId>telltale</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>committee</artifactId>
  <description>Running a race as pure functions: an action and a regatta give changes, or a refusal.</description>

  <dependencies>
    <dependency>
      <groupId>org.telltale</groupId>
      <artifactId>scoring-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
