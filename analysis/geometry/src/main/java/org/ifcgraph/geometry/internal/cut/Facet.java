package org.ifcgraph.geometry.internal.cut;

import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.geometry.internal.math.DoubleList;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.internal.mesh.Polyhedron;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.jspecify.annotations.Nullable;

/** A convex face, or a piece of one. A piece keeps its face's plane, so that splitting adds no error to it. */
final class Facet extends Bounds {
    /** A point that is outside an edge only by the rounding of a cross product still counts as inside. */
    private static final double ON_THE_EDGE = 1e-18;

    final double[] xyz;
    final double nx;
    final double ny;
    final double nz;
    final double offset;

    private Facet(double[] xyz, double nx, double ny, double nz, double offset) {
        super(xyz);
        this.xyz = xyz;
        this.nx = nx;
        this.ny = ny;
        this.nz = nz;
        this.offset = offset;
    }

    /** A face with no area has no plane, and is left out. */
    static List<Facet> of(Polyhedron mesh) {
        List<Facet> facets = new ArrayList<>(mesh.faces());
        for (int face = 0; face < mesh.faces(); face++) {
            double[] xyz = mesh.face(face);
            Vec first = Vec.of(xyz, 0);
            Vec area = Vec.ZERO;
            for (int i = 1; 3 * (i + 1) < xyz.length; i++) {
                area = area.plus(
                        Vec.of(xyz, i).minus(first).cross(Vec.of(xyz, i + 1).minus(first)));
            }
            if (area.length() > Tolerances.NO_AREA) {
                Vec normal = area.unit();
                facets.add(new Facet(xyz, normal.x(), normal.y(), normal.z(), normal.dot(first)));
            }
        }
        return facets;
    }

    /** How far a point of an array is in front of the plane. */
    double height(double[] points, int at) {
        return nx * points[at] + ny * points[at + 1] + nz * points[at + 2] - offset;
    }

    Facet flipped() {
        double[] back = new double[xyz.length];
        for (int i = 0; i < xyz.length; i += 3) {
            System.arraycopy(xyz, xyz.length - 3 - i, back, i, 3);
        }
        return new Facet(back, -nx, -ny, -nz, -offset);
    }

    /** A point well inside it, raised off it. The uneven weights keep it off the lines of symmetry, where edges are. */
    Vec probe(double height) {
        double x = 0;
        double y = 0;
        double z = 0;
        double total = 0;
        double weight = 0.3;
        for (int i = 0; i < xyz.length; i += 3) {
            weight += weight > 0.381966 ? -0.381966 : 0.618034;
            total += 2 + weight;
            x += (2 + weight) * (xyz[i] - xyz[0]);
            y += (2 + weight) * (xyz[i + 1] - xyz[1]);
            z += (2 + weight) * (xyz[i + 2] - xyz[2]);
        }
        return new Vec(
                xyz[0] + x / total + height * nx, xyz[1] + y / total + height * ny, xyz[2] + z / total + height * nz);
    }

    /** Whether a point of its plane is in it. */
    boolean covers(double x, double y, double z) {
        for (int i = 0, j = xyz.length - 3; i < xyz.length; j = i, i += 3) {
            double ex = xyz[i] - xyz[j];
            double ey = xyz[i + 1] - xyz[j + 1];
            double ez = xyz[i + 2] - xyz[j + 2];
            double px = x - xyz[j];
            double py = y - xyz[j + 1];
            double pz = z - xyz[j + 2];
            if (nx * (ey * pz - ez * py) + ny * (ez * px - ex * pz) + nz * (ex * py - ey * px) < -ON_THE_EDGE) {
                return false;
            }
        }
        return true;
    }

    /** Whether it has corners on both sides of another's plane. */
    boolean straddles(Facet plane, double slack) {
        boolean front = false;
        boolean back = false;
        for (int i = 0; i < xyz.length; i += 3) {
            double height = plane.height(xyz, i);
            front |= height > slack;
            back |= height < -slack;
        }
        return front && back;
    }

    /**
     * Where it meets another's plane, as the least and the greatest position along a line in both.
     *
     * @return null if it stays away from that plane, or lies in it
     */
    double @Nullable [] meeting(Facet plane, double slack, Vec line) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        boolean leaves = false;
        int last = xyz.length - 3;
        double before = plane.height(xyz, last);
        double placeBefore = line.x() * xyz[last] + line.y() * xyz[last + 1] + line.z() * xyz[last + 2];
        for (int i = 0; i < xyz.length; i += 3) {
            double height = plane.height(xyz, i);
            double place = line.x() * xyz[i] + line.y() * xyz[i + 1] + line.z() * xyz[i + 2];
            if (Math.abs(height) <= slack) {
                low = Math.min(low, place);
                high = Math.max(high, place);
            } else {
                leaves = true;
            }
            if (height * before < 0) {
                double crossing = placeBefore + (place - placeBefore) * before / (before - height);
                low = Math.min(low, crossing);
                high = Math.max(high, crossing);
            }
            before = height;
            placeBefore = place;
        }
        return leaves && low <= high ? new double[] {low, high} : null;
    }

    /** The part on one side of another's plane, which it straddles: 1 for the front, and -1 for the back. */
    Facet part(Facet plane, int side, double slack) {
        DoubleList kept = new DoubleList(xyz.length + 6);
        int j = xyz.length - 3;
        double before = side * plane.height(xyz, j);
        for (int i = 0; i < xyz.length; j = i, i += 3) {
            double height = side * plane.height(xyz, i);
            if ((before > slack && height < -slack) || (before < -slack && height > slack)) {
                double share = before / (before - height);
                kept.add(
                        xyz[j] + share * (xyz[i] - xyz[j]),
                        xyz[j + 1] + share * (xyz[i + 1] - xyz[j + 1]),
                        xyz[j + 2] + share * (xyz[i + 2] - xyz[j + 2]));
            }
            if (height >= -slack) {
                kept.add(xyz[i], xyz[i + 1], xyz[i + 2]);
            }
            before = height;
        }
        return new Facet(kept.toArray(), nx, ny, nz, offset);
    }
}
