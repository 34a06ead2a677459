package org.ifcgraph.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ifcgraph.importer.Imports.IMPORTER;
import static org.ifcgraph.importer.Imports.OPTIONS;
import static org.ifcgraph.importer.Imports.assertExportMatches;
import static org.ifcgraph.importer.Imports.load;
import static org.ifcgraph.importer.Imports.single;
import static org.ifcgraph.importer.Imports.value;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ifcgraph.fixtures.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class QuirksTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    static List<String> quirks() throws IOException {
        return Files.readAllLines(Fixtures.ifc("quirks/expected.jsonl"));
    }

    @ParameterizedTest
    @MethodSource("quirks")
    void anOddFileGivesItsValueAndExportsWhole(String line, @TempDir Path scratch) throws IOException {
        JsonNode quirk = JSON.readTree(line);
        Path file = Fixtures.ifc("quirks/" + quirk.get("file").asText());

        ImportReport report = IMPORTER.load(file);

        assertThat(JSON.writeValueAsString(value(
                        report.model(),
                        quirk.get("stepId").asLong(),
                        quirk.get("expression").asText())))
                .isEqualTo(quirk.get("value").toString());
        assertThat(report.warnings().isEmpty()).isNotEqualTo(quirk.get("warns").asBoolean());
        assertExportMatches(report.model(), file, scratch);
    }

    @Test
    void manyFaultsOfOneKindTakeOneLine() {
        ImportReport report = load(
                "many",
                IntStream.rangeClosed(1, 500)
                        .mapToObj("#%d=IFCVERTEXPOINT(#9999);"::formatted)
                        .collect(Collectors.joining("\n")));

        assertThat(report.warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.toString())
                    .startsWith("dangling reference (500 times), first at line 8, #1: ")
                    .doesNotContain("\n");
            assertThat(warning.occurrences()).hasSize(500);
        });
    }

    @Test
    void aRepeatedIdNamesBothLinesAndTheEarlierOneLeavesNothing() {
        ImportReport report =
                load("repeated", "#1=IFCVERTEXPOINT(#2);\n#2=IFCCARTESIANPOINT((0.,0.));\n#1=IFCVERTEX();");

        assertThat(report.warnings()).singleElement().asString().contains("line 10, #1", "line 8");
        assertThat(List.of(report.instances(), report.forwardEdges())).containsExactly(2L, 0L);
    }

    @Test
    void strictRefusesAFileWithAWarningAndWritesNothing() {
        assertThatThrownBy(() -> IMPORTER.load(
                        Fixtures.ifc("quirks/dangling-reference.ifc"),
                        OPTIONS.withStrict(true).withModel("strict")))
                .hasMessageContainingAll("dangling-reference.ifc", "line 9, #2", "#99");
        assertThat(single("MATCH (n) WHERE $model IN [n.model, n.name] RETURN count(n)", "strict"))
                .isEqualTo(0L);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1.,0.,1.|IFC4X3_ADD2", "1.,0.,1.,1.,1.|IFC4X3"})
    void aFileThatFitsASiblingEditionIsReadWithIt(String last, String edition) {
        byte[] file = Fixtures.file("IFC4X3", "#1=IFCMAPCONVERSION($,$,0.,0.,0.," + last + ");")
                .getBytes(UTF_8);

        assertThat(load("sibling " + edition, file, OPTIONS).edition()).contains(edition);
    }

    @Test
    void aNamedEditionOverridesTheHeader() {
        assertThat(load("override", Fixtures.file("NONSENSE", "").getBytes(UTF_8), OPTIONS.withSchema("ifc4_add1"))
                        .edition())
                .contains("IFC4_ADD1");
    }
}
