package org.ifcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.ifcgraph.fixtures.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands clash, trace, isolate and validate. Their rules are tested in their own modules. */
class CoordinationCommandsTest {
    private static final Path FRAME = Fixtures.root().resolve("src-test-fixtures/clash/frame.ifc");
    private static final Path FIT_OUT = FRAME.resolveSibling("fit-out.ifc");
    private static final Path HEATING = Fixtures.root().resolve("src-test-fixtures/network/heating-shapes-only.ifc");

    @TempDir
    Path folder;

    private List<String> topics(String archive) throws IOException {
        try (ZipFile zip = new ZipFile(folder.resolve(archive).toFile())) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith("markup.bcf") || name.endsWith(".png"))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void clashesExitWithThreeAndKeepTheirTopicsFromRunToRun() throws IOException {
        Ran first =
                Ran.run("clash", "--file", FRAME, FIT_OUT, "--format=json", "--report", folder.resolve("first.bcf"));
        Ran.run("clash", "--file", FIT_OUT, FRAME, "--report", folder.resolve("second.bcf"))
                .failed(3, "8 clashes in 8 groups among 30 elements.");

        assertThat(first.code()).isEqualTo(3);
        assertThat(first.json().findValuesAsText("aModel")).hasSize(8).containsOnly("frame");
        assertThat(topics("first.bcf")).hasSize(16).isEqualTo(topics("second.bcf"));
        Ran.run("clash", "--file", FRAME, "--tolerance", "-1").failed(1, "not negative");
        Ran.run("clash", "--file", FRAME, "--of", "IfcDoor").failed(1, "IfcDoor");
    }

    @Test
    void aStatementLeavesPairsOutAndAnApprovedClashIsNotOpen() throws IOException {
        Ran.onServer("import", FRAME, "--model", "cli-frame", "--replace").succeeded();
        String pair =
                "MATCH (a:IfcElementAssembly {model: 'cli-frame'}), (b:IfcColumn {model: 'cli-frame'}) RETURN a, b";

        assertThat(Ran.onServer("clash", "--model", "cli-frame", "--ignore", pair)
                        .succeeded()
                        .err())
                .contains("No clashes among 16 elements.");
        Ran.onServer("clash", "--model", "cli-frame", "--ignore", "RETURN 1").failed(1, "two nodes");
        Ran.onServer("clash", "--model", "cli-frame", "--record", "cli").failed(3, "1 clash");
        Ran.onServer("query", "--write", "MATCH (c:IfcClash {record: 'cli'}) SET c.status = 'APPROVED'")
                .succeeded();
        assertThat(Ran.onServer("clash", "--model", "cli-frame", "--record", "cli", "--format=json")
                        .succeeded()
                        .json()
                        .findValuesAsText("status"))
                .containsExactly("APPROVED");
        Ran.onServer("query", "--write", "MATCH (c:IfcClash {record: 'cli'}) DELETE c")
                .succeeded();
        Ran.onServer("drop", "cli-frame").succeeded();
    }

    @Test
    void isolateNamesTheValvesAndMarksTheRoom() throws IOException {
        Path page = folder.resolve("isolate.html");

        JsonNode rows = Ran.run("isolate", "Radiator A", "--file", HEATING, "--format=json", "--report", page)
                .succeeded()
                .json();

        assertThat(rows.findValuesAsText("Name")).containsExactly("Supply valve A", "Return valve A", "Radiator A");
        assertThat(page).content().contains("Affected room", "Room A");
        assertThat(Ran.run("trace", "--file", HEATING, "--source", "IfcValve", "--format=json")
                        .succeeded()
                        .json()
                        .get(0)
                        .get("sources"))
                .hasSize(6);
        assertThat(Ran.run("trace", "Drain", "--file", HEATING).succeeded().err())
                .contains("is joined to nothing");
        Ran.run("trace", "Room A", "--file", HEATING).failed(1, "not part of a pipe, duct or cable network");
    }

    @Test
    void validateGroupsByRuleAndTakesADamagedFile() throws IOException {
        String text = Files.readString(HEATING);
        Path broken = Files.writeString(
                folder.resolve("broken.ifc"),
                text.replace("'0heating", "'9heating").substring(0, text.indexOf("#385=") + 20));
        Map<String, String> noCache = Map.of("XDG_CACHE_HOME", folder.toString());

        Ran summary = Ran.in(noCache, 0, "validate", "--file", broken, "--report", folder.resolve("faults.xlsx"));

        summary.failed(3, "where rules of IFC4_ADD2_TC1 were not checked");
        assertThat(summary.out())
                .contains("IfcRoot.GlobalId (ATTRIBUTE)", "must start with 0, 1, 2 or 3", "file cut off (SYNTAX)");
        assertThat(folder.resolve("faults.xlsx")).isNotEmptyFile();
        assertThat(Ran.in(noCache, 0, "validate", "--file", HEATING).succeeded().out())
                .contains("no violations", "without the where rules");
        Ran.run("validate", "--file", HEATING, "--rules", folder.resolve("none"))
                .failed(1, "no such EXPRESS file");
    }
}
