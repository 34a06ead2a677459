package org.ifcgraph.ids;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.imageio.ImageIO;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.geometry.Box;
import org.ifcgraph.geometry.IfcShapes;
import org.ifcgraph.geometry.Point;
import org.ifcgraph.importer.IfcFile;
import org.ifcgraph.importer.ImportOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.xml.sax.InputSource;

/** Plans and snapshots in reports, and both versions of BCF. */
class PicturesTest {
    private static final IfcFile STUDIO = IfcFile.read(Fixtures.ifc("studio.ifc"));
    private static final String NO_MATERIAL = Cases.facet("material");

    @TempDir
    Path folder;

    private static byte[] report(IdsReport form, Ids rules, IfcFile model) throws IOException {
        List<Verdict> verdicts = rules.check(model);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        form.write(verdicts, Pictures.of(model, verdicts), out);
        return out.toByteArray();
    }

    /** The entries of a report's topics, by their names in the topic's folder. */
    private static Map<String, byte[]> entries(IdsReport form, Ids rules, IfcFile model) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(report(form, rules, model)))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName().replaceFirst("^[-0-9a-f]{36}", ""), zip.readAllBytes());
            }
        }
        return entries;
    }

    private static String find(byte[] xml, String path) throws XPathExpressionException {
        return XPathFactory.newInstance().newXPath().evaluate(path, new InputSource(new ByteArrayInputStream(xml)));
    }

    private static double[] vector(byte[] view, String name) throws XPathExpressionException {
        double[] vector = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            vector[axis] = Double.parseDouble(find(view, "//" + name + "/*[" + (axis + 1) + "]"));
        }
        return vector;
    }

    @Test
    void aStoreyAndAnObjectAreStoredOnceHoweverManySpecificationsFail() throws IOException {
        Ids rules = Ids.parse(
                "a",
                Cases.document(Cases.specification(Cases.entity("IFCDOOR"), NO_MATERIAL)
                        .repeat(3)));
        String page = new String(report(IdsReport.HTML, rules, STUDIO), UTF_8);
        assertThat(page).containsOnlyOnce(">Lobby</text>").containsOnlyOnce("0KA3Mmle0dVsI9fP8uq0Ti");
    }

    @Test
    void aModelWithoutGeometryHasItsReportsWithNoPictures() throws IOException {
        IfcFile bare = IfcFile.read(
                Fixtures.ifc("studio.ifc"), ImportOptions.defaults().withGeometry(false));
        Ids rules = Cases.rules(Cases.entity("IFCDOOR"), NO_MATERIAL);
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        IdsReport.HTML.write(rules.check(bare), plain);
        assertThat(report(IdsReport.HTML, rules, bare)).isEqualTo(plain.toByteArray());
        assertThat(entries(IdsReport.BCFZIP, rules, bare))
                .containsKey("/viewpoint.bcfv")
                .doesNotContainKey("/snapshot.png");
    }

    @ParameterizedTest
    @EnumSource(names = {"BCF", "BCFZIP"})
    void aTopicHasAFolderASnapshotAndACameraOnItsObjects(IdsReport form) throws Exception {
        Map<String, byte[]> entries = entries(form, Cases.rules(Cases.entity("IFCDUCTSEGMENT"), NO_MATERIAL), STUDIO);
        assertThat(entries.keySet()).containsSequence("/", "/markup.bcf", "/viewpoint.bcfv", "/snapshot.png");
        assertThat(find(entries.get("bcf.version"), "//@VersionId")).isEqualTo(form == IdsReport.BCF ? "3.0" : "2.1");
        assertThat(find(entries.get("/markup.bcf"), "concat(//Filename, ' ', //File/Date, ' ', //Snapshot)"))
                .isEqualTo("Studio.ifc 2026-01-01T00:00:00Z snapshot.png");
        BufferedImage snapshot = ImageIO.read(new ByteArrayInputStream(entries.get("/snapshot.png")));
        int middle = snapshot.getRGB(snapshot.getWidth() / 2, snapshot.getHeight() / 2);
        assertThat(middle >> 16 & 0xFF).as("orange").isGreaterThan(2 * (middle & 0xFF));

        byte[] view = entries.get("/viewpoint.bcfv");
        double[] eye = vector(view, "CameraViewPoint");
        double[] direction = vector(view, "CameraDirection");
        Box duct = IfcShapes.of(STUDIO).withStepId(828).orElseThrow().box().orElseThrow();
        for (Point corner : List.of(duct.min(), duct.max())) {
            double along = (corner.x() - eye[0]) * direction[0]
                    + (corner.y() - eye[1]) * direction[1]
                    + (corner.z() - eye[2]) * direction[2];
            assertThat(Math.toDegrees(Math.acos(along / corner.distance(new Point(eye[0], eye[1], eye[2])))))
                    .isBetween(10.0, Double.parseDouble(find(view, "//FieldOfView")) / 2);
        }
    }

    @Test
    void aTopicWithNothingToMarkInAModelWithNoWallsStillHasASnapshot() throws IOException {
        IfcFile services = IfcFile.read(Fixtures.root().resolve("src-test-fixtures/shapes/services.ifc"));
        assertThat(entries(IdsReport.BCFZIP, Cases.rules(Cases.entity("IFCRAMP"), ""), services))
                .containsKey("/snapshot.png");
    }

    private IfcFile manyDoors() throws IOException {
        return IfcFile.read(Cases.file(
                folder,
                "IFC4",
                IntStream.rangeClosed(1, 2001)
                        .mapToObj(id -> Cases.root(id, "IFCDOOR", "'<d>'"))
                        .collect(Collectors.joining())));
    }

    @Test
    void noViewpointSelectsMoreThanAThousand() throws Exception {
        Map<String, byte[]> entries =
                entries(IdsReport.BCF, Cases.rules(Cases.entity("IFCDOOR"), NO_MATERIAL), manyDoors());
        List<String> counts = new ArrayList<>();
        for (int view = 1; view <= 3; view++) {
            counts.add(find(
                    entries.get("/" + find(entries.get("/markup.bcf"), "//ViewPoint[" + view + "]/Viewpoint")),
                    "count(//Component)"));
        }
        assertThat(counts).containsExactly("1000", "1000", "1");
    }

    @ParameterizedTest
    @CsvSource({"BCF, bcf", "BCFZIP, bcf-2.1"})
    void bothVersionsFitTheirSchemas(IdsReport form, String schemas) throws Exception {
        Set<String> seen = new HashSet<>();
        for (String entity : List.of("IFCDOOR", "IFCSPACE")) {
            for (IfcFile model : List.of(STUDIO, manyDoors())) {
                for (Map.Entry<String, byte[]> entry : entries(
                                form, Cases.rules(Cases.entity(entity), NO_MATERIAL), model)
                        .entrySet()) {
                    String schema = Map.of("version", "version", "bcf", "markup", "bcfv", "visinfo")
                            .get(entry.getKey().replaceFirst(".*\\.", ""));
                    if (schema != null) {
                        SchemaFactory.newDefaultInstance()
                                .newSchema(Fixtures.shared("ids/" + schemas + "/" + schema + ".xsd")
                                        .toFile())
                                .newValidator()
                                .validate(new StreamSource(new ByteArrayInputStream(entry.getValue())));
                        seen.add(schema);
                    }
                }
            }
        }
        assertThat(seen).hasSize(3);
    }
}
