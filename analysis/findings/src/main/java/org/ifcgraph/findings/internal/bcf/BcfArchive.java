package org.ifcgraph.findings.internal.bcf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.findings.shared.model.ReportContent;
import org.ifcgraph.findings.shared.model.Subject;
import org.ifcgraph.findings.shared.model.Topic;
import org.ifcgraph.report.shared.Xml;

/** Writes BCF 3.0 or 2.1. A topic's GUID is made from its key, so a viewer recognises the topic in the next report. */
public final class BcfArchive {
    private static final String ATTACHMENT = "summary.txt";
    private static final Set<Topic.Status> WRITTEN =
            Set.of(Topic.Status.OPEN, Topic.Status.FAILED, Topic.Status.CLOSED);

    private final BcfVersion version;
    private final ReportContent content;
    private final BcfSnapshots snapshots;
    private final ZipOutputStream zip;
    private final Writer text;
    private final String now = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();

    private BcfArchive(BcfVersion version, ReportContent content, OutputStream out) {
        this.version = version;
        this.content = content;
        this.snapshots = new BcfSnapshots(content.scenes());
        this.zip = new ZipOutputStream(out);
        this.text = new BufferedWriter(new OutputStreamWriter(zip, UTF_8));
    }

    /** Writes the whole archive, and returns what its snapshots leave out. */
    public static List<String> write(BcfVersion version, ReportContent content, OutputStream out) throws IOException {
        BcfArchive archive = new BcfArchive(version, content, out);
        archive.write();
        return Stream.concat(content.pictureWarnings().stream(), archive.snapshots.warning().stream())
                .toList();
    }

    private void write() throws IOException {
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
        Map<String, Integer> seen = new HashMap<>();
        for (Topic topic : content.topics()) {
            // A model with repeated GlobalIds can give two topics one key, and an archive cannot have a folder twice.
            int repeat = seen.merge(topic.key(), 1, Integer::sum);
            if (WRITTEN.contains(topic.status())) {
                topic(topic, repeat == 1 ? topic.key() : topic.key() + "\nrepeat " + repeat);
            }
        }
        if (content.attachment().isPresent()) {
            attachment(content.attachment().get());
        }
        text.flush();
        zip.finish();
    }

    /** BCF 3.0 lists documents for the whole archive. In 2.1, each topic refers to the document. */
    private void attachment(ReportContent.Attachment attachment) throws IOException {
        if (version == BcfVersion.V2_1) {
            begin(ATTACHMENT);
        } else {
            UUID id = id("summary");
            entry("documents.xml").add("""
                    <DocumentInfo><Documents><Document Guid="%s">
                    <Filename>%s</Filename><Description>%s</Description>
                    </Document></Documents></DocumentInfo>
                    """, id, ATTACHMENT, attachment.description());
            begin("documents/");
            begin("documents/" + id);
        }
        text.write(attachment.text().get());
    }

    private void topic(Topic topic, String key) throws IOException {
        List<Model> models = modelsOf(topic);
        List<BcfViewpoint> views = BcfViewpoint.of(topic);
        List<BcfSnapshots.Shot> shots = new ArrayList<>();
        for (BcfViewpoint view : views) {
            shots.add(snapshots.of(view, models.stream().map(Model::name).toList()));
        }
        String folder = id(key) + "/";
        begin(folder);
        Xml markup = entry(folder + "markup.bcf");
        header(markup, models);
        markup(markup, topic, key, shots);
        for (int number = 0; number < views.size(); number++) {
            BcfSnapshots.Shot shot = shots.get(number);
            views.get(number)
                    .write(
                            entry(folder + numbered("viewpoint", number) + ".bcfv"),
                            version,
                            viewId(key, number),
                            shot.camera());
            if (shot.png().isPresent()) {
                begin(folder + numbered("snapshot", number) + ".png");
                zip.write(shot.png().get());
            }
        }
    }

    private List<Model> modelsOf(Topic topic) {
        Set<String> names = new HashSet<>(topic.models());
        topic.findings()
                .forEach(finding ->
                        finding.subjects().stream().map(Subject::model).forEach(names::add));
        return content.models().stream()
                .filter(model -> names.isEmpty() || names.contains(model.name()))
                .toList();
    }

    private void header(Xml markup, List<Model> models) throws IOException {
        markup.add("<Markup>\n");
        if (models.isEmpty()) {
            return;
        }
        markup.add(version == BcfVersion.V2_1 ? "<Header>" : "<Header><Files>");
        for (Model model : models) {
            BcfHeader header = BcfHeader.of(model);
            markup.add("<File><Filename>%s</Filename>", header.fileName());
            if (header.date().isPresent()) {
                markup.add("<Date>%s</Date>", header.date().get());
            }
            markup.add("</File>");
        }
        markup.add(version == BcfVersion.V2_1 ? "</Header>\n" : "</Files></Header>\n");
    }

    private void markup(Xml markup, Topic topic, String key, List<BcfSnapshots.Shot> shots) throws IOException {
        markup.add(
                """
                <Topic Guid="%s" TopicType="Issue" TopicStatus="%s">
                <Title>%s</Title>
                <CreationDate>%s</CreationDate>
                <CreationAuthor>ifcgraph</CreationAuthor>
                <Description>%s</Description>
                """,
                id(key),
                topic.status() == Topic.Status.CLOSED ? "Closed" : "Open",
                topic.title(),
                now,
                BcfDescription.of(content, topic, shots.size()));
        if (version == BcfVersion.V2_1 && content.attachment().isPresent()) {
            markup.add(
                    "<DocumentReference isExternal=\"false\"><ReferencedDocument>../%s</ReferencedDocument></DocumentReference>\n",
                    ATTACHMENT);
        }
        markup.add(version == BcfVersion.V2_1 ? "</Topic>\n" : "<Viewpoints>\n");
        String element = version == BcfVersion.V2_1 ? "Viewpoints" : "ViewPoint";
        for (int number = 0; number < shots.size(); number++) {
            markup.add(
                    "<%s Guid=\"%s\"><Viewpoint>%s.bcfv</Viewpoint>",
                    element, viewId(key, number), numbered("viewpoint", number));
            if (shots.get(number).png().isPresent()) {
                markup.add("<Snapshot>%s.png</Snapshot>", numbered("snapshot", number));
            }
            markup.add("<Index>%s</Index></%s>\n", number, element);
        }
        markup.add(version == BcfVersion.V2_1 ? "</Markup>\n" : "</Viewpoints>\n</Topic>\n</Markup>\n");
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
