<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.crosspoint</groupId>
    <artifactId>org.crosspoint.parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.crosspoint.ui</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <!-- An Eclipse that installed Crosspoint from the update site has no examples folder. -->
    <resources>
      <resource>
        <directory>${root.dir}/examples</directory>
        <includes><include>*.xpnet</include><include>studies/*.xpnet</include></includes>
        <targetPath>examples</targetPath>
      </resource>
    </resources>
  </build>
</project>
