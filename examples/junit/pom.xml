<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>audited-mesh</artifactId>
  <version>1</version>
  <description>A project of its own that audits targets from JUnit.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <meshaudit.version>0.1.0</meshaudit.version>
  </properties>

  <dependencies>
    <!-- The strategies, and with them the games. -->
    <dependency>
      <groupId>org.meshaudit</groupId>
      <artifactId>meshaudit-adversaries</artifactId>
      <version>${meshaudit.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- Only for a target in another process. -->
    <dependency>
      <groupId>org.meshaudit</groupId>
      <artifactId>meshaudit-bridge</artifactId>
      <version>${meshaudit.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
      </plugin>
    </plugins>
  </build>
</project>
