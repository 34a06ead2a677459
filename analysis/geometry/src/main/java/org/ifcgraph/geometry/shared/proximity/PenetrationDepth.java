package org.ifcgraph.geometry.shared.proximity;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.jspecify.annotations.Nullable;

/**
 * Finds the point of one body that lies deepest inside the solids of another.
 *
 * <p>On the guest's surface, this is a branch-and-bound search. Each face is cut into pieces that are wholly inside or outside, and the
 * pieces are refined until none can hold a deeper point. The bound uses the fact that the distance to a convex face is greatest at a corner of
 * a piece. In the guest's interior, the search climbs from the middles of chords through the overlap.
 */
final class PenetrationDepth {
    /** A depth is exact to the greater of this length and {@link #RELATIVE_ERROR}. */
    private static final double ABSOLUTE_ERROR = 2e-4;

    private static final double RELATIVE_ERROR = 0.04;

    /** Faces this close are flush. Exporters round coordinates to about a hundredth of a millimetre. */
    static final double FLUSH = 2e-5;

    /** The deepest pieces are refined first, so a search that stops here is already close. */
    private static final int MAX_REFINEMENTS = 1500;

    private static final int CHORDS = 8;
    private static final int CLIMBING_STEPS = 12;

    /** What a question about one point costs, in steps of {@link Effort}. */
    private static final int POINT_COST = 20;

    /**
     * A point of the guest inside the host.
     *
     * @param face the guest's face on which it lies, or null for an interior point
     */
    record Deepest(Vec point, double depth, @Nullable ConvexPolygon face) {}

    /** @param bound no point of the piece is deeper than this */
    private record Piece(ConvexPolygon polygon, ConvexPolygon nearestFace, double bound) {}

    private final FaceTree host;
    private final Body guest;
    private final Effort effort;
    private final Bounds reach;
    private final PriorityQueue<Piece> inside =
            new PriorityQueue<>(Comparator.comparingDouble(piece -> -piece.bound()));
    private Deepest best = new Deepest(Vec.ZERO, 0, null);

    private PenetrationDepth(FaceTree host, Body guest, Effort effort) {
        this.host = host;
        this.guest = guest;
        this.effort = effort;
        this.reach = host.bounds();
    }

    /** The depth is 0 if no point of the guest is inside. */
    static Deepest of(Body guest, Body host, Effort effort) {
        PenetrationDepth search = new PenetrationDepth(host.solid(), guest, effort);
        if (!host.solid().isEmpty()) {
            search.surface();
            search.interior();
        }
        return search.best;
    }

    private double worthwhile() {
        return best.depth() + (best.depth() == 0 ? FLUSH : Math.max(ABSOLUTE_ERROR, RELATIVE_ERROR * best.depth()));
    }

    private void surface() {
        for (ConvexPolygon face : guest.faces().near(reach, -FLUSH)) {
            ConvexPolygon part = face.within(reach);
            if (part != null) {
                cut(part);
            }
        }
        for (int i = 0;
                i < MAX_REFINEMENTS && !inside.isEmpty() && inside.element().bound() > worthwhile();
                i++) {
            refine(inside.remove());
        }
    }

    /** Cuts a polygon along the host's faces, and keeps the pieces that are inside. */
    private void cut(ConvexPolygon whole) {
        record Pending(ConvexPolygon polygon, List<ConvexPolygon> cutters) {}
        Deque<Pending> pending = new ArrayDeque<>(List.of(new Pending(whole, host.near(whole.bounds(), FLUSH))));
        while (!pending.isEmpty()) {
            Pending next = pending.pop();
            ConvexPolygon polygon = next.polygon();
            effort.spend(next.cutters().size());
            List<ConvexPolygon> cutters = new ArrayList<>();
            for (ConvexPolygon face : next.cutters()) {
                if (face.bounds().meets(polygon.bounds(), FLUSH)
                        && polygon.straddles(face.corner(0), face.normal(), FLUSH)
                        && polygon.intersection(face) != null) {
                    cutters.add(face);
                }
            }
            if (!cutters.isEmpty()) {
                ConvexPolygon cutter = cutters.remove(cutters.size() / 2);
                halves(polygon, cutter.corner(0), cutter.normal())
                        .forEach(half -> pending.push(new Pending(half, cutters)));
            } else {
                effort.spend(POINT_COST);
                measure(polygon);
            }
        }
    }

    private static List<ConvexPolygon> halves(ConvexPolygon polygon, Vec origin, Vec direction) {
        return Stream.of(polygon.behind(origin, direction), polygon.behind(origin, direction.times(-1)))
                .filter(Objects::nonNull)
                .toList();
    }

    /** Queues a piece if it is inside and may hold a deeper point. */
    private void measure(ConvexPolygon polygon) {
        Vec centre = polygon.centre();
        FaceTree.Nearest nearest = host.nearest(centre);
        ConvexPolygon face = nearest.face();
        double bound = bound(polygon, face, face);
        if (nearest.distance() <= FLUSH || bound <= worthwhile() || !host.contains(centre)) {
            return;
        }
        offer(centre, nearest.distance(), polygon);
        for (int i = 0; i < polygon.size() && bound > worthwhile(); i++) {
            effort.spend(POINT_COST);
            Vec corner = polygon.corner(i);
            FaceTree.Nearest other = host.nearest(corner);
            if (other.distance() > best.depth() && host.contains(corner)) {
                offer(corner, other.distance(), polygon);
            }
            bound = Math.min(
                    bound, Math.min(bound(polygon, other.face(), other.face()), bound(polygon, face, other.face())));
        }
        inside.add(new Piece(polygon, face, bound));
    }

    /** The depth is at most the mean distance to any two faces. For the two sides of a wall, that is exact along its middle. */
    private static double bound(ConvexPolygon polygon, ConvexPolygon one, ConvexPolygon other) {
        double most = 0;
        for (int i = 0; i < polygon.size(); i++) {
            double distance = one.distance(polygon.corner(i));
            most = Math.max(most, one == other ? distance : (distance + other.distance(polygon.corner(i))) / 2);
        }
        return most;
    }

    /** Splits a piece where it passes an edge of its nearest face, or else through its centre. */
    private void refine(Piece piece) {
        ConvexPolygon polygon = piece.polygon();
        ConvexPolygon face = piece.nearestFace();
        for (int edge = 0; edge < face.size(); edge++) {
            if (polygon.straddles(face.corner(edge), face.outwardAt(edge), ABSOLUTE_ERROR)) {
                halves(polygon, face.corner(edge), face.outwardAt(edge)).forEach(this::measure);
                return;
            }
        }
        halves(polygon, polygon.centre(), splitDirection(polygon, face)).forEach(this::measure);
    }

    /** The direction in which the distance to the face changes, if it changes much. Otherwise the polygon's longest extent. */
    private Vec splitDirection(ConvexPolygon polygon, ConvexPolygon face) {
        Vec centre = polygon.centre();
        if (polygon.straddles(centre, face.normal(), (worthwhile() - best.depth()) / 2)) {
            return face.normal();
        }
        Vec furthest = Vec.ZERO;
        for (int i = 0; i < polygon.size(); i++) {
            Vec way = polygon.corner(i).minus(centre);
            furthest = way.length() > furthest.length() ? way : furthest;
        }
        return furthest;
    }

    private void interior() {
        if (guest.solid().isEmpty()) {
            return;
        }
        List<Vec> starts = new ArrayList<>();
        addChordMiddles(host, guest.solid(), starts);
        addChordMiddles(guest.solid(), host, starts);
        effort.spend((long) POINT_COST * CLIMBING_STEPS * CHORDS);
        starts.stream()
                .map(start -> new Deepest(start, depthAt(start), null))
                .filter(start -> start.depth() > FLUSH)
                .sorted(Comparator.comparingDouble(start -> -start.depth()))
                .limit(2)
                .forEach(this::climb);
    }

    /** Adds the middles of the lines that run straight inwards from a solid's largest faces near another solid. */
    private static void addChordMiddles(FaceTree solid, FaceTree other, List<Vec> middles) {
        record Sized(ConvexPolygon face, double area) {}
        Bounds box = new Bounds();
        Vec margin = new Vec(FLUSH, FLUSH, FLUSH);
        box.add(other.bounds().min().minus(margin));
        box.add(other.bounds().max().plus(margin));
        solid.near(box, 0).stream()
                .flatMap(face -> Stream.ofNullable(face.within(box)))
                .map(face -> new Sized(face, face.area()))
                .sorted(Comparator.comparingDouble(each -> -each.area()))
                .limit(CHORDS)
                .forEach(each -> {
                    Vec centre = each.face().centre();
                    Vec inwards = each.face().normal().times(-1);
                    double length = solid.exit(centre, inwards);
                    if (Double.isFinite(length)) {
                        middles.add(centre.plus(inwards, length / 2));
                    }
                });
    }

    private double depthAt(Vec point) {
        return host.contains(point) && guest.solid().contains(point)
                ? host.nearest(point).distance()
                : 0;
    }

    /** Moves away from the nearest face for as long as that leads deeper. */
    private void climb(Deepest start) {
        Deepest at = start;
        double stride = start.depth();
        for (int i = 0; i < CLIMBING_STEPS && stride > RELATIVE_ERROR * at.depth(); i++) {
            Vec next = at.point()
                    .plus(at.point().minus(host.nearest(at.point()).point()).unit(), stride);
            double depth = depthAt(next);
            boolean deeper = depth > at.depth();
            at = deeper ? new Deepest(next, depth, null) : at;
            stride = deeper ? stride * 2 : stride / 2;
        }
        if (at.depth() > worthwhile()) {
            best = at;
        }
    }

    private void offer(Vec point, double depth, ConvexPolygon face) {
        if (depth > best.depth()) {
            best = new Deepest(point, depth, face);
        }
    }
}
