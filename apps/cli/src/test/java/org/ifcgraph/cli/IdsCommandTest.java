package org.ifcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.TestNeo4j;
import org.ifcgraph.ids.Failure;
import org.ifcgraph.ids.Ids;
import org.ifcgraph.importer.IfcFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IdsCommandTest {
    private static final Path RULES = Fixtures.root().resolve("src-test-fixtures/ids/sample.ids");

    @TempDir
    Path folder;

    @BeforeAll
    static void importTheSample() {
        Ran.onServer("import", Fixtures.sample(), "--model", "for-ids", "--replace")
                .succeeded();
    }

    @AfterAll
    static void dropIt() {
        Ran.onServer("drop", "for-ids").succeeded();
    }

    @Test
    void aFileIsCheckedAsTheManualShowsAndLeavesNoStore() throws IOException {
        Ran ran = Ran.run("ids", RULES, "--file", Fixtures.sample(), "--store", folder.resolve("store"));
        assertThat(ran.code()).isEqualTo(3);
        assertThat(Files.readString(Fixtures.root().resolve("docs/ids.md"))).contains("```text\n" + ran.out() + "```");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aStoredModelGivesJsonAndEveryReport() throws IOException {
        List<Object> arguments = new ArrayList<>(List.of("ids", RULES, "--model", "for-ids", "--format", "json"));
        List<Path> reports = Stream.of("a.json", "a.HTML", "a.bcf", "a.xml")
                .map(folder::resolve)
                .toList();
        reports.forEach(report -> arguments.add("--report=" + report));
        Ran ran = Ran.onServer(arguments.toArray());
        assertThat(ran.code()).isEqualTo(3);
        assertThat(reports).allMatch(Files::exists);
        assertThat(reports.get(0)).hasContent(ran.out());
        assertThat(ran.json().findValuesAsText("status")).containsExactly("FAIL", "FAIL", "PASS", "PASS");
        JsonNode doors = ran.json().get(0);
        assertThat(Stream.of(
                                "model",
                                "applicable",
                                "failed",
                                "failures/0/stepId",
                                "failures/0/Name",
                                "failures/0/actual")
                        .map(field -> doors.at("/" + field).asText()))
                .containsExactly("for-ids", "2", "1", "130", "Entrance door", "EI30");
    }

    @Test
    void aStoredModelGivesWhatItsFileGivesOverBoltAndOnTheEngine() {
        Graph bolt = Graph.of(TestNeo4j.driver());
        Graph engine = TestNeo4j.isHarness() ? new EngineGraph(TestNeo4j.embedded()) : bolt;
        // Nothing meets these, so each failure shows what a facet has read.
        Ids ids = Ids.parse("all", """
                <ids xmlns="http://standards.buildingsmart.org/IDS" xmlns:xs="http://www.w3.org/2001/XMLSchema">
                <info><title/></info><specifications><specification name="" ifcVersion="IFC4">
                <applicability><attribute><name><simpleValue>Name</simpleValue></name></attribute></applicability>
                <requirements>
                <entity><name>ANY</name><predefinedType>NONE</predefinedType></entity>
                <partOf><entity><name>NONE</name></entity></partOf>
                <classification><system>NONE</system></classification>
                <attribute><name><simpleValue>OverallHeight</simpleValue></name><value>NONE</value></attribute>
                <attribute><name><simpleValue>ObjectPlacement</simpleValue></name><value>NONE</value></attribute>
                <property><propertySet>ANY</propertySet><baseName>ANY</baseName><value>NONE</value></property>
                <material><value>NONE</value></material>
                </requirements></specification></specifications></ids>
                """.replace("ANY", "<xs:restriction/>")
                .replace("NONE", "<xs:restriction><xs:length value='0'/></xs:restriction>"));
        List<Failure> expected =
                ids.check(IfcFile.read(Fixtures.sample())).get(0).failures();
        assertThat(expected.stream().flatMap(failure -> failure.actual().stream()))
                .contains("REI120", "1.2 m");
        for (Graph graph : List.of(bolt, engine)) {
            assertThat(ids.check(ModelSource.of(graph, "for-ids")).get(0).failures())
                    .isEqualTo(expected);
        }
    }

    @Test
    void filesOfOneNameStayApartAndAPassExitsWithZero() throws IOException {
        Path rules = Files.writeString(
                folder.resolve("a.ids"),
                Files.readString(RULES)
                        .replace("EI(", "EI(30|")
                        .replace(
                                "<property dataType=\"IFCAREA",
                                "<property cardinality=\"optional\" dataType=\"IFCAREA"));
        Path copy = Files.copy(Fixtures.sample(), folder.resolve("sample.ifc"));
        List<String> rows = Ran.run("ids", rules, "--file", Fixtures.sample(), copy, "--format", "csv")
                .succeeded()
                .out()
                .lines()
                .toList();
        assertThat(rows).hasSize(9);
        assertThat(rows.get(1)).startsWith("sample,Doors resist fire for an hour,PASS,2,0,");
        assertThat(rows.get(5)).startsWith(copy + ",Doors");
    }

    @Test
    void badRulesOrOptionsLeaveFilesAlone() throws IOException {
        Path report = Files.writeString(folder.resolve("a.xml"), "old");
        Path bad = Files.writeString(
                folder.resolve("bad.ids"), Files.readString(RULES).replace("IFCRAMP", "IFCRAMPS"));
        Ran.run("ids", bad, "--file", Fixtures.sample(), "--report", report)
                .failed(1, "bad.ids, line 48", "Ramps have a material");
        Ran.run("ids", report, "--file", Fixtures.sample(), "--report", report).failed(1, "--report");
        Ran.run("ids", RULES, "--report", folder.resolve("a.pdf"))
                .failed(2, ".html, .bcf, .bcfzip, .xlsx, .xml or .json");
        Ran.run("ids", RULES, "--report", folder.resolve("none/a.html")).failed(1, "a.html");
        Ran.run("ids", RULES, "--model", "a", "--file", "b").failed(2, "not both");
        assertThat(report).hasContent("old");
    }
}
