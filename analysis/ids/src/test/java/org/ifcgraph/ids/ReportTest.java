package org.ifcgraph.ids;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.importer.IfcFile;
import org.ifcgraph.importer.ImportOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

class ReportTest {
    private static final List<Verdict> SAMPLE = Ids.read(Cases.sampleRules()).check(IfcFile.read(Fixtures.sample()));

    @TempDir
    Path folder;

    private static String text(IdsReport form, List<Verdict> verdicts) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        form.write(verdicts, out);
        return out.toString(UTF_8);
    }

    private Map<String, String> bcf(List<Verdict> verdicts) throws IOException {
        return zipped(IdsReport.BCF, verdicts);
    }

    private Map<String, String> zipped(IdsReport form, List<Verdict> verdicts) throws IOException {
        Path file = folder.resolve("a.zip");
        form.write(verdicts, file);
        Map<String, String> entries = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                entries.put(
                        entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
            }
        }
        return entries;
    }

    private static String find(String xml, String path) throws XPathExpressionException {
        return XPathFactory.newInstance().newXPath().evaluate(path, new InputSource(new StringReader(xml)));
    }

    /** With markup and control characters in its texts, a GlobalId that is none, and a damaged instance. */
    private List<Verdict> awkward() throws IOException {
        Path file = Cases.file(folder, "IFC4", """
                #1=IFCWALL('short',$,'</script><b>&]]>\\X\\1B[2J\\X\\00',$,$,$,$,$,$);
                #2=IFCWALL('x',$ ? ((;
                #3=IFCPRODUCTDEFINITIONSHAPE($,$,());
                """);
        String rules = Cases.specification(Cases.entity("IFCWALL"), Cases.facet("material"))
                        .replace("'S'", "'&lt;i>%s&quot;'")
                + Cases.specification(Cases.entity("IFCRAMP"), "")
                        .repeat(2)
                        .replace("'S' ifcVersion='IFC4'", "' ' ifcVersion='IFC2X3'");
        return Ids.parse("a", Cases.document(rules))
                .check(IfcFile.read(
                        file, ImportOptions.defaults().withSalvage(true).withGeometry(false)));
    }

    @Test
    void junitHasATestForEachSpecification() throws Exception {
        String xml = text(IdsReport.JUNIT, SAMPLE);
        assertThat(find(xml, "concat(//testsuite/@tests, //testsuite/@failures, count(//testcase), count(//failure))"))
                .isEqualTo("4242");
        assertThat(find(xml, "//testcase[skipped]/@name")).isEqualTo("Ramps have a material");
        assertThat(find(xml, "//failure")).contains("'Entrance door'", "Ground floor", "Found: 'EI30'");
    }

    @Test
    void bcfHasATopicForEachFailedSpecificationWhoseIdLasts() throws Exception {
        Map<String, String> entries = bcf(SAMPLE);
        List<String> views =
                entries.keySet().stream().filter(name -> name.endsWith(".bcfv")).toList();
        assertThat(views).hasSize(2);
        assertThat(find(entries.get(views.get(0)), "concat(count(//Component), ' ', //Selection/Component/@IfcGuid)"))
                .isEqualTo("1 20zy6ddXjSrAlPJZw8pFBA");
        assertThat(bcf(SAMPLE.subList(1, 2))).containsKey(views.get(1)).doesNotContainKey(views.get(0));
        assertThat(entries.values()).anyMatch(text -> text.contains("Ramps have a material: applies to nothing"));
    }

    @Test
    void bcfIsValid() throws Exception {
        Map<String, String> schemas = Map.of(
                "bcf.version",
                "version",
                "extensions.xml",
                "extensions",
                "documents.xml",
                "documents",
                "markup.bcf",
                "markup",
                "viewpoint.bcfv",
                "visinfo");
        Set<String> seen = new HashSet<>();
        for (List<Verdict> verdicts : List.of(SAMPLE, awkward())) {
            for (Map.Entry<String, String> entry : bcf(verdicts).entrySet()) {
                String schema = schemas.get(entry.getKey().replaceFirst(".*/", ""));
                if (schema != null) {
                    SchemaFactory.newDefaultInstance()
                            .newSchema(Fixtures.shared("ids/bcf/" + schema + ".xsd")
                                    .toFile())
                            .newValidator()
                            .validate(new StreamSource(new StringReader(entry.getValue())));
                    seen.add(schema);
                }
            }
        }
        assertThat(seen).hasSize(5);
    }

    @Test
    void everyReportHasTheNotesAndKeepsTextAsText() throws Exception {
        List<Verdict> verdicts = awkward();
        String name = "</script><b>&]]>\\u001b[2J\\u0000";
        for (IdsReport form : IdsReport.values()) {
            String text = form == IdsReport.BCF || form == IdsReport.BCFZIP || form == IdsReport.XLSX
                    ? String.join("", zipped(form, verdicts).values())
                    : text(form, verdicts);
            assertThat(text)
                    .as("%s", form)
                    .contains("salvaged", "without geometry", "applies to nothing", "written for IFC2X3")
                    .doesNotContainPattern("[\\x00-\\x08\\x0e-\\x1f]");
        }
        assertThat(text(IdsReport.TEXT, verdicts)).contains(name);
        assertThat(text(IdsReport.HTML, verdicts)).doesNotContain("</script><b>", "<i>%s");
        assertThat(find(text(IdsReport.JUNIT, verdicts), "concat(//testcase/@name, //failure)"))
                .startsWith("<i>%s\"")
                .contains(name);
        assertThat(find(List.copyOf(bcf(verdicts).values()).get(3), "//Description"))
                .contains(name);
    }

    @Test
    void aWorkbookHasARowForEachSpecificationAndEachFailure() throws IOException {
        Map<String, String> parts = zipped(IdsReport.XLSX, SAMPLE);
        assertThat(parts.get("xl/workbook.xml")).contains("'Summary'!$A$1:$K$5", "'Failures'!$A$1:$K$4");
        assertThat(parts.get("xl/sharedStrings.xml"))
                .contains("20zy6ddXjSrAlPJZw8pFBA", "EI30", "Ramps have a material");
    }

    @Test
    void aTopicHasTheInstructionsOfItsSpecificationAndItsRequirements() throws IOException {
        String rules = Cases.specification(
                        Cases.entity("IFCDOOR"), Cases.facet("material instructions='Pick steel'", "value", "none"))
                .replace("name='S'", "name='S' instructions='Ask the engineer'");
        assertThat(String.join(
                        "",
                        bcf(Ids.parse("a", Cases.document(rules)).check(IfcFile.read(Fixtures.sample())))
                                .values()))
                .contains("Instructions: Ask the engineer", "Instructions: Pick steel (for material");
    }
}
