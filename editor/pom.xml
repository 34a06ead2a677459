<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ifcgraph</groupId>
    <artifactId>ifcgraph-parent</artifactId>
    <version>1.3.0</version>
  </parent>

  <artifactId>ifcgraph-editor</artifactId>
  <description>Edits of IFC models from sheets, and exports of their parts.</description>

  <properties>
    <skipTests>${ifcgraph.pooled}</skipTests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ifcgraph</groupId>
      <artifactId>ifcgraph-importer</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ifcgraph</groupId>
      <artifactId>ifcgraph-resolver</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <!-- commons-csv needs this version. Without it here, a user's build could pick the older one of commons-compress. -->
    <dependency>
      <groupId>commons-io</groupId>
      <artifactId>commons-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ifcgraph</groupId>
      <artifactId>ifcgraph-validation</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ifcgraph</groupId>
      <artifactId>ifcgraph-diff</artifactId>
      <scope>test</scope>
    </dependency>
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
