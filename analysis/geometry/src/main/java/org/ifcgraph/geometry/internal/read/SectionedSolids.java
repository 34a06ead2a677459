package org.ifcgraph.geometry.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ifcgraph.geometry.internal.curve.Curve;
import org.ifcgraph.geometry.internal.curve.Polyline;
import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.internal.math.Limits;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.internal.mesh.MeshBuilder;
import org.ifcgraph.geometry.internal.mesh.Polyhedron;
import org.ifcgraph.geometry.internal.plane.Region;
import org.ifcgraph.geometry.internal.sweep.Loft;
import org.ifcgraph.geometry.internal.sweep.Sweeps;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.instances.shared.Instance;

/** Solids and surfaces that pass through cross sections along a curve. */
record SectionedSolids(ShapeContext context) {
    /** In a curve's frame, a profile's X axis points to the left, its Y axis up, and its normal ahead. */
    private static final Transform UPRIGHT = new Transform(Vec.Y, Vec.Z, Vec.X, Vec.ZERO);

    private record Stations(Curve curve, List<Double> parameters, List<Transform> frames) {}

    Polyhedron horizontal(Instance solid) {
        Stations stations = stations(solid);
        return lofted(solid, sections -> along(stations, sections), stations.frames());
    }

    Polyhedron spine(Instance spine) {
        List<Transform> frames =
                positions(spine).stream().map(new Frames(context)::of).toList();
        return lofted(spine, sections -> sections, frames);
    }

    Polyhedron surface(Instance surface) {
        Stations stations = stations(surface);
        List<double[]> lines = new ArrayList<>();
        for (Instance profile : Attributes.all(surface, "CrossSections")) {
            double[] line = corners(new Profiles(context).curve(profile));
            if (!lines.isEmpty() && line.length != lines.get(0).length) {
                throw new GeometryException("its cross sections have different numbers of points");
            }
            lines.add(stations.frames().get(lines.size()).points(line));
        }
        MeshBuilder mesh = new MeshBuilder(context.budget());
        Loft.sheet(mesh, along(stations, lines));
        return mesh.build();
    }

    /** Points at one place all count, since a width may shrink to nothing from one section to the next. */
    private double[] corners(Curve line) {
        return Vec.flat(
                line instanceof Polyline
                        ? line.trace(line.first(), line.last(), context.fineness()).stream()
                                .map(Curve.Sample::point)
                                .toList()
                        : line.points(context.fineness()));
    }

    private List<Instance> positions(Instance solid) {
        List<Instance> positions = Attributes.all(solid, "CrossSectionPositions");
        if (positions.size() < 2
                || positions.size() != Attributes.all(solid, "CrossSections").size()) {
            throw new GeometryException("it needs two cross sections or more, and a position for each");
        }
        return positions;
    }

    private Stations stations(Instance solid) {
        Alignments alignments = new Alignments(context);
        Stations stations =
                new Stations(new Curves(context).of(solid, "Directrix"), new ArrayList<>(), new ArrayList<>());
        for (Instance position : positions(solid)) {
            // Before IFC4.3 a position was the distance alone.
            boolean bare = position.target("Location") == null;
            stations.parameters()
                    .add(alignments.station(
                            bare ? position : Attributes.required(position, "Location"), stations.curve()));
            stations.frames()
                    .add((bare ? Transform.IDENTITY.movedTo(alignments.offsets(position)) : alignments.aside(position))
                            .after(UPRIGHT));
        }
        return stations;
    }

    private Polyhedron lofted(Instance solid, UnaryOperator<List<double[]>> between, List<Transform> frames) {
        Map<Instance, List<Region>> read = new HashMap<>();
        List<List<Region>> profiles = Attributes.all(solid, "CrossSections").stream()
                .map(profile -> read.computeIfAbsent(profile, new Profiles(context)::of))
                .toList();
        if (profiles.stream().map(List::size).distinct().count() > 1) {
            throw new GeometryException("its profiles have different numbers of pieces");
        }
        return Sweeps.each(profiles.get(0).size(), context.budget(), (mesh, piece) -> {
            List<Region> regions = Loft.matched(
                    profiles.stream().map(profile -> profile.get(piece)).toList());
            List<double[]> sections = IntStream.range(0, regions.size())
                    .mapToObj(i -> regions.get(i).placed(frames.get(i)))
                    .toList();
            Loft.solid(
                    mesh, regions.get(0), regions.get(regions.size() - 1), between.apply(sections), context.budget());
        });
    }

    /** Sections that are given in the curve's frames, with more between them wherever the curve bends. */
    private List<double[]> along(Stations stations, List<double[]> sections) {
        Curve curve = stations.curve();
        List<double[]> placed = new ArrayList<>();
        placed.add(curve.frame(stations.parameters().get(0)).points(sections.get(0)));
        for (int i = 1; i < sections.size(); i++) {
            double from = stations.parameters().get(i - 1);
            double to = stations.parameters().get(i);
            if (to < from) {
                throw new GeometryException("its cross sections are not in order along its directrix");
            }
            double done = from;
            for (Curve.Sample sample : curve.trace(from, to, context.fineness())) {
                if (sample.t() > done + Tolerances.NO_LENGTH && sample.t() < to - Tolerances.NO_LENGTH) {
                    done = sample.t();
                    placed.add(curve.frame(done)
                            .points(Loft.blend(sections.get(i - 1), sections.get(i), (done - from) / (to - from))));
                    Limits.require(
                            4.0 * placed.size() * sections.get(0).length / 3,
                            Limits.CORNERS,
                            "corners of faces in one solid");
                }
            }
            placed.add(curve.frame(to).points(sections.get(i)));
        }
        return placed;
    }
}
