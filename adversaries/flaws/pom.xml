<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.meshaudit</groupId>
    <artifactId>meshaudit</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>meshaudit-flaws</artifactId>
  <description>Targets that are broken on purpose.</description>

  <dependencies>
    <dependency>
      <groupId>org.meshaudit</groupId>
      <artifactId>meshaudit-phases</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.meshaudit</groupId>
      <artifactId>meshaudit-adversaries</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
