<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.meshaudit</groupId>
    <artifactId>meshaudit</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>meshaudit-examples-lint</artifactId>
  <description>Applies the formatter and the linter to the examples, whose own files stay free of them.</description>

  <dependencies>
    <dependency>
      <groupId>org.meshaudit</groupId>
      <artifactId>meshaudit-bridge</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>attack</sourceDirectory>
    <testSourceDirectory>junit/src/test/java</testSourceDirectory>
  </build>

  <properties>
    <!-- A one-file attack needs no package. -->
    <errorprone>-Xplugin:ErrorProne -Xep:DefaultPackage:OFF</errorprone>
  </properties>
</project>
