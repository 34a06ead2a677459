package org.ifcgraph.findings.internal.bcf;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ifcgraph.drawing.shared.Camera;
import org.ifcgraph.drawing.shared.MarkedItem;
import org.ifcgraph.drawing.shared.ReportScene;

/** Takes the snapshots of one archive, up to a limit, so that a report with thousands of topics does not stall over its pictures. */
final class BcfSnapshots {
    private static final int MAX_SNAPSHOTS = 500;

    /** The limit on the triangles that are painted for all snapshots together. */
    private static final long MAX_TRIANGLES = 100_000_000;

    /** The camera of a viewpoint, and its snapshot as PNG if it has one. */
    record Shot(Camera camera, Optional<byte[]> png) {}

    private record Motif(ReportScene scene, BcfViewpoint view) {}

    private final List<ReportScene> scenes;

    /** Many topics are about the same objects. */
    private final Map<Motif, Shot> taken = new HashMap<>();

    private long triangles;
    private int omitted;

    BcfSnapshots(List<ReportScene> scenes) {
        this.scenes = scenes.stream().filter(scene -> !scene.isEmpty()).toList();
    }

    /** Returns the shot of a viewpoint. If it has no objects, that shows the first of the topic's models that has shapes. */
    Shot of(BcfViewpoint view, List<String> models) throws IOException {
        List<MarkedItem> marked = view.marked();
        Optional<ReportScene> found = scenes.stream()
                .filter(scene -> marked.isEmpty()
                        ? models.stream().anyMatch(scene::hasModel)
                        : marked.stream().anyMatch(scene::hasModelOf))
                .findFirst();
        if (found.isEmpty()) {
            return new Shot(view.cameraWithoutShapes(), Optional.empty());
        }
        Motif motif = new Motif(found.get(), view);
        Shot shot = taken.get(motif);
        if (shot != null) {
            return shot;
        }
        if (taken.size() >= MAX_SNAPSHOTS || triangles >= MAX_TRIANGLES) {
            omitted++;
            return new Shot(found.get().camera(marked, view.points()), Optional.empty());
        }
        ReportScene.Snapshot snapshot = found.get().snapshot(marked, view.points());
        triangles += snapshot.triangles();
        shot = new Shot(snapshot.camera(), Optional.of(snapshot.png()));
        taken.put(motif, shot);
        return shot;
    }

    Optional<String> warning() {
        return omitted == 0
                ? Optional.empty()
                : Optional.of("BCF viewpoints that have a camera but no snapshot: " + omitted + ". Only the first "
                        + taken.size() + " snapshots were drawn, to limit the time and the file's size.");
    }
}
