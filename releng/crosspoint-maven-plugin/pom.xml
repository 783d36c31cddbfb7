<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.crosspoint</groupId>
    <artifactId>org.crosspoint.parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>crosspoint-maven-plugin</artifactId>
  <packaging>maven-plugin</packaging>
  <name>Crosspoint Maven Plugin</name>
  <description>Runs analyses and studies in a build, writes reports, and fails when a requirement does not hold.</description>

  <prerequisites>
    <maven>3.6.3</maven>
  </prerequisites>

  <dependencies>
    <!-- Orders the reactor: the jars of the command line are packed into this plugin. -->
    <dependency>
      <groupId>org.crosspoint</groupId>
      <artifactId>org.crosspoint.commandline</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-plugin-api</artifactId>
      <version>3.9.9</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven.plugin-tools</groupId>
      <artifactId>maven-plugin-annotations</artifactId>
      <version>3.15.1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>${root.dir}/releng/org.crosspoint.commandline/target/crosspoint/lib</directory>
        <targetPath>lib</targetPath>
      </resource>
      <resource>
        <directory>${root.dir}/releng/org.crosspoint.commandline/target/crosspoint</directory>
        <includes><include>THIRD-PARTY-NOTICES.txt</include></includes>
        <targetPath>META-INF</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-plugin-plugin</artifactId>
        <version>3.15.1</version>
        <configuration>
          <goalPrefix>crosspoint</goalPrefix>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
