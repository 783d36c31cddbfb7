<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.crosspoint</groupId>
    <artifactId>org.crosspoint.parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>releng</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>benchmarks</module>
    <module>crosspoint-maven-plugin</module>
    <module>org.crosspoint.acceptance</module>
    <module>org.crosspoint.commandline</module>
    <module>org.crosspoint.product</module>
    <module>org.crosspoint.updatesite</module>
    <module>windowtests</module>
  </modules>
</project>
