<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>ifcgraph-example</artifactId>
  <version>1</version>
  <description>A program of its own that uses the installed libraries over Bolt.</description>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ifcgraph</groupId>
      <artifactId>ifcgraph-importer</artifactId>
      <version>1.2.0</version>
    </dependency>
    <dependency>
      <groupId>org.ifcgraph</groupId>
      <artifactId>ifcgraph-resolver</artifactId>
      <version>1.2.0</version>
    </dependency>
    <dependency>
      <groupId>org.ifcgraph</groupId>
      <artifactId>ifcgraph-objects</artifactId>
      <version>1.2.0</version>
    </dependency>
    <dependency>
      <groupId>org.ifcgraph</groupId>
      <artifactId>ifcgraph-ids</artifactId>
      <version>1.2.0</version>
    </dependency>
    <dependency>
      <groupId>org.ifcgraph</groupId>
      <artifactId>ifcgraph-geometry</artifactId>
      <version>1.2.0</version>
    </dependency>
    <dependency>
      <groupId>org.ifcgraph</groupId>
      <artifactId>ifcgraph-spatial</artifactId>
      <version>1.2.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <executions>
          <execution>
            <phase>compile</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
