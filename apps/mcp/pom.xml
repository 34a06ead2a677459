<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ifcgraph</groupId>
    <artifactId>ifcgraph-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>ifcgraph-mcp</artifactId>
  <description>Lets an assistant ask about the models in a graph, over the Model Context Protocol.</description>

  <properties>
    <skipTests>${ifcgraph.pooled}</skipTests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ifcgraph</groupId>
      <artifactId>ifcgraph-resolver</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ifcgraph</groupId>
      <artifactId>ifcgraph-geometry</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ifcgraph</groupId>
      <artifactId>ifcgraph-drawing</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ifcgraph</groupId>
      <artifactId>ifcgraph-ids</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ifcgraph</groupId>
      <artifactId>ifcgraph-diff</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ifcgraph</groupId>
      <artifactId>ifcgraph-validation</artifactId>
    </dependency>
    <dependency>
      <groupId>io.modelcontextprotocol.sdk</groupId>
      <artifactId>mcp-json-jackson2</artifactId>
      <version>2.2.0</version>
    </dependency>
    <!-- The driver's version. The SDK runs on it, and would else bring a release candidate. -->
    <dependency>
      <groupId>io.projectreactor</groupId>
      <artifactId>reactor-core</artifactId>
      <version>3.7.12</version>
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
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
