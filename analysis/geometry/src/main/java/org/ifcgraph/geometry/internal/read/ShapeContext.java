package org.ifcgraph.geometry.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.ifcgraph.geometry.internal.math.ChordTolerance;
import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.internal.math.Limits;
import org.ifcgraph.geometry.internal.math.WorkBudget;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.instances.shared.Instance;

/** The making of one shape: its units, its fineness, its budget, and the instances that are being read within each other. */
public final class ShapeContext {
    /** Reading an instance costs about this many of the budget's steps. */
    private static final int STEPS = 2000;

    /**
     * What a model's numbers mean, and how fine the shape is to be.
     *
     * @param anglesStated false if the model assigns no unit to angles
     * @param precision the distance, in metres, below which the model treats two points as the same
     */
    public record Settings(
            double metres, double radians, boolean anglesStated, double precision, ChordTolerance fineness) {}

    private final Settings settings;
    private final WorkBudget budget = new WorkBudget();
    private final List<Instance> path;

    public ShapeContext(Settings settings) {
        this(settings, new ArrayList<>());
    }

    private ShapeContext(Settings settings, List<Instance> path) {
        this.settings = settings;
        this.path = path;
    }

    /** For a shape that is shared: it has its own budget, and is so many times as large where it is used. */
    public ShapeContext shared(double magnification) {
        return new ShapeContext(
                new Settings(
                        settings.metres(),
                        settings.radians(),
                        settings.anglesStated(),
                        settings.precision() / magnification,
                        settings.fineness().magnified(magnification)),
                path);
    }

    public Settings settings() {
        return settings;
    }

    public WorkBudget budget() {
        return budget;
    }

    ChordTolerance fineness() {
        return settings.fineness();
    }

    /** Reads an instance that may refer to others of its kind, and names it in what goes wrong. */
    public <T> T within(Instance instance, Supplier<T> read) {
        if (path.contains(instance)) {
            throw new GeometryException(instance, "it is defined by way of itself");
        }
        path.add(instance);
        try {
            Limits.require(path.size(), Limits.NESTING, "levels of nesting");
            budget.spend(STEPS);
            return read.get();
        } catch (GeometryException e) {
            throw e.in(instance);
        } finally {
            path.remove(path.size() - 1);
        }
    }

    double length(Instance owner, String attribute) {
        return settings.metres() * Attributes.number(owner, attribute);
    }

    double length(Instance owner, String attribute, double otherwise) {
        return Attributes.has(owner, attribute) ? length(owner, attribute) : otherwise;
    }

    /** A length that cannot be below zero. */
    double size(Instance owner, String attribute) {
        double size = length(owner, attribute);
        if (size < 0) {
            throw new GeometryException(owner, "its " + attribute + " is negative");
        }
        return size;
    }

    double size(Instance owner, String attribute, double otherwise) {
        return Attributes.has(owner, attribute) ? size(owner, attribute) : otherwise;
    }

    /** In radians, and 0 if it is not set. */
    double angle(Instance owner, String attribute) {
        return settings.radians() * Attributes.number(owner, attribute, 0);
    }

    Vec point(Instance point) {
        return switch (point.ifcType()) {
            case "IfcVertexPoint" -> within(point, () -> point(Attributes.required(point, "VertexGeometry")));
            case "IfcPointByDistanceExpression" ->
                within(point, () -> new Alignments(this).frameAt(point).at());
            case "IfcPointOnCurve" ->
                within(
                        point,
                        () -> new Curves(this).of(point, "BasisCurve").at(Attributes.number(point, "PointParameter")));
            default -> Attributes.vector(point, "Coordinates", settings.metres());
        };
    }

    Vec point(Instance owner, String attribute) {
        return point(Attributes.required(owner, attribute));
    }

    List<Vec> points(Instance owner, String attribute) {
        List<Instance> members = Attributes.all(owner, attribute);
        budget.spend(200L * members.size());
        List<Vec> points = new ArrayList<>(members.size());
        for (Instance member : members) {
            points.add(point(member));
        }
        return points;
    }

    /** The points of an IfcCartesianPointList, three numbers for each. */
    double[] pointList(Instance list) {
        double[] numbers = Attributes.numbers(list, "CoordList");
        budget.spend(10L * numbers.length);
        int[] offsets = Attributes.offsets(list, "CoordList", numbers.length);
        double[] xyz = new double[3 * (offsets.length - 1)];
        for (int i = 0; i + 1 < offsets.length; i++) {
            int width = offsets[i + 1] - offsets[i];
            if (width < 2 || width > 3) {
                throw Attributes.missing(list, "CoordList");
            }
            for (int axis = 0; axis < width; axis++) {
                xyz[3 * i + axis] = settings.metres() * numbers[offsets[i] + axis];
            }
        }
        return xyz;
    }
}
