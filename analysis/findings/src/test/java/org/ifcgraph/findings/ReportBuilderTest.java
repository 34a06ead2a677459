package org.ifcgraph.findings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.imageio.ImageIO;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.drawing.shared.Camera;
import org.ifcgraph.drawing.shared.Mark;
import org.ifcgraph.findings.internal.table.CellText;
import org.ifcgraph.findings.shared.Located;
import org.ifcgraph.findings.shared.ReportBuilder;
import org.ifcgraph.findings.shared.model.Column;
import org.ifcgraph.findings.shared.model.Finding;
import org.ifcgraph.findings.shared.model.Subject;
import org.ifcgraph.findings.shared.model.Topic;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.importer.IfcFile;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.objects.Origin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.InputSource;

/** Findings of the kinds that ids and diff do not produce: two objects with a point, and none at all. */
class ReportBuilderTest {
    private static final IfcFile STUDIO = IfcFile.read(Fixtures.ifc("studio.ifc"));
    private static final IfcFile OTHER =
            IfcFile.read(Fixtures.ifc("studio.ifc"), ImportOptions.defaults().withModel("other"));
    private static final long DUCT = 828;
    private static final long WALL = 26;
    private static final List<Column> COLUMNS = List.of(Column.of("depth", "Depth"), Column.inFiles("tags"));

    private static Subject subject(ModelSource model, long stepId, Mark mark) {
        return Located.read(model, List.of(stepId)).get(stepId).subject(mark);
    }

    private static ReportBuilder pair() {
        Finding finding = new Finding(
                List.of(subject(STUDIO, DUCT, Mark.SIDE_A), subject(OTHER, WALL, Mark.SIDE_B)),
                "OVERLAP",
                Optional.of("Ground"),
                Optional.of(new Origin(15, 0.1, 2)),
                List.of(0.1 + 0.2, List.of("a", 1L)));
        return new ReportBuilder(
                "Clashes",
                List.of(STUDIO.model(), OTHER.model()),
                COLUMNS,
                List.of(Topic.of("pair", "Duct and wall", List.of(finding))));
    }

    private static byte[] write(ReportBuilder report, ReportFormat format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        report.build().write(format, out);
        return out.toByteArray();
    }

    /** By their names within a topic's folder. */
    private static Map<String, byte[]> entries(ReportBuilder report, ReportFormat format) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(write(report, format)))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName().replaceFirst(".*/", ""), zip.readAllBytes());
            }
        }
        return entries;
    }

    private static String find(byte[] xml, String path) throws XPathExpressionException {
        return XPathFactory.newInstance().newXPath().evaluate(path, new InputSource(new ByteArrayInputStream(xml)));
    }

    @Test
    void bothSidesOfAPairAreColouredAndTheCameraIsOnItsPoint() throws Exception {
        Map<String, byte[]> entries = entries(pair().draw(List.of(STUDIO, OTHER)), ReportFormat.BCF);
        byte[] view = entries.get("viewpoint.bcfv");

        assertThat(find(entries.get("markup.bcf"), "concat(count(//File), ' ', //Topic/@Guid)"))
                .isEqualTo("2 " + UUID.nameUUIDFromBytes("pair".getBytes(UTF_8)));
        assertThat(find(entries.get("markup.bcf"), "//Description")).contains("and IfcWall #26", "Depth: 0.3.");
        assertThat(find(view, "concat(//Color[1]/@Color, ' ', //Color[2]/@Color, ' ', //Color[2]//@IfcGuid)"))
                .isEqualTo("D55E00 0072B2 2KU7EyZ95rkB5DZEBLKDiw");
        assertThat(Double.parseDouble(find(view, "//CameraViewPoint/X - //CameraViewPoint/Z")))
                .isCloseTo(15 - 2, within(1e-9));
        int[] pixels = ImageIO.read(new ByteArrayInputStream(entries.get("snapshot.png")))
                .getRGB(0, 0, Camera.WIDTH, Camera.HEIGHT, null, 0, Camera.WIDTH);
        assertThat(Arrays.stream(pixels)
                        .filter(rgb -> (rgb & 0xFF) > 2 * (rgb >> 16 & 0xFF))
                        .count())
                .as("blue")
                .isGreaterThan(10_000);
        assertThat(Arrays.stream(pixels)
                        .filter(rgb -> (rgb >> 16 & 0xFF) > 2 * (rgb & 0xFF))
                        .count())
                .as("orange")
                .isGreaterThan(1000);
    }

    @ParameterizedTest
    @CsvSource({"BCF, bcf", "BCFZIP, bcf-2.1"})
    void colouredViewpointsAndSeveralFilesFitTheSchemas(ReportFormat format, String schemas) throws Exception {
        Map<String, byte[]> entries = entries(pair(), format);
        for (Map.Entry<String, String> schema :
                Map.of("markup.bcf", "markup", "viewpoint.bcfv", "visinfo").entrySet()) {
            SchemaFactory.newDefaultInstance()
                    .newSchema(Fixtures.shared("ids/" + schemas + "/" + schema.getValue() + ".xsd")
                            .toFile())
                    .newValidator()
                    .validate(new StreamSource(new ByteArrayInputStream(entries.get(schema.getKey()))));
        }
        assertThat(find(entries.get("viewpoint.bcfv"), "count(//Color)")).isEqualTo("2");
    }

    @Test
    void filesKeepEveryDigitAndThePageRoundsThem() throws IOException {
        assertThat(new String(write(pair(), ReportFormat.JSON), UTF_8))
                .isEqualTo("[\n{\"depth\":0.30000000000000004,\"tags\":[\"a\",1]}\n]\n");
        assertThat(new String(write(pair().draw(List.of(STUDIO, OTHER)), ReportFormat.HTML), UTF_8))
                .contains("\"0.3\"", "data-style=\"side_b\"")
                .doesNotContain("0.30000000000000004");
    }

    @Test
    void twoTextsThatWouldReadAlikeAreNotRounded() {
        assertThat(CellText.rounded(List.of("0.9149999999999999 m", "0.915 m", "0.30000000000000004 m")))
                .containsExactly("0.9149999999999999 m", "0.915 m", "0.3 m");
    }

    @Test
    void aFindingNeedsNoObjectAndAClosedTopicSaysSo() throws Exception {
        Finding header = new Finding(
                List.of(), "HEADER", Optional.empty(), Optional.empty(), Arrays.asList("No file name", null));
        ReportBuilder report = new ReportBuilder(
                        "Faults",
                        List.of(STUDIO.model()),
                        COLUMNS,
                        List.of(Topic.of("k", "Header", List.of(header)).withStatus(Topic.Status.CLOSED)))
                .note("Rules were not checked.")
                .draw(List.of(STUDIO));

        assertThat(find(
                        entries(report, ReportFormat.BCFZIP).get("markup.bcf"),
                        "concat(//@TopicStatus, //Description)"))
                .startsWith("Closed")
                .contains("No file name", "Rules were not checked.");
        assertThat(new String(entries(report, ReportFormat.XLSX).get("sharedStrings.xml"), UTF_8))
                .contains("No file name", "Rules were not checked.");
        assertThat(new String(write(report, ReportFormat.HTML), UTF_8))
                .contains("No file name", "Rules were not checked.");
    }
}
