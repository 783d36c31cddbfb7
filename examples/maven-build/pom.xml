<?xml version="1.0" encoding="UTF-8"?>
<!-- Checks a network on every build, with the Maven plugin. See docs/builds.md. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>maven-build</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>

  <properties>
    <least.efficiency>0.7</least.efficiency>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.crosspoint</groupId>
        <artifactId>crosspoint-maven-plugin</artifactId>
        <version>0.2.0-SNAPSHOT</version>
        <configuration>
          <model>torus.xpnet</model>
        </configuration>
        <executions>
          <execution>
            <id>requirements</id>
            <goals><goal>analyze</goal></goals>
            <configuration>
              <settings>
                <setting>outstanding=4</setting>
              </settings>
              <requirements>
                <requirement>efficiency>=${least.efficiency}</requirement>
                <requirement>M0.utilization&lt;0.5</requirement>
              </requirements>
            </configuration>
          </execution>
          <execution>
            <id>studies</id>
            <goals><goal>study</goal></goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
