package org.ifcgraph.findings.internal.bcf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ifcgraph.drawing.shared.Camera;
import org.ifcgraph.drawing.shared.Mark;
import org.ifcgraph.drawing.shared.MarkedItem;
import org.ifcgraph.findings.shared.model.Finding;
import org.ifcgraph.findings.shared.model.Subject;
import org.ifcgraph.findings.shared.model.Topic;
import org.ifcgraph.objects.Origin;
import org.ifcgraph.objects.shared.rule.Frame;
import org.ifcgraph.report.shared.Xml;

/**
 * One viewpoint of a topic.
 *
 * @param subjects the objects that it selects, each once
 * @param points the points of their findings
 */
record BcfViewpoint(List<Subject> subjects, List<Origin> points) {
    /** BCF's documentation warns that viewers are slow to select more objects than this. */
    static final int MAX_COMPONENTS = 1000;

    /** The assumed radius of an object of which only the origin is known, in metres. */
    private static final double OBJECT_RADIUS = 6;

    private static final Pattern GLOBAL_ID = Pattern.compile("[0-9A-Za-z_$]{22}");

    /** At least one. If a topic needs several, the objects of a storey stay together, and so do those of a finding that fits into one. */
    static List<BcfViewpoint> of(Topic topic) {
        List<Finding> findings = new ArrayList<>(topic.findings());
        if (findings.stream()
                        .flatMap(finding -> finding.subjects().stream())
                        .distinct()
                        .count()
                > MAX_COMPONENTS) {
            findings.sort(Comparator.comparing(finding -> finding.storey().orElse("")));
        }
        List<BcfViewpoint> views = new ArrayList<>();
        BcfViewpoint view = added(views);
        Set<MarkedItem> seen = new HashSet<>();
        for (Finding finding : findings) {
            List<Subject> unseen = finding.subjects().stream()
                    .filter(subject -> seen.add(subject.marked()))
                    .toList();
            if (!view.subjects.isEmpty() && view.subjects.size() + unseen.size() > MAX_COMPONENTS) {
                view = added(views);
            }
            finding.point().ifPresent(view.points::add);
            for (Subject subject : unseen) {
                view = view.subjects.size() < MAX_COMPONENTS ? view : added(views);
                view.subjects.add(subject);
            }
        }
        return views;
    }

    private static BcfViewpoint added(List<BcfViewpoint> views) {
        BcfViewpoint view = new BcfViewpoint(new ArrayList<>(), new ArrayList<>());
        views.add(view);
        return view;
    }

    List<MarkedItem> marked() {
        return subjects.stream().map(Subject::marked).toList();
    }

    /** For a model without shapes: a camera that is far enough back to see the points, or else the objects' origins. */
    Camera cameraWithoutShapes() {
        List<Frame.Vector> all = (points.isEmpty()
                        ? subjects.stream().flatMap(subject -> subject.origin().stream())
                        : points.stream())
                .filter(point -> Double.isFinite(point.x() + point.y() + point.z()))
                .map(point -> new Frame.Vector(point.x(), point.y(), point.z()))
                .toList();
        Frame.Vector middle =
                all.stream().reduce(new Frame.Vector(0, 0, 0), (sum, point) -> sum.plus(point.times(1.0 / all.size())));
        double radius = all.stream()
                .map(point -> point.plus(middle.times(-1)))
                .mapToDouble(away -> Math.sqrt(away.dot(away)))
                .max()
                .orElse(0);
        return Camera.framing(middle, radius + (points.isEmpty() ? OBJECT_RADIUS : 0));
    }

    void write(Xml xml, BcfVersion version, UUID id, Camera camera) throws IOException {
        xml.add("<VisualizationInfo Guid=\"%s\">\n<Components>\n", id);
        if (version == BcfVersion.V2_1) {
            hints(xml);
        }
        List<String> selected = globalIds(subjects.stream());
        if (!selected.isEmpty()) {
            components(xml.add("<Selection>\n"), selected).add("</Selection>\n");
        }
        xml.add("<Visibility DefaultVisibility=\"true\">");
        if (version == BcfVersion.V3_0) {
            hints(xml);
        }
        xml.add("</Visibility>");
        colouring(xml, version);
        xml.add("</Components>\n<PerspectiveCamera>\n");
        vector(xml, "CameraViewPoint", camera.eye());
        vector(xml, "CameraDirection", Camera.DIRECTION);
        vector(xml, "CameraUpVector", Camera.UP);
        xml.add("<FieldOfView>%s</FieldOfView>\n", Camera.DEGREES);
        if (version == BcfVersion.V3_0) {
            xml.add("<AspectRatio>%s</AspectRatio>\n", Camera.WIDTH / (double) Camera.HEIGHT);
        }
        xml.add("</PerspectiveCamera>\n</VisualizationInfo>\n");
    }

    /** Objects get a colour where it tells them apart. Those that only fail or are highlighted are just selected. */
    private void colouring(Xml xml, BcfVersion version) throws IOException {
        Map<Mark, List<String>> coloured = new EnumMap<>(Mark.class);
        for (Mark mark : EnumSet.complementOf(EnumSet.of(Mark.FAILED, Mark.HIGHLIGHT, Mark.OLD_PLACE, Mark.NONE))) {
            coloured.put(mark, globalIds(subjects.stream().filter(subject -> subject.mark() == mark)));
        }
        coloured.values().removeIf(List::isEmpty);
        if (coloured.isEmpty()) {
            return;
        }
        xml.add("<Coloring>\n");
        for (Map.Entry<Mark, List<String>> colour : coloured.entrySet()) {
            xml.add("<Color Color=\"%s\">", "%06X".formatted(colour.getKey().colour()))
                    .add(version == BcfVersion.V3_0 ? "<Components>" : "");
            components(xml, colour.getValue())
                    .add(version == BcfVersion.V3_0 ? "</Components></Color>\n" : "</Color>\n");
        }
        xml.add("</Coloring>");
    }

    private static List<String> globalIds(Stream<Subject> some) {
        return some.flatMap(subject -> subject.ref().globalId().stream())
                .filter(GLOBAL_ID.asMatchPredicate())
                .distinct()
                .toList();
    }

    private static Xml components(Xml xml, List<String> globalIds) throws IOException {
        for (String globalId : globalIds) {
            xml.add("<Component IfcGuid=\"%s\"/>\n", globalId);
        }
        return xml;
    }

    private void hints(Xml xml) throws IOException {
        xml.add(
                "<ViewSetupHints SpacesVisible=\"%s\" OpeningsVisible=\"%s\"/>",
                has("IfcSpace"), has("IfcOpeningElement"));
    }

    private boolean has(String entity) {
        return subjects.stream().anyMatch(subject -> subject.ref().ifcType().equals(entity));
    }

    private static void vector(Xml xml, String name, Frame.Vector vector) throws IOException {
        xml.add("<%1$s><X>%2$s</X><Y>%3$s</Y><Z>%4$s</Z></%1$s>\n", name, vector.x(), vector.y(), vector.z());
    }
}
