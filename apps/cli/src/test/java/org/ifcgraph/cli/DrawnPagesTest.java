package org.ifcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ifcgraph.drawing.Drawing;
import org.ifcgraph.drawing.Item;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.importer.IfcFile;
import org.ifcgraph.spatial.IfcRoutes;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The plan page and the report page in a real browser. {@code -Difcgraph.screenshots=FOLDER} keeps pictures of them. */
class DrawnPagesTest {
    private static final String NAME = "</script><img src=x onerror=alert(1)>";
    private static final String DESK = "document.querySelector('[data-globalid=\"0Y4ss3pwbwm1Fjt7GcvVsS\"]')";
    private static final String STOREY = "document.querySelector('nav [aria-pressed=true]').firstChild.textContent";
    private static final String BADGES =
            "[...document.querySelectorAll('#storeys .badge')].map(badge => badge.textContent).join()";
    private static final String FOUND = "document.getElementById('found').textContent";
    private static final String MARKS = "document.querySelectorAll('#marks > :not(.selected) .mark').length";
    private static final int DESKTOP = 1400;
    private static final int PHONE = 390;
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
        writeMarkedPages();
        browser = new ServeChromium(folder);
        browser.open("about:blank");
    }

    private static String specification(String name, String entity, String requirements) {
        return "<specification name='%s' ifcVersion='IFC4'><applicability><entity><name><simpleValue>%s</simpleValue></name></entity></applicability><requirements>%s</requirements></specification>"
                .formatted(name, entity, requirements);
    }

    private static void check(Path file, String specifications, String report) throws IOException {
        Path rules = Files.writeString(
                folder.resolve("rules.ids"),
                "<ids xmlns='http://standards.buildingsmart.org/IDS'><info><title>Handover</title></info><specifications>"
                        + specifications + "</specifications></ids>");
        assertThat(Ran.run("ids", rules, "--file", file, "--report", folder.resolve(report))
                        .code())
                .isEqualTo(Main.CHECK_FAILED);
    }

    private static void writeMarkedPages() throws IOException {
        check(
                model,
                specification("Doors have a material", "IFCDOOR", "<material/>")
                        + specification("Ducts have a material", "IFCDUCTSEGMENT", "<material/>"),
                "ids.html");
        Path next = Files.writeString(
                folder.resolve("next.ifc"),
                Files.readString(model)
                        .replace("01X3m14b4MA9ai3if1ZPCD", "01X3m14b4MA9ai3if1ZNew")
                        .replace("'Archive door'", "'Vault door'")
                        .replace("((14.5,9.2,0.))", "((13.1,8.2,0.))"));
        Ran.run("diff", model, next, "--report", folder.resolve("diff.html")).succeeded();
        IfcFile studio = IfcFile.read(model);
        Drawing.of(studio)
                .withHighlight(List.of(new Item("studio", 364), new Item("studio", 828), new Item("studio", 913)))
                .withRoute(IfcRoutes.of(studio).between("Landing", "Plant room"), "Landing", "Plant room")
                .write(folder.resolve("marked.html"));
    }

    @AfterAll
    static void stop() throws Exception {
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void openThePage() throws Exception {
        open("plans.html", DESKTOP);
    }

    private static void open(String page, int width) throws Exception {
        browser.resize(width, 844);
        browser.go(folder.toUri() + page);
    }

    private static void screenshot(String name, int width) throws Exception {
        String kept = System.getProperty("ifcgraph.screenshots", "");
        if (!kept.isEmpty()) {
            browser.screenshot(Path.of(kept, name + "-" + width + ".png"));
        }
    }

    private static void choose(String filter, String choice) throws Exception {
        int place = browser.evaluate(
                        "[...document.getElementById('%s').options].findIndex(option => option.text == '%s')"
                                .formatted(filter, choice))
                .asInt();
        browser.click("#" + filter + " option:nth-child(" + (place + 1) + ")");
    }

    /** Clicks with the mouse in the middle of an element's box, whatever is painted there. */
    private static void clickOn(String selector) throws Exception {
        browser.evaluate("document.getElementById('view').scrollIntoView()");
        Rectangle2D box = box("document.querySelector(`" + selector + "`)");
        browser.drag((int) box.getCenterX(), (int) box.getCenterY(), 0, 0);
    }

    private static void assertInView(String selector, int width) throws Exception {
        Rectangle2D box = box("document.querySelector('" + selector + "')");
        assertThat(new Rectangle2D.Double(0, 0, width, 844).contains(box))
                .as("%s is at %s", selector, box)
                .isTrue();
    }

    private static void assertReadable() throws Exception {
        assertThat(text("document.documentElement.scrollWidth <= document.documentElement.clientWidth"))
                .as("no sideways scrolling")
                .isEqualTo("true");
        assertThat(box("document.querySelector('.legend:not([hidden]) b')").getHeight())
                .isGreaterThan(12);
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
        return box(DESK);
    }

    private static Rectangle2D box(String element) throws Exception {
        JsonNode box = browser.evaluate(element + ".getBoundingClientRect().toJSON()");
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

    @ParameterizedTest
    @ValueSource(ints = {DESKTOP, PHONE})
    void aDoorIsChosenByItsSwingAndItsDetailsAreInView(int width) throws Exception {
        open("plans.html", width);
        assertReadable();
        clickOn("[data-globalid='0KA3Mmle0dVsI9fP8uq0Ti']");

        assertThat(text(DETAILS)).contains("IfcDoor Archive door");
        assertInView("#details h2", width);
        screenshot("plan", width);
    }

    @Test
    void anExactNameIsFoundFirstWithItsLongNameAndStorey() throws Exception {
        browser.press("/archive");

        assertThat(text("document.getElementById('results').firstChild.innerText"))
                .matches("IfcSpace \\S+ Archive\\s+Ground");
    }

    @ParameterizedTest
    @ValueSource(ints = {DESKTOP, PHONE})
    void aRouteOpensWhereItStartsAndHighlightsAreSteppedThrough(int width) throws Exception {
        open("marked.html", width);
        assertReadable();
        screenshot("route", width);
        assertThat(text(STOREY)).isEqualTo("First");
        assertThat(text("document.getElementById('route').textContent"))
                .matches("Route from Landing to Plant room: [\\d.]+ m First . Ground");
        assertThat(text("document.querySelector('.storey[display=inline]').textContent"))
                .contains("Down to Ground");
        assertThat(text(BADGES)).isEqualTo("2,1");

        browser.click("#next");
        assertThat(text(STOREY)).isEqualTo("Ground");
        assertThat(text("document.querySelector('.legend:not([hidden])').textContent"))
                .contains("Highlighted: 2 of 3");
        assertThat(text("document.getElementById('step').textContent")).isEqualTo("Highlighted: 1 of 3");
    }

    @ParameterizedTest
    @ValueSource(ints = {DESKTOP, PHONE})
    void aRowLeadsToItsObjectAndAMarkToItsRows(int width) throws Exception {
        open("ids.html", width);
        assertReadable();
        screenshot("ids", width);
        assertThat(text(BADGES)).isEqualTo("10,2");
        clickOn("#marks .failed .mark");
        assertThat(text(DETAILS)).contains("IfcDoor", "Doors have a material", "Reason");
        assertThat(text("document.querySelectorAll('#rows .chosen').length")).isEqualTo("1");

        browser.press(ESCAPE);
        browser.click("#rows tbody tr:nth-child(11)");
        assertThat(text(STOREY)).isEqualTo("First");
        assertInView("#marks .selected", width);
        assertInView("#details b", width);
        screenshot("ids-chosen", width);
    }

    @Test
    void filtersAndSearchApplyToRowsAndMarksAlike() throws Exception {
        open("ids.html", DESKTOP);
        choose("storey", "First");
        assertThat(List.of(text(FOUND), text(BADGES), text(STOREY), text(MARKS)))
                .containsExactly("2 of 12 rows", "0,2", "First", "2");

        browser.click("#clear");
        choose("entity", "IfcDuctSegment");
        assertThat(List.of(text(FOUND), text(BADGES), text(MARKS))).containsExactly("1 of 12 rows", "1,0", "1");

        browser.click("#clear");
        browser.type("#search", "doors ONERROR");
        browser.await(FOUND + " == '1 of 12 rows'");
        assertThat(text(BADGES)).isEqualTo("0,1");
        assertThat(text("document.getElementById('rows').innerText")).contains(NAME);
        assertThat(text("document.images.length")).isEqualTo("0");
    }

    @Test
    void aLinkToASectionOpensIt() throws Exception {
        open("ids.html#s2", DESKTOP);

        assertThat(text("document.querySelector('#sections [open]').innerText"))
                .contains("Ducts have a material", "Applies to");
        assertThat(text(FOUND)).isEqualTo("1 of 12 rows");
    }

    @ParameterizedTest
    @ValueSource(ints = {DESKTOP, PHONE})
    void aDiffIsGreyBelowItsMarksAndEachKindOfChangeIsSwitchedOff(int width) throws Exception {
        open("diff.html", width);
        assertReadable();
        assertThat(text(BADGES)).isEqualTo("3,1");
        assertThat(
                        text(
                                "[...document.querySelectorAll('.storey [fill^=\"#\"]:not(text)')].every(g => /^#(..)\\1\\1$/.test(g.getAttribute('fill')))"))
                .isEqualTo("true");
        choose("kind", "moved");
        browser.click("#rows tbody tr");
        assertThat(text("document.querySelectorAll('#marks .moved .mark, #marks .old_place .mark').length"))
                .isEqualTo("2");
        screenshot("diff", width);

        browser.click("#clear");
        browser.click("[data-style=moved] input");
        assertThat(List.of(text(FOUND), text(BADGES))).containsExactly("3 of 4 rows", "3,0");
    }

    @Test
    void aReportIsSearchedAndPagedAtAHundredThousandRows() throws Exception {
        Path doors = Files.writeString(
                folder.resolve("doors.ifc"),
                Fixtures.file(
                        "IFC4",
                        IntStream.rangeClosed(1, 10_000)
                                .mapToObj(id -> "#%d=IFCDOOR('%022d',$,'%s',$,$,$,$,$,$,$,$,$,$);"
                                        .formatted(id, id, id == 7777 ? "Vault" : "Door " + id))
                                .collect(Collectors.joining("\n"))));
        check(doors, specification("Doors", "IFCDOOR", "<material/>").repeat(10), "many.html");
        open("many.html", DESKTOP);

        assertThat(text("document.getElementById('place').textContent")).isEqualTo("1 to 50 of 100,000");
        browser.click("#next");
        assertThat(text("document.querySelector('#rows td').innerText")).startsWith("IfcDoor Door 51");
        browser.type("#search", "material VAULT");
        browser.await(FOUND + " == '10 of 100,000 rows'");
    }
}
