<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.crosspoint</groupId>
    <artifactId>org.crosspoint.windowtests</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../../releng/windowtests</relativePath>
  </parent>
  <artifactId>org.crosspoint.ui.editor.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
</project>
