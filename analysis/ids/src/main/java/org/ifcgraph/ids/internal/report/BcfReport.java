package org.ifcgraph.ids.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.drawing.shared.Backdrop;
import org.ifcgraph.ids.Specification;
import org.ifcgraph.ids.Verdict;

/** BCF 3.0 or 2.1. A topic's id comes from the names of its model, rules and specification, so a viewer knows it again. */
public final class BcfReport {
    private static final int SHOWN = 20;
    private static final String SUMMARY = "summary.txt";

    private record Subject(Backdrop backdrop, List<Long> stepIds) {}

    private final Map<Subject, Backdrop.Snapshot> snapshots = new HashMap<>();
    private final BcfVersion version;
    private final Map<String, Backdrop> backdrops;
    private final ZipOutputStream zip;
    private final Writer text;
    private final String now = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();

    private BcfReport(BcfVersion version, Map<String, Backdrop> backdrops, OutputStream out) {
        this.version = version;
        this.backdrops = backdrops;
        zip = new ZipOutputStream(out);
        text = new BufferedWriter(new OutputStreamWriter(zip, UTF_8));
    }

    /**
     * Writes the whole archive.
     *
     * @param backdrops for the models that get snapshots, by name
     */
    public static void write(
            BcfVersion version, List<Verdict> verdicts, Map<String, Backdrop> backdrops, OutputStream out)
            throws IOException {
        new BcfReport(version, backdrops, out).write(verdicts);
    }

    private void write(List<Verdict> verdicts) throws IOException {
        if (version == BcfVersion.V2_1) {
            entry("bcf.version").add("<Version VersionId=\"2.1\"><DetailedVersion>2.1</DetailedVersion></Version>\n");
        } else {
            entry("bcf.version").add("<Version VersionId=\"3.0\"/>\n");
            entry("extensions.xml").add("""
                    <Extensions>
                    <TopicTypes><TopicType>Issue</TopicType></TopicTypes>
                    <TopicStatuses><TopicStatus>Open</TopicStatus><TopicStatus>Closed</TopicStatus></TopicStatuses>
                    <Users><User>ifcgraph</User></Users>
                    </Extensions>
                    """);
        }
        boolean remarks =
                verdicts.stream().anyMatch(verdict -> !verdict.allNotes().isEmpty());
        Map<String, Integer> seen = new HashMap<>();
        for (Verdict verdict : verdicts) {
            Specification specification = verdict.specification();
            String key = String.join("\n", verdict.model().name(), specification.title(), Words.name(specification));
            key += "\n" + seen.merge(key, 1, Integer::sum);
            if (!verdict.passed()) {
                topic(verdict, key, remarks);
            }
        }
        if (remarks) {
            summary(verdicts);
        }
        text.flush();
        zip.finish();
    }

    /** A pass has no topic, so what a reader should know of it goes in a document. In 2.1 only a topic can list one. */
    private void summary(List<Verdict> verdicts) throws IOException {
        if (version == BcfVersion.V2_1) {
            begin(SUMMARY);
        } else {
            UUID id = id("summary");
            entry("documents.xml").add("""
                    <DocumentInfo><Documents><Document Guid="%s">
                    <Filename>%s</Filename><Description>%s</Description>
                    </Document></Documents></DocumentInfo>
                    """, id, SUMMARY, Words.total(verdicts));
            begin("documents/");
            begin("documents/" + id);
        }
        TextReport.write(verdicts, text);
    }

    private void topic(Verdict verdict, String key, boolean remarks) throws IOException {
        UUID topic = id(key);
        List<BcfView> views = BcfView.of(verdict);
        Backdrop backdrop = backdrops.get(verdict.model().name());
        begin(topic + "/");
        Xml markup = entry(topic + "/markup.bcf");
        header(markup, verdict.model());
        markup.add("""
                <Topic Guid="%s" TopicType="Issue" TopicStatus="Open">
                <Title>%s</Title>
                <CreationDate>%s</CreationDate>
                <CreationAuthor>ifcgraph</CreationAuthor>
                <Description>%s</Description>
                """, topic, Words.name(verdict.specification()), now, description(verdict, views.size()));
        if (version == BcfVersion.V2_1 && remarks) {
            markup.add(
                    "<DocumentReference isExternal=\"false\"><ReferencedDocument>../%s</ReferencedDocument></DocumentReference>\n",
                    SUMMARY);
        }
        markup.add(version == BcfVersion.V2_1 ? "</Topic>\n" : "<Viewpoints>\n");
        for (int number = 0; number < views.size(); number++) {
            String element = version == BcfVersion.V2_1 ? "Viewpoints" : "ViewPoint";
            markup.add(
                    "<%s Guid=\"%s\"><Viewpoint>%s.bcfv</Viewpoint>",
                    element, viewId(key, number), numbered("viewpoint", number));
            if (backdrop != null) {
                markup.add("<Snapshot>%s.png</Snapshot>", numbered("snapshot", number));
            }
            markup.add("<Index>%s</Index></%s>\n", number, element);
        }
        markup.add(version == BcfVersion.V2_1 ? "</Markup>\n" : "</Viewpoints>\n</Topic>\n</Markup>\n");
        for (int number = 0; number < views.size(); number++) {
            BcfView view = views.get(number);
            Backdrop.Snapshot snapshot = backdrop == null ? null : snapshot(new Subject(backdrop, view.stepIds()));
            view.write(
                    entry(topic + "/" + numbered("viewpoint", number) + ".bcfv"),
                    version,
                    viewId(key, number),
                    snapshot == null ? view.cameraOnOrigins() : snapshot.camera());
            if (snapshot != null) {
                begin(topic + "/" + numbered("snapshot", number) + ".png");
                zip.write(snapshot.png());
            }
        }
    }

    /** Many specifications often fail on the same objects. */
    private Backdrop.Snapshot snapshot(Subject subject) throws IOException {
        Backdrop.Snapshot snapshot = snapshots.get(subject);
        if (snapshot == null) {
            snapshot = subject.backdrop().snapshot(subject.stepIds());
            snapshots.put(subject, snapshot);
        }
        return snapshot;
    }

    private void header(Xml markup, Model model) throws IOException {
        BcfHeader header = BcfHeader.of(model);
        markup.add(version == BcfVersion.V2_1 ? "<Markup>\n<Header>" : "<Markup>\n<Header><Files>")
                .add("<File><Filename>%s</Filename>", header.fileName());
        if (header.date().isPresent()) {
            markup.add("<Date>%s</Date>", header.date().get());
        }
        markup.add(version == BcfVersion.V2_1 ? "</File></Header>\n" : "</File></Files></Header>\n");
    }

    private static String description(Verdict verdict, int views) {
        return Words.title(verdict.specification()) + ", model "
                + verdict.model().name() + ": " + Words.count(verdict) + ".\n"
                + (views == 1
                        ? ""
                        : "They are shared out among " + views + " viewpoints, since viewers are slow with more than "
                                + BcfView.COMPONENTS + " in one.\n")
                + Words.account(verdict, SHOWN);
    }

    /** Older viewers look only for {@code viewpoint.bcfv} and {@code snapshot.png}, so the first has no number. */
    private static String numbered(String name, int number) {
        return number == 0 ? name : name + "-" + (number + 1);
    }

    private static UUID viewId(String key, int number) {
        return id(key + "\n" + numbered("viewpoint", number));
    }

    private static UUID id(String key) {
        return UUID.nameUUIDFromBytes(key.getBytes(UTF_8));
    }

    private Xml entry(String name) throws IOException {
        begin(name);
        return Xml.begin(text);
    }

    private void begin(String name) throws IOException {
        text.flush();
        zip.putNextEntry(new ZipEntry(name));
    }
}
