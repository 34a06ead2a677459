<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ifcgraph</groupId>
    <artifactId>ifcgraph-parent</artifactId>
    <version>1.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>ifcgraph-spatial</artifactId>
  <description>How shapes relate to rooms and storeys, and routes through a building.</description>

  <properties>
    <skipTests>${ifcgraph.pooled}</skipTests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ifcgraph</groupId>
      <artifactId>ifcgraph-geometry</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ifcgraph</groupId>
      <artifactId>ifcgraph-importer</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ifcgraph</groupId>
      <artifactId>ifcgraph-test-fixtures</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
