<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ifcgraph</groupId>
    <artifactId>ifcgraph-parent</artifactId>
    <version>1.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>ifcgraph-query-tests</artifactId>
  <description>The tests of the named queries. They need modules that depend on cypher, so they cannot be its own.</description>

  <properties>
    <skipTests>${ifcgraph.pooled}</skipTests>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ifcgraph</groupId>
      <artifactId>ifcgraph-importer</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ifcgraph</groupId>
      <artifactId>ifcgraph-spatial</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ifcgraph</groupId>
      <artifactId>ifcgraph-test-fixtures</artifactId>
    </dependency>
  </dependencies>
</project>
