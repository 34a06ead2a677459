package org.ifcgraph.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.Jvm;
import org.ifcgraph.fixtures.TestNeo4j;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;

/** A program that has the importer, and not the library that knows the shortcuts. */
class WithoutRulesTest {
    @Test
    void enrichSaysWhatToAddAndWritesNothing() throws IOException {
        String classPath = Stream.of(Jvm.CLASS_PATH.split(File.pathSeparator))
                .filter(entry -> !Path.of(entry).startsWith(Fixtures.root().resolve("core/objects")))
                .collect(Collectors.joining(File.pathSeparator));

        Process program = Jvm.of(List.of("-cp", classPath), Program.class.getName(), TestNeo4j.uri(), Fixtures.sample())
                .start();

        assertThat(new String(program.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("IfcGraphException", "ifcgraph-objects");
        assertThat(Imports.single("MATCH (n) WHERE $model IN [n.model, n.name] RETURN count(n)", "ruleless"))
                .isEqualTo(0L);
    }

    static final class Program {
        private Program() {}

        public static void main(String[] arguments) {
            try (Driver driver = GraphDatabase.driver(
                    arguments[0], Config.builder().withTelemetryDisabled(true).build())) {
                IfcImporter.of(Graph.of(driver))
                        .load(
                                Path.of(arguments[1]),
                                ImportOptions.defaults().withModel("ruleless").withEnrich(true));
            }
        }
    }
}
