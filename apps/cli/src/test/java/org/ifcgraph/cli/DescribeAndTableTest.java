package org.ifcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.ifcgraph.fixtures.Fixtures;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DescribeAndTableTest {
    private static final String MODEL = "--model=described";

    @TempDir
    Path folder;

    @BeforeAll
    static void importTheSample() {
        Ran.onServer("import", Fixtures.sample(), MODEL, "--replace").succeeded();
    }

    @Test
    void describeTellsTheEditionUnitsTreeAndElements() throws IOException {
        JsonNode model = Ran.onServer("describe", MODEL, "--format=json")
                .succeeded()
                .json()
                .get(0);

        assertThat(model.get("edition").asText()).isEqualTo("IFC4_ADD2_TC1");
        assertThat(model.at("/units/LENGTHUNIT").asText()).isEqualTo("mm");
        assertThat(model.get("tree").findValuesAsText("Name"))
                .containsSubsequence("Ground floor", "Lobby", "First floor");
        assertThat(model.at("/elements/IfcWall").asInt()).isEqualTo(3);
        assertThat(Ran.onServer("describe", MODEL, "--format=csv").succeeded().out())
                .contains("described,elements,IfcDoor,,,2");
        Ran.onServer("describe", MODEL, "--of=IfcDor").failed(Main.FAILED, "Did you mean IfcDoor?");
    }

    @Test
    void describeOfATypeGivesKeysForTableAndCypher() throws IOException {
        JsonNode length = Ran.onServer("describe", MODEL, "--of=ifcwall", "--format=json")
                .succeeded()
                .json()
                .valueStream()
                .filter(row -> row.get("key").asText().endsWith(".Length"))
                .findFirst()
                .orElseThrow();

        assertThat(length.toString())
                .contains(
                        "\"column\":\"Qto_WallBaseQuantities.Length\",\"objects\":3,\"unit\":\"mm\",\"examples\":[8000.0,5000.0]")
                .contains("\"cypher\":\"`Qto_WallBaseQuantities.Length`\"");
    }

    @Test
    void aFilesEndingPicksItsFormat() {
        Ran.onServer("table", MODEL, "--of=IfcDoor", "OverallWidth", "--si", "-o", folder.resolve("a b.CSV"))
                .succeeded();
        Ran.onServer("table", MODEL, "--of=IfcDoor", "OverallWidth", "--si", "-o", folder.resolve("a.json"))
                .succeeded();

        assertThat(folder.resolve("a b.CSV")).content().contains(",IfcDoor,").contains(",1.2");
        assertThat(folder.resolve("a.json")).content().contains("\"OverallWidth\":0.9");
        Ran.onServer("table", MODEL, "--of=IfcDoor", "-o", folder.resolve("a.xls"))
                .failed(Main.USAGE, ".xlsx");
    }

    @Test
    void aQueryOnTheShortcutsSaysToEnrich() {
        Ran.onServer("query", "@quantities", MODEL).failed(Main.FAILED, "ifcgraph enrich");
    }

    @Test
    void tableAndShapesTakeEveryFormOfSelection() throws IOException {
        String south = "--of=MATCH (w:IfcWall) WHERE w.Name STARTS WITH $start RETURN w";
        for (String command : List.of("table", "shapes")) {
            assertThat(Ran.onServer(command, MODEL, south, "-Pstart=South", "--format=json")
                            .succeeded()
                            .json()
                            .findValuesAsText("Name"))
                    .containsExactly("South wall");
            assertThat(Ran.onServer(command, MODEL, "--of=IfcWall,IfcDoor", "--format=json")
                            .succeeded()
                            .json()
                            .findValuesAsText("ifcType"))
                    .containsOnly(
                            command.equals("table") ? new String[] {"IfcWall", "IfcDoor"} : new String[] {"IfcWall"});
            // None of the unclassified elements has a shape.
            Ran unclassified = Ran.onServer(command, MODEL, "--of=@unclassified-elements", "--format=json")
                    .succeeded();
            assertThat(unclassified.json()).hasSize(command.equals("table") ? 6 : 0);
            assertThat(unclassified.json().isEmpty())
                    .isEqualTo(unclassified.err().contains("selected"));
            assertThat(Ran.onServer(command, MODEL, "--of=IfcPump,IfcFan")
                            .succeeded()
                            .err())
                    .contains("has no IfcPump or IfcFan");
            Ran.onServer(command, MODEL, "--of=MATCH (w:IfcWall) DETACH DELETE w")
                    .failed(Main.FAILED, "may only read");
        }
    }
}
