package org.ifcgraph.ids.internal.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.ifcgraph.drawing.shared.Camera;
import org.ifcgraph.ids.Failure;
import org.ifcgraph.ids.Verdict;
import org.ifcgraph.objects.Origin;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.shared.rule.Frame;

/** One viewpoint of a topic: some of its failures, one for each object. */
record BcfView(List<Failure> failures) {
    /** BCF's documentation warns that viewers are slow to select more. */
    static final int COMPONENTS = 1000;

    private static final Pattern GLOBAL_ID = Pattern.compile("[0-9A-Za-z_$]{22}");

    /** At least one. Where it takes several, the objects of a storey stay together. */
    static List<BcfView> of(Verdict verdict) {
        Set<Long> seen = new HashSet<>();
        List<Failure> objects = new ArrayList<>(verdict.failures().stream()
                .filter(failure -> seen.add(failure.object().stepId()))
                .toList());
        if (objects.size() > COMPONENTS) {
            objects.sort(Comparator.comparingLong(
                    failure -> failure.storey().map(Ref::stepId).orElse(Long.MAX_VALUE)));
        }
        List<BcfView> views = new ArrayList<>();
        for (int from = 0; from == 0 || from < objects.size(); from += COMPONENTS) {
            views.add(new BcfView(objects.subList(from, Math.min(objects.size(), from + COMPONENTS))));
        }
        return views;
    }

    List<Long> stepIds() {
        return failures.stream().map(failure -> failure.object().stepId()).toList();
    }

    /** For a model with no shapes: far enough back to see the objects' origins. */
    Camera cameraOnOrigins() {
        List<Origin> origins =
                failures.stream().flatMap(failure -> failure.origin().stream()).toList();
        List<Origin> points = origins.isEmpty() ? List.of(new Origin(0, 0, 0)) : origins;
        DoubleSummaryStatistics x = points.stream().mapToDouble(Origin::x).summaryStatistics();
        DoubleSummaryStatistics y = points.stream().mapToDouble(Origin::y).summaryStatistics();
        DoubleSummaryStatistics z = points.stream().mapToDouble(Origin::z).summaryStatistics();
        double away = 8
                + 0.6
                        * Math.hypot(
                                Math.hypot(x.getMax() - x.getMin(), y.getMax() - y.getMin()), z.getMax() - z.getMin());
        return new Camera(new Frame.Vector(off(x, away), off(y, -away), off(z, away)));
    }

    private static double off(DoubleSummaryStatistics along, double by) {
        double at = (along.getMin() + along.getMax()) / 2 + by;
        return Double.isFinite(at) ? at : 0;
    }

    void write(Xml xml, BcfVersion version, UUID id, Camera camera) throws IOException {
        List<String> selected = failures.stream()
                .flatMap(failure -> failure.object().globalId().stream())
                .filter(GLOBAL_ID.asMatchPredicate())
                .distinct()
                .toList();
        xml.add("<VisualizationInfo Guid=\"%s\">\n<Components>\n", id);
        if (version == BcfVersion.V2_1) {
            hints(xml);
        }
        if (!selected.isEmpty()) {
            xml.add("<Selection>\n");
            for (String globalId : selected) {
                xml.add("<Component IfcGuid=\"%s\"/>\n", globalId);
            }
            xml.add("</Selection>\n");
        }
        xml.add("<Visibility DefaultVisibility=\"true\">");
        if (version == BcfVersion.V3_0) {
            hints(xml);
        }
        xml.add("</Visibility></Components>\n<PerspectiveCamera>\n");
        vector(xml, "CameraViewPoint", camera.eye());
        vector(xml, "CameraDirection", Camera.DIRECTION);
        vector(xml, "CameraUpVector", Camera.UP);
        xml.add("<FieldOfView>%s</FieldOfView>\n", Camera.DEGREES);
        if (version == BcfVersion.V3_0) {
            xml.add("<AspectRatio>%s</AspectRatio>\n", Camera.WIDTH / (double) Camera.HEIGHT);
        }
        xml.add("</PerspectiveCamera>\n</VisualizationInfo>\n");
    }

    private void hints(Xml xml) throws IOException {
        xml.add(
                "<ViewSetupHints SpacesVisible=\"%s\" OpeningsVisible=\"%s\"/>",
                has("IfcSpace"), has("IfcOpeningElement"));
    }

    private boolean has(String entity) {
        return failures.stream().anyMatch(failure -> failure.object().ifcType().equals(entity));
    }

    private static void vector(Xml xml, String name, Frame.Vector vector) throws IOException {
        xml.add("<%1$s><X>%2$s</X><Y>%3$s</Y><Z>%4$s</Z></%1$s>\n", name, vector.x(), vector.y(), vector.z());
    }
}
