package org.ifcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.geom.Rectangle2D;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ifcgraph.fixtures.Fixtures;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page of {@code draw}, and the plans in a report, in a real browser. */
class DrawnPagesTest {
    private static final String NAME = "</script><img src=x onerror=alert(1)>";
    private static final String DESK = "document.querySelector('[data-globalid=\"0Y4ss3pwbwm1Fjt7GcvVsS\"]')";
    private static final String STOREY = "document.querySelector('nav [aria-pressed=true]').textContent";
    private static final String DETAILS = "document.getElementById('details').innerText";
    private static final String ENTER = "\uE007";
    private static final String ESCAPE = "\uE00C";
    private static final String PAGE_UP = "\uE00E";
    private static final String RIGHT = "\uE014";

    @TempDir
    static Path folder;

    private static Path model;
    private static ServeChromium browser;

    @BeforeAll
    static void start() throws Exception {
        assumeTrue(ServeChromium.onPath("chromedriver").isPresent(), "run .ci/browser to install Chromium");
        model = Files.writeString(
                folder.resolve("studio.ifc"),
                Files.readString(Fixtures.ifc("studio.ifc")).replace("Drawing office door", NAME));
        Ran.run("draw", "--file", model, "-o", folder.resolve("plans.html")).succeeded();
        browser = new ServeChromium(folder);
        browser.open("about:blank");
    }

    @AfterAll
    static void stop() throws Exception {
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void openThePage() throws Exception {
        browser.go(folder.resolve("plans.html").toUri().toString());
    }

    @AfterEach
    void nothingWasFetchedAndNothingFailed() throws Exception {
        assertThat(browser.requests()).isEmpty();
        assertThat(browser.errors()).isEmpty();
    }

    private static String text(String expression) throws Exception {
        return browser.evaluate(expression).asText();
    }

    /** Where a desk on the ground floor is in the window. */
    private static Rectangle2D desk() throws Exception {
        JsonNode box = browser.evaluate(DESK + ".getBoundingClientRect().toJSON()");
        return new Rectangle2D.Double(
                box.get("x").asDouble(),
                box.get("y").asDouble(),
                box.get("width").asDouble(),
                box.get("height").asDouble());
    }

    @Test
    void oneStoreyShowsAtATime() throws Exception {
        assertThat(text(STOREY)).isEqualTo("Ground");
        assertThat(desk().isEmpty()).isFalse();
        browser.click("nav button:nth-child(2)");
        assertThat(text(STOREY)).isEqualTo("First");
        assertThat(desk().isEmpty()).isTrue();
    }

    @Test
    void aDragPansAndTheWheelZoomsAroundThePointer() throws Exception {
        Rectangle2D start = desk();
        browser.drag((int) start.getCenterX(), (int) start.getCenterY(), 60, -40);
        Rectangle2D moved = desk();
        assertThat(moved.getX() - start.getX()).isCloseTo(60, within(1.0));
        assertThat(moved.getY() - start.getY()).isCloseTo(-40, within(1.0));
        assertThat(text(DETAILS)).startsWith("Click an object");
        browser.wheel((int) moved.getCenterX(), (int) moved.getCenterY(), -300);
        browser.await(DESK + ".getBoundingClientRect().width > " + 1.5 * start.getWidth());
        assertThat(desk().getCenterX()).isCloseTo(moved.getCenterX(), within(2.0));
    }

    @Test
    void aClickShowsWhatTheObjectHas() throws Exception {
        browser.drag((int) desk().getCenterX(), (int) desk().getCenterY(), 0, 0);
        assertThat(text(DETAILS)).contains("IfcFurniture Desk", "0Y4ss3pwbwm1Fjt7GcvVsS", "Ground");
    }

    @Test
    void aSearchFindsAValueOnAnotherStoreyAndTextStaysText() throws Exception {
        browser.press("/ei30");
        assertThat(text("document.getElementById('count').textContent")).isEqualTo("Found: 3");
        browser.press(" onerror" + ENTER);
        assertThat(text(STOREY)).isEqualTo("First");
        assertThat(text(DETAILS)).contains(NAME, "Pset_DoorCommon.FireRating", "EI30");
        assertThat(text("document.images.length")).isEqualTo("0");
        browser.press(ESCAPE);
        assertThat(text("document.querySelectorAll('.found, .selected').length"))
                .isEqualTo("0");
    }

    @Test
    void theKeysPanZoomFitAndChangeTheStorey() throws Exception {
        Rectangle2D start = desk();
        browser.press(RIGHT);
        assertThat(desk().getX()).isCloseTo(start.getX() - 80, within(1.0));
        browser.press("+");
        assertThat(desk().getWidth()).isCloseTo(1.4 * start.getWidth(), within(1.0));
        browser.press("0");
        assertThat(desk().getX()).isCloseTo(start.getX(), within(1.0));
        browser.press(PAGE_UP);
        assertThat(text(STOREY)).isEqualTo("First");
    }

    @Test
    void aReportFillsOnlyThePlansNearTheWindowAtAHundredThousandFailures() throws Exception {
        String facet = "<attribute><name><simpleValue>Tag</simpleValue></name></attribute>";
        String doors =
                "<specification name='S' ifcVersion='IFC4'><applicability><entity><name><simpleValue>IFCDOOR</simpleValue></name></entity></applicability><requirements>"
                        + facet.repeat(100) + "</requirements></specification>";
        Path rules = Files.writeString(
                folder.resolve("many.ids"),
                "<ids xmlns='http://standards.buildingsmart.org/IDS'><info><title>T</title></info><specifications>"
                        + doors.repeat(91) + "</specifications></ids>");
        Path report = folder.resolve("report.html");
        assertThat(Ran.run("ids", rules, "--file", model, "--report", report).code())
                .isEqualTo(3);
        browser.go(report.toUri().toString());
        assertThat(text("document.querySelectorAll('[data-plan]').length")).isEqualTo("182");
        assertThat(text("document.querySelector('[data-plan]').querySelectorAll('.highlight').length"))
                .isEqualTo("9");
        String last = "[...document.querySelectorAll('[data-plan]')].pop()";
        assertThat(text(last + ".querySelectorAll('.highlight').length")).isEqualTo("0");
        browser.await("(" + last + ".scrollIntoView(), " + last + ".querySelectorAll('.highlight').length == 2)");
        assertThat(text(last + ".querySelector('use').getBBox().width > 500")).isEqualTo("true");
    }
}
