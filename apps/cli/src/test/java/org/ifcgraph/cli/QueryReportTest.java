package org.ifcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.ifcgraph.fixtures.Fixtures;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QueryReportTest {
    private static final String MODEL = "for-query-report";

    @TempDir
    Path folder;

    @BeforeAll
    static void importTheStudio() {
        Ran.onServer("import", Fixtures.ifc("studio.ifc"), "--model", MODEL, "--replace")
                .succeeded();
    }

    @AfterAll
    static void dropIt() {
        Ran.onServer("drop", MODEL).succeeded();
    }

    private Ran query(String statement, String... reports) {
        return Ran.onServer(Stream.concat(
                        Stream.of("query", statement, "--model", MODEL),
                        Stream.of(reports).map(name -> "--report=" + folder.resolve(name)))
                .toArray());
    }

    @Test
    void eachRowIsAFindingWithItsOtherColumnsAsDetails() throws IOException {
        Ran ran = query(
                        "MATCH (d:IfcDoor {model: $model, Name: 'Archive door'}) RETURN d, d.Name AS Name, 0.1 + 0.2 AS gap, 'Too narrow' AS topic",
                        "a.json",
                        "a.bcf",
                        "a.xlsx",
                        "a.html")
                .succeeded();

        assertThat(ran.out()).contains("Too narrow");
        assertThat(new ObjectMapper().readTree(folder.resolve("a.json").toFile()))
                .isEqualTo(new ObjectMapper().readTree("""
                [{"model": "for-query-report", "stepId": 364, "GlobalId": "0KA3Mmle0dVsI9fP8uq0Ti", "ifcType": "IfcDoor", "Name": "Archive door",
                  "storey": "Ground", "gap": 0.30000000000000004, "topic": "Too narrow"}]"""));
        assertThat(Archives.text(folder.resolve("a.bcf")))
                .contains(
                        "<Title>Too narrow</Title>", "gap: 0.3.", "IfcGuid=\"0KA3Mmle0dVsI9fP8uq0Ti\"", "snapshot.png");
        assertThat(Archives.text(folder.resolve("a.xlsx"))).contains("Archive door");
        assertThat(Files.readString(folder.resolve("a.html")))
                .contains(">Lobby</text>")
                .doesNotContain("0.30000000000000004");
    }

    @Test
    void theColumnsModelAndStepIdNameAnInstanceThatNeedsNoShape() throws IOException {
        query(
                        "MATCH (p:IfcCartesianPoint {model: $model}) RETURN p.model AS model, p.stepId AS stepId LIMIT 1",
                        "a.json",
                        "a.bcfzip",
                        "a.html")
                .succeeded();

        assertThat(Files.readString(folder.resolve("a.json")))
                .contains("\"GlobalId\":null,\"ifcType\":\"IfcCartesianPoint\"");
    }

    @Test
    void aStatementThatReturnsNoInstanceIsExplainedAndNoRowsGiveAnEmptyReport() {
        Ran ran = query("RETURN 1", "a.bcf");
        assertThat(ran.code()).isEqualTo(Main.FAILED);
        assertThat(ran.err()).contains("returns no IFC instance");
        query("MATCH (r:IfcRamp {model: $model}) RETURN r", "a.json", "a.html").succeeded();

        assertThat(folder.resolve("a.bcf")).doesNotExist();
        assertThat(folder.resolve("a.json")).hasContent("[]");
    }
}
