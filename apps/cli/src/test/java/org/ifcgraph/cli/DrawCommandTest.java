package org.ifcgraph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ifcgraph.fixtures.Fixtures;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DrawCommandTest {
    private static final Path STUDIO = Fixtures.ifc("studio.ifc");
    private static final String MODEL = "drawn";

    @TempDir
    Path folder;

    @BeforeAll
    static void importTheStudio() {
        Ran.onServer("import", STUDIO, "--model", MODEL, "--replace", "--enrich", "--shapes")
                .succeeded();
    }

    @AfterAll
    static void dropIt() {
        Ran.onServer("drop", MODEL).succeeded();
    }

    private Ran draw(Object... more) {
        return Ran.onServer(
                Stream.concat(Stream.of("draw", "--storey", "Ground", "-o", folder.resolve("a.svg")), Stream.of(more))
                        .toArray());
    }

    private String plan() throws IOException {
        return Files.readString(folder.resolve("a.svg"));
    }

    /** A file is put into a store of its own for the statement, so this is also a local store. */
    @Test
    void aFileAndAServerGiveTheSamePlan() throws IOException {
        List<String> plans = new ArrayList<>();
        for (String source :
                List.of("--model=" + MODEL, "--file=" + Files.copy(STUDIO, folder.resolve(MODEL + ".ifc")))) {
            draw(
                            source,
                            "--highlight",
                            "MATCH (d:IfcDoor {model: $model})-[:opensTo]->() WHERE d.OverallWidth < $w RETURN d",
                            "-P",
                            "w=0.85",
                            "--colour-by",
                            "Pset_DoorCommon.FireRating",
                            "--route",
                            "Plant room",
                            "Entrance")
                    .succeeded();
            plans.add(plan());
        }
        assertThat(plans.get(0))
                .isEqualTo(plans.get(1))
                .containsOnlyOnce("class=\"highlight\"")
                .contains("<g class=\"highlight\" data-globalid=\"0KA3Mmle0dVsI9fP8uq0Ti\"", ">EI60<", ">Route from ");
    }

    @Test
    void aStatementThatWritesIsRefused() {
        draw("--model", MODEL, "--highlight", "MATCH (d:IfcDoor {model: $model}) SET d.drawn = true RETURN d")
                .failed(1, "only reads");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aStatementThatReturnsNoNodeGetsAWarning() {
        assertThat(draw("--model", MODEL, "--highlight", "RETURN 1").succeeded().err())
                .contains("Nothing is highlighted");
    }

    @Test
    void withNoRouteThePlanIsWrittenAndTheExitCodeIsThree() throws IOException {
        Path house = Fixtures.root().resolve("src-test-fixtures/shapes/house.ifc");
        draw("--file", house.resolveSibling("services.ifc"), house, "--route", "Office", "Shaft")
                .failed(3, "with no route");
        assertThat(plan()).contains(">Office<").doesNotContain(">Route from ");
        draw("--file", house, "--route", "Office", "Garage").failed(1, "no space or element", "Garage");
    }

    @Test
    void wrongUsageIsRefused() {
        Ran.run("draw", "--file", STUDIO, "-o", folder.resolve("a.pdf")).failed(2, ".svg, .png, .html or .glb");
        Ran.run("draw", "--file", STUDIO, "-o", folder.resolve("a.png")).failed(1, "'Ground', 'First'");
        draw("--file", STUDIO, "--model", MODEL).failed(2, "not both");
        draw("--file", STUDIO, "--route", "Lobby").failed(2, "--route");
    }

    @Test
    void noPlansLeavesThePicturesOut() throws IOException {
        Path rules = Fixtures.root().resolve("src-test-fixtures/ids/sample.ids");
        Path report = folder.resolve("a.html");
        Ran.onServer("ids", rules, "--model", MODEL, "--report", report).failed(3, "");
        assertThat(report).content(UTF_8).contains("aria-label=\"Plan\"");
        Ran.onServer("ids", rules, "--model", MODEL, "--report", report, "--no-plans")
                .failed(3, "");
        assertThat(report).content(UTF_8).contains("Corridor door").doesNotContain("<svg");
    }

    @Test
    void aSelectionLimitsWhatIsColoured() throws IOException {
        draw("--model", MODEL, "--colour-by", "Name", "--of", "IfcDoor").succeeded();
        assertThat(plan()).contains(">Entrance<").doesNotContain(">South wall<");
        draw("--model", MODEL, "--of", "IfcDoor").failed(2, "give --colour-by too");
    }
}
