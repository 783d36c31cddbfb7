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
    <plugins>
      <!-- The pages that Help opens. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>write-manual</id>
            <phase>generate-resources</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <java sourcefile="${root.dir}/releng/manual/WriteManual.java" classpathref="maven.plugin.classpath" fork="true" failonerror="true">
                  <jvmarg value="-XX:TieredStopAtLevel=1"/>
                  <arg file="${root.dir}"/>
                  <arg file="${project.build.outputDirectory}/manual"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency><groupId>org.commonmark</groupId><artifactId>commonmark-ext-gfm-tables</artifactId><version>0.33.0</version></dependency>
          <dependency><groupId>org.commonmark</groupId><artifactId>commonmark-ext-heading-anchor</artifactId><version>0.33.0</version></dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>
