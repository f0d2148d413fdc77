<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>archive</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <!-- Modes are spelled out, so that the builder's umask does not reach the archive. -->
  <files>
    <file>
      <source>src/archive/meshaudit</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <!-- So that the commands in the docs run as they do in a checkout. -->
    <file>
      <source>src/archive/meshaudit</source>
      <outputDirectory/>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/archive/start.sh</source>
      <outputDirectory>lib</outputDirectory>
      <fileMode>0644</fileMode>
    </file>
    <file>
      <source>${project.build.directory}/meshaudit.jar</source>
      <outputDirectory>lib</outputDirectory>
      <fileMode>0644</fileMode>
    </file>
    <file>
      <source>${project.build.directory}/meshaudit.bash</source>
      <outputDirectory>completion</outputDirectory>
      <fileMode>0644</fileMode>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory/>
      <includes>
        <include>LICENSE</include>
        <include>README.md</include>
        <include>docs/**</include>
        <include>examples/**</include>
        <include>protocol/traces/fixtures/**</include>
        <include>.ci/paper.toml</include>
      </includes>
      <excludes>
        <exclude>**/node_modules/**</exclude>
        <exclude>examples/target/**</exclude>
        <exclude>examples/*/target/**</exclude>
        <exclude>**/meshaudit-out/**</exclude>
        <!-- These two need a checkout. -->
        <exclude>examples/pom.xml</exclude>
        <exclude>examples/run</exclude>
      </excludes>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
  </fileSets>
</assembly>
