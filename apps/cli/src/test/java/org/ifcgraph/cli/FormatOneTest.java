package org.ifcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ifcgraph.cli.Ran.onServer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.TestNeo4j;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A graph as the first release stored it. The fixture never changes, and every later release must pass this test. */
class FormatOneTest {
    @BeforeAll
    static void storeTheGraph() throws IOException {
        for (String statement : Files.readString(fixture("graph.cypher")).split(";\n")) {
            TestNeo4j.driver().executableQuery(statement).execute();
        }
    }

    private static Path fixture(String name) {
        return Fixtures.root().resolve("src-test-fixtures/format-1").resolve(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"format-1", "format-1-own-schema"})
    void itExportsWhole(String model) throws IOException {
        assertThat(onServer("export", model).succeeded().out()).isEqualTo(Files.readString(fixture(model + ".ifc")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            format-1            | 3  | CoordList[2]                        | 2.0 3.0
            format-1            | 4  | InnerCoordIndices[2,4]              | 7
            format-1            | 5  | Segments[2,2]                       | 3
            format-1            | 8  | Trim1                               | #1 0.5
            format-1            | 9  | ControlPointsList[2]                | #2 #1
            format-1            | 12 | Pixel                               | 0FF 000
            format-1            | 26 | RowCells\\IfcSimpleValue            | 2.5 2.5 3 true UNKNOWN
            format-1            | 30 | IsDefinedBy['First'].RelatingPropertyDefinition.HasProperties['Integer'].NominalValue\\ | IfcInteger
            format-1            | 41 | Points[3]                           | #2
            format-1-own-schema | 1  | Holder.Label                        | outer
            """)
    void itResolves(String model, String root, String path, String values) {
        String csv = onServer("resolve", path, "--from", root, "--model", model, "--format=csv")
                .succeeded()
                .out();

        assertThat(csv.lines().skip(1).map(line -> line.substring(line.lastIndexOf(',') + 1)))
                .containsExactly(values.split(" "));
    }
}
