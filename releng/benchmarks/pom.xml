<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.crosspoint</groupId>
    <artifactId>org.crosspoint.parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>benchmarks</artifactId>
  <packaging>pom</packaging>
  <description>Compiles the benchmarks against the packaged command line. The script "run" beside this file runs them.</description>

  <dependencies>
    <!-- Orders the reactor. -->
    <dependency>
      <groupId>org.crosspoint</groupId>
      <artifactId>org.crosspoint.commandline</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-generator-annprocess</artifactId>
      <version>1.37</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>compile-benchmarks</id>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <delete dir="${project.build.directory}/classes"/>
                <mkdir dir="${project.build.directory}/classes"/>
                <copy todir="${project.build.directory}/lib" flatten="true">
                  <path refid="maven.runtime.classpath"/>
                </copy>
                <javac srcdir="${project.basedir}/src" destdir="${project.build.directory}/classes" release="17"
                    encoding="UTF-8" debug="true" fork="true" includeantruntime="false" nowarn="true">
                  <compilerarg line="-processor org.openjdk.jmh.generators.BenchmarkProcessor"/>
                  <classpath>
                    <fileset dir="${project.build.directory}/lib"/>
                    <fileset dir="${root.dir}/releng/org.crosspoint.commandline/target/crosspoint/lib"/>
                  </classpath>
                </javac>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
