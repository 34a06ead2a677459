package org.ifcgraph.geometry.internal.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.internal.mesh.MeshBuilder;
import org.ifcgraph.geometry.internal.plane.Rings;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Vec;

/** The loops of a face in its surface's parameters, cut open where they go round the surface. */
final class ParameterLoops {
    record Corner(double u, double v, int vertex) {
        Corner shifted(double du, double dv) {
            return new Corner(u + du, v + dv, vertex);
        }
    }

    /** A loop, and by how much its parameters have grown when it is back at its start. */
    private record Loop(List<Corner> corners, double du, double dv) {
        boolean goesRound() {
            return du != 0 || dv != 0;
        }

        /** From one corner to the same again, moved by whole periods. */
        List<Corner> opened(int from, double shiftU, double shiftV) {
            List<Corner> line = new ArrayList<>();
            for (int i = from; i <= from + corners.size(); i++) {
                int laps = i / corners.size();
                line.add(corners.get(i % corners.size()).shifted(shiftU + laps * du, shiftV + laps * dv));
            }
            return line;
        }

        Loop reversed() {
            List<Corner> back = new ArrayList<>(corners);
            Collections.reverse(back);
            return new Loop(back, -du, -dv);
        }
    }

    private final Surface surface;
    private final MeshBuilder mesh;

    ParameterLoops(Surface surface, MeshBuilder mesh) {
        this.surface = surface;
        this.mesh = mesh;
    }

    /**
     * The outer ring first.
     *
     * @param sameSense whether the face is to the left of its loops in the parameters
     * @param tips points that bound the face on their own, such as a cone's
     */
    List<List<Corner>> rings(List<List<Vec>> given, List<Vec> tips, boolean sameSense) {
        List<List<Corner>> rings = new ArrayList<>();
        List<Loop> round = new ArrayList<>();
        for (List<Vec> points : given) {
            Loop loop = unroll(points, sameSense);
            if (loop.goesRound()) {
                round.add(loop);
            } else if (loop.corners().size() >= 3) {
                rings.add(loop.corners());
            }
        }
        rings.sort(Comparator.comparingDouble(ring -> -Math.abs(area(ring))));
        if (round.size() > 2) {
            throw new GeometryException("more than two of its loops go round its surface");
        }
        if (!round.isEmpty()) {
            rings.add(
                    0,
                    round.size() == 2
                            ? belt(round.get(0), round.get(1), sameSense)
                            : cap(round.get(0), tips, sameSense));
        }
        for (int i = 1; i < rings.size(); i++) {
            Corner own = middle(rings.get(i));
            Corner outer = middle(rings.get(0));
            double du = surface.u().near(own.u(), outer.u()) - own.u();
            double dv = surface.v().near(own.v(), outer.v()) - own.v();
            rings.set(
                    i,
                    rings.get(i).stream().map(corner -> corner.shifted(du, dv)).toList());
        }
        return rings;
    }

    private static Corner middle(List<Corner> ring) {
        Bounds bounds = new Bounds();
        ring.forEach(corner -> bounds.add(corner.u(), corner.v(), 0));
        return new Corner(bounds.centre().x(), bounds.centre().y(), -1);
    }

    static double area(List<Corner> ring) {
        return Rings.area(flat(ring, 1, 1));
    }

    static double[] flat(List<Corner> ring, double scaleU, double scaleV) {
        double[] xy = new double[2 * ring.size()];
        Arrays.setAll(
                xy,
                i -> i % 2 == 0 ? ring.get(i / 2).u() * scaleU : ring.get(i / 2).v() * scaleV);
        return xy;
    }

    /** Whether one parameter moves nothing here, as longitude at a pole. */
    private boolean isPole(Surface.Uv place, boolean ofU) {
        Surface.Range range = ofU ? surface.u() : surface.v();
        double span = range.last() - range.first();
        if (!Double.isFinite(span)) {
            return false;
        }
        double a = range.first() + 0.2 * span;
        double b = range.first() + 0.7 * span;
        return (ofU
                        ? surface.at(a, place.v()).distance(surface.at(b, place.v()))
                        : surface.at(place.u(), a).distance(surface.at(place.u(), b)))
                < Tolerances.JOINT;
    }

    private Loop unroll(List<Vec> points, boolean sameSense) {
        int count = points.size();
        List<Surface.Uv> places = new ArrayList<>();
        for (Vec point : points) {
            places.add(surface.project(point, places.isEmpty() ? null : places.get(places.size() - 1)));
        }
        // Starting after a pole lets the line along that pole take up the laps, so the loop closes.
        int start = 0;
        boolean[] uPole = new boolean[count];
        boolean[] vPole = new boolean[count];
        for (int i = 0; i < count; i++) {
            uPole[i] = isPole(places.get(i), true);
            vPole[i] = !uPole[i] && isPole(places.get(i), false);
            start = uPole[i] || vPole[i] ? i + 1 : start;
        }
        List<Corner> corners = new ArrayList<>();
        for (int step = 0; step < count; step++) {
            int i = (start + step) % count;
            Surface.Uv place = places.get(i);
            Corner before = corners.isEmpty() ? new Corner(place.u(), place.v(), -1) : corners.get(corners.size() - 1);
            double u = surface.u().near(place.u(), before.u());
            double v = surface.v().near(place.v(), before.v());
            int vertex = mesh.vertex(points.get(i));
            if (uPole[i] || vPole[i]) {
                Surface.Uv next = step + 1 == count && step > 0
                        ? new Surface.Uv(corners.get(0).u(), corners.get(0).v())
                        : places.get((i + 1) % count);
                corners.add(uPole[i] ? new Corner(before.u(), v, vertex) : new Corner(u, before.v(), vertex));
                boolean closing = step + 1 == count;
                corners.add(
                        uPole[i]
                                ? new Corner(
                                        closing
                                                ? next.u()
                                                : surface.u()
                                                        .onward(before.u(), next.u(), (v < before.v()) == sameSense),
                                        v,
                                        vertex)
                                : new Corner(
                                        u,
                                        closing
                                                ? next.v()
                                                : surface.v()
                                                        .onward(before.v(), next.v(), (u > before.u()) == sameSense),
                                        vertex));
            } else {
                corners.add(new Corner(u, v, vertex));
            }
        }
        Corner first = corners.get(0);
        Corner last = corners.get(corners.size() - 1);
        return new Loop(
                corners,
                surface.u().near(first.u(), last.u()) - first.u(),
                surface.v().near(first.v(), last.v()) - first.v());
    }

    /** The ring between two loops that go round, joined by a seam that is walked both ways. */
    private List<Corner> belt(Loop one, Loop given, boolean sameSense) {
        boolean alongU = one.du() != 0;
        Loop other = (alongU ? one.du() * given.du() : one.dv() * given.dv()) > 0 ? given.reversed() : given;
        List<Corner> ring = one.opened(0, 0, 0);
        Corner end = ring.get(ring.size() - 1);
        ToDoubleFunction<Corner> aside = corner -> alongU
                ? Math.abs(surface.u().near(corner.u(), end.u()) - end.u())
                : Math.abs(surface.v().near(corner.v(), end.v()) - end.v());
        Corner start = Collections.min(other.corners(), Comparator.comparingDouble(aside));
        double u = alongU
                ? surface.u().near(start.u(), end.u())
                : surface.u().onward(end.u(), start.u(), (one.dv() < 0) == sameSense);
        double v = alongU
                ? surface.v().onward(end.v(), start.v(), (one.du() > 0) == sameSense)
                : surface.v().near(start.v(), end.v());
        ring.addAll(other.opened(other.corners().indexOf(start), u - start.u(), v - start.v()));
        return ring;
    }

    /** The ring between a loop that goes round and the pole on the face's side of it. */
    private List<Corner> cap(Loop loop, List<Vec> tips, boolean sameSense) {
        boolean alongU = loop.du() != 0;
        List<Corner> ring = loop.opened(0, 0, 0);
        Corner first = ring.get(0);
        Corner last = ring.get(ring.size() - 1);
        Surface.Range range = alongU ? surface.v() : surface.u();
        boolean rising = (alongU ? loop.du() > 0 : loop.dv() < 0) == sameSense;
        List<Double> ends = new ArrayList<>();
        for (Vec tip : tips) {
            Surface.Uv place = surface.project(tip, null);
            ends.add(alongU ? place.v() : place.u());
        }
        ends.addAll(rising ? List.of(range.last(), range.first()) : List.of(range.first(), range.last()));
        for (double end : ends) {
            Surface.Uv pole = alongU ? new Surface.Uv(first.u(), end) : new Surface.Uv(end, first.v());
            if (Double.isFinite(end) && isPole(pole, alongU)) {
                int vertex = mesh.vertex(surface.at(pole.u(), pole.v()));
                ring.add(alongU ? new Corner(last.u(), end, vertex) : new Corner(end, last.v(), vertex));
                ring.add(new Corner(pole.u(), pole.v(), vertex));
                return ring;
            }
        }
        throw new GeometryException("its one loop goes round its surface, and nothing closes the face");
    }
}
