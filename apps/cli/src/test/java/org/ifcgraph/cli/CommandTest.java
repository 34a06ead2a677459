package org.ifcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ifcgraph.cli.Ran.onServer;
import static org.ifcgraph.cli.Ran.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.Slow;
import org.ifcgraph.fixtures.TestNeo4j;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandTest {
    @TempDir
    Path folder;

    @BeforeAll
    static void importTheSample() {
        onServer("import", Fixtures.sample(), "--replace").succeeded();
    }

    @Test
    void resolveGivesOneObjectForEachRootEmptyOnesIncluded() throws IOException {
        JsonNode rows = onServer(
                        "resolve",
                        "--format",
                        "json",
                        "\\IfcWall.HasOpenings.RelatedOpeningElement.HasFillings[1].RelatedBuildingElement\\IfcDoor",
                        "--model",
                        "sample")
                .succeeded()
                .json();
        JsonNode width = onServer(
                        "resolve",
                        "OverallWidth",
                        "--from",
                        "#131",
                        "--from",
                        "20zy6ddXjSrAlPJZw8pFBA",
                        "--model=sample",
                        "--format=json")
                .json();

        assertThat(rows)
                .extracting(row -> row.get("values").toString())
                .containsExactly(
                        "[{\"type\":\"IfcDoor\",\"stepId\":130}]", "[{\"type\":\"IfcDoor\",\"stepId\":131}]", "[]");
        assertThat(width.get(0))
                .hasToString(
                        "{\"model\":\"sample\",\"stepId\":130,\"ifcType\":\"IfcDoor\",\"GlobalId\":\"20zy6ddXjSrAlPJZw8pFBA\","
                                + "\"values\":[{\"type\":\"IfcPositiveLengthMeasure\",\"value\":1200.0}]}");
        assertThat(width).hasSize(2);
    }

    @Test
    void whatCompilePrintsRunsAsItIs() throws IOException {
        JsonNode compiled = run(
                        "compile",
                        "\\IfcDoor.Name['Plant room door']",
                        "--schema",
                        "IFC4",
                        "--model",
                        "sample",
                        "--format",
                        "json")
                .succeeded()
                .json()
                .get(0);
        List<Object> command =
                new ArrayList<>(List.of("query", compiled.get("cypher").asText(), "--format=json"));
        compiled.get("parameters")
                .properties()
                .forEach(parameter -> command.add("-P" + parameter.getKey() + "=" + parameter.getValue()));

        assertThat(onServer(command.toArray()).succeeded().json().findValuesAsText("value"))
                .containsExactly("Plant room door");
    }

    @Test
    void queryOnlyReadsUnlessAsked() throws IOException {
        onServer("query", "CREATE (:Note)").failed(1, "--write");
        onServer("query", "MATCH (n RETURN n").failed(1, "Invalid input");

        assertThat(onServer(
                                "query",
                                "CREATE (n:Note {n: $n, s: $s}) RETURN n.n + 1 AS n, n.s AS s",
                                "-P",
                                "n=41",
                                "-P",
                                "s=007",
                                "--write",
                                "--format=json")
                        .json())
                .hasToString("[{\"n\":42,\"s\":\"007\"}]");
    }

    @Test
    void csvCannotStartAFormula() {
        assertThat(onServer("query", "RETURN '=1+1' AS `@a`, -1 AS b, 'x,\"y\"' AS c, ' -2' AS d", "--format=csv")
                        .out())
                .isEqualTo("'@a,b,c,d\n'=1+1,-1,\"x,\"\"y\"\"\",' -2\n");
    }

    @Test
    void aTableAlignsWideScriptsAndFitsATerminal() {
        String query = "UNWIND ['壁壁', 'a\\nb', 'abcdefghijklmnopqrstuvwxyz'] AS text RETURN text, 1 AS n";

        assertThat(onServer("query", query).out().lines())
                .contains("壁壁" + " ".repeat(24) + "1", "a\\nb" + " ".repeat(24) + "1");
        assertThat(Ran.in(Map.of(), 20, "query", query, "-a", TestNeo4j.uri()).out())
                .contains("abcdefghijklmnop…  1");
        assertThat(Ran.in(Map.of(), 24, "query", "RETURN 'a' AS firstColumn, 2 AS secondColumn", "-a", TestNeo4j.uri())
                        .out())
                .isEqualTo("firstColumn   a\nsecondColumn  2\n\n");
    }

    @Test
    void checkExitsWithThreeOnAFailure() throws IOException {
        Path narrow = Files.writeString(
                folder.resolve("narrow.ifc"),
                Files.readString(Fixtures.sample()).replace("(850.)", "(1000.)"));
        onServer("import", narrow).succeeded();

        Ran check = onServer("check", "--model", "narrow", "--format", "json");

        assertThat(check.code()).isEqualTo(3);
        assertThat(check.json())
                .filteredOn(row -> row.get("status").asText().equals("FAIL"))
                .extracting(row -> row.get("stepId").asInt())
                .containsExactly(131);
        onServer("drop", "narrow").succeeded();
    }

    @Test
    void aBatchReportsEachFileAndABadOneFailsAlone() throws IOException {
        Path report = folder.resolve("report.json");

        Ran ran = run(
                "import",
                Fixtures.ifc("quirks/duplicate-id.ifc"),
                folder.resolve("gone.ifc"),
                "--dry-run",
                "--report",
                report,
                "--format=json",
                "--store",
                folder.resolve("none"));

        ran.failed(1, "warning: ", "repeated id at line 10, #2", "gone.ifc: no such file");
        assertThat(ran.json().findValuesAsText("status")).containsExactly("CHECKED", "FAILED");
        assertThat(new ObjectMapper()
                        .readTree(report.toFile())
                        .at("/0/warnings/0/occurrences/0/line")
                        .asInt())
                .isEqualTo(10);
        assertThat(folder.resolve("none")).doesNotExist();
    }

    @Test
    void progressIsABarOnATerminalAndLinesElsewhere() {
        assertThat(Ran.in(Map.of(), 80, "import", Fixtures.sample(), "--dry-run", "--format=json")
                        .err())
                .contains("\r", "####] 100% sample: checking")
                .doesNotContain("\n");
        assertThat(run("import", Fixtures.sample(), "--dry-run").err().lines())
                .containsExactly("sample: reading", "sample: checking");
    }

    @Test
    void anExportedZipImportsAgain() throws IOException {
        onServer("export", "sample", "-o", folder.resolve("copy.ifczip")).succeeded();

        assertThat(run("import", folder, "--dry-run", "--strict", "--format=json")
                        .succeeded()
                        .json()
                        .at("/0/instances")
                        .asLong())
                .isEqualTo(Graph.of(TestNeo4j.driver()).model("sample").instances());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            1 | Did you mean IfcWall?  | resolve \\IfcWal.Name
            1 | needs roots            | resolve Name
            1 | no instance '99999'    | resolve Name --from 99999
            1 | no model named 'x'     | resolve \\IfcWall --model x
            1 | is an IfcDoor          | resolve --reference 130 --model sample
            1 | no model named 'x'     | export x
            1 | no model named 'x'     | drop x
            1 | Unknown schema 'IFC9'  | compile \\IfcWall --schema IFC9
            1 | spatial-tree           | query @spatial-tre
            2 | PATH or --reference    | resolve
            2 | --schema               | compile \\IfcWall
            2 | Unknown encoding       | import a.ifc --encoding nonsense
            2 | --model names one      | import a.ifc b.ifc --model x
            2 | not both               | models --store x -a localhost
            2 | resolve                | reslove
            """)
    void aMistakeGetsAShortMessageAndItsExitCode(int code, String message, String command) {
        Ran ran = onServer((Object[]) command.split(" "));

        ran.failed(code, message);
        assertThat(ran.out()).isEmpty();
    }

    @Test
    void anUnreachableServerIsNamedAtOnce() throws IOException {
        int port;
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = socket.getLocalPort();
        }

        run("import", Fixtures.sample(), "-a", "bolt://127.0.0.1:" + port)
                .failed(1, "127.0.0.1:" + port, "cannot reach");
    }

    @Test
    void aFlagBeatsTheEnvironment() {
        assertThat(onServer("models", "--store", folder, "--format=json").out()).isEqualTo("[]\n");
    }

    @Test
    void aClosedPipeEndsTheCommandQuietly() throws IOException {
        Process process = Ran.jvm(
                        Main.class.getName(), "query", "UNWIND range(1, 200000) AS n RETURN n", "-a", TestNeo4j.uri())
                .redirectErrorStream(false)
                .redirectError(folder.resolve("err").toFile())
                .start();
        process.getInputStream().close();

        assertThat(process.onExit().join().exitValue()).isZero();
        assertThat(Files.readAllLines(folder.resolve("err"))).allMatch(line -> line.contains("Picked up "));
    }

    @Test
    @Slow
    void pastALimitTheRefusalNeedsNoMoreThanASmallHeap() throws IOException {
        Files.writeString(folder.resolve("string.ifc"), Fixtures.file("IFC4", "#1=A('" + "x".repeat(70 << 20) + "');"));
        Files.writeString(
                folder.resolve("list.ifc"), Fixtures.file("IFC4", "#1=A((" + "1.,".repeat(20_000_000) + "1.));"));

        Ran.finish(Ran.jvm(Main.class.getName(), "import", folder, "--dry-run"))
                .failed(1, "bytes in a string is past the limit", "values in one record is past the limit");
    }
}
