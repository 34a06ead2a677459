<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ifcgraph</groupId>
    <artifactId>ifcgraph-parent</artifactId>
    <version>1.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>ifcgraph-schema</artifactId>
  <description>The EXPRESS model, its reader and the bundled IFC editions.</description>

  <dependencies>
    <dependency>
      <groupId>org.ifcgraph</groupId>
      <artifactId>ifcgraph-test-fixtures</artifactId>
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
