package org.ifcgraph.geometry.internal.mesh;

import java.util.Arrays;
import java.util.BitSet;
import org.ifcgraph.geometry.internal.math.IntList;
import org.ifcgraph.geometry.internal.math.Limits;
import org.ifcgraph.geometry.internal.math.LongIntMap;
import org.ifcgraph.geometry.internal.math.WorkBudget;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Vec;

/**
 * Makes a solid from faces, however the file has wound them. It tries these steps in order, and returns the mesh unchanged if none closes it:
 *
 * <ol>
 *   <li>the faces as they are;
 *   <li>each face wound like its neighbours;
 *   <li>the same without faces that occur twice;
 *   <li>the same with overlapping faces in one plane merged.
 * </ol>
 */
public final class ShellRepair {
    private static final int CROWDED = Integer.MAX_VALUE - 1;

    private ShellRepair() {}

    public static Polyhedron solidIfClosed(Polyhedron mesh, WorkBudget budget) {
        Polyhedron wound = mesh.moments().encloses() ? mesh : alike(mesh);
        if (!wound.moments().encloses()) {
            Polyhedron single = withoutRepeats(mesh, budget);
            wound = single.faces() == mesh.faces() ? wound : alike(single);
            if (!wound.moments().encloses() && mesh.cornerCount() <= Limits.REPAIRED_CORNERS) {
                wound = CoplanarFaces.merged(single, budget)
                        .map(ShellRepair::alike)
                        .orElse(wound);
            }
        }
        return wound.moments().encloses() ? outwards(wound.asSolid(), budget) : mesh;
    }

    /** Winds each patch of faces that share edges in pairs as most of them are wound, or outwards if it is closed. */
    private static Polyhedron alike(Polyhedron mesh) {
        int[] faceOf = new int[mesh.corners.length];
        int[] twins = twins(mesh, faceOf);
        int[] patches = new int[mesh.faces()];
        Arrays.fill(patches, -1);
        BitSet flipped = new BitSet();
        IntList open = new IntList(16);
        int count = 0;
        for (int seed = 0; seed < patches.length; seed++) {
            if (patches[seed] >= 0) {
                continue;
            }
            patches[seed] = count;
            open.truncate(0);
            open.add(seed);
            int turned = 0;
            for (int at = 0; at < open.size(); at++) {
                int face = open.get(at);
                turned += flipped.get(face) ? 1 : -1;
                for (int corner = mesh.starts[face]; corner < mesh.starts[face + 1]; corner++) {
                    int twin = twins[corner];
                    if (twin >= 0 && patches[faceOf[twin]] < 0) {
                        patches[faceOf[twin]] = count;
                        flipped.set(faceOf[twin], flipped.get(face) != (mesh.corners[twin] == mesh.corners[corner]));
                        open.add(faceOf[twin]);
                    }
                }
            }
            for (int at = 0; turned > 0 && at < open.size(); at++) {
                flipped.flip(open.get(at));
            }
            count++;
        }
        Polyhedron wound = flipped.isEmpty() ? mesh : mesh.flipped(flipped::get);
        Moments[] moments = moments(wound, patches, count);
        // Two closed pieces that are wound against each other can cancel, and then only each alone shows its volume.
        return wound.moments().encloses()
                ? wound
                : wound.flipped(face -> moments[patches[face]].encloses() && moments[patches[face]].volume() < 0);
    }

    /** For the edge that starts at each corner, the corner where its only other use starts, or -1. */
    private static int[] twins(Polyhedron mesh, int[] faceOf) {
        int[] twins = new int[mesh.corners.length];
        Arrays.fill(twins, -1);
        LongIntMap firstUse = new LongIntMap(mesh.corners.length / 2);
        for (int face = 0; face < mesh.faces(); face++) {
            for (int corner = mesh.starts[face]; corner < mesh.starts[face + 1]; corner++) {
                faceOf[corner] = face;
                int from = mesh.corners[corner];
                int to = mesh.corners[corner + 1 == mesh.starts[face + 1] ? mesh.starts[face] : corner + 1];
                long edge = LongIntMap.pair(Math.min(from, to), Math.max(from, to));
                int first = firstUse.get(edge);
                if (first == LongIntMap.ABSENT) {
                    firstUse.put(edge, corner);
                } else if (first != CROWDED && twins[first] < 0) {
                    twins[first] = corner;
                    twins[corner] = first;
                } else if (first != CROWDED) {
                    twins[twins[first]] = -1;
                    twins[first] = -1;
                    firstUse.put(edge, CROWDED);
                }
            }
        }
        return twins;
    }

    private static Moments[] moments(Polyhedron mesh, int[] groups, int count) {
        Bounds bounds = new Bounds(mesh.xyz);
        Moments.Sum[] sums = new Moments.Sum[count];
        Arrays.setAll(sums, group -> new Moments.Sum(bounds));
        for (int face = 0; face < groups.length; face++) {
            sums[groups[face]].add(mesh.xyz, mesh.corners, mesh.starts[face], mesh.starts[face + 1]);
        }
        Moments[] moments = new Moments[count];
        Arrays.setAll(moments, group -> sums[group].moments());
        return moments;
    }

    private static Polyhedron withoutRepeats(Polyhedron mesh, WorkBudget budget) {
        LongIntMap seen = new LongIntMap(mesh.faces());
        BitSet repeated = new BitSet();
        for (int face = 0; face < mesh.faces(); face++) {
            long key = 0;
            for (int corner = mesh.starts[face]; corner < mesh.starts[face + 1]; corner++) {
                long mixed = (mesh.corners[corner] + 1L) * 0x9E3779B97F4A7C15L;
                key += (mixed ^ (mixed >>> 31)) * 0xC2B2AE3D27D4EB4FL;
            }
            repeated.set(face, seen.get(key) != LongIntMap.ABSENT);
            seen.put(key, face);
        }
        if (repeated.isEmpty()) {
            return mesh;
        }
        MeshBuilder single = new MeshBuilder(budget);
        for (int face = repeated.nextClearBit(0); face < mesh.faces(); face = repeated.nextClearBit(face + 1)) {
            single.convex(single.vertices(mesh.face(face)));
        }
        return single.build();
    }

    /** A closed piece that faces inwards is a void if it lies in the rest, and else a solid that is inside out. */
    private static Polyhedron outwards(Polyhedron mesh, WorkBudget budget) {
        int[] pieces = new int[mesh.faces()];
        int count = pieces(mesh, pieces);
        if (count == 1) {
            return mesh;
        }
        Moments[] moments = moments(mesh, pieces, count);
        BitSet judged = new BitSet();
        BitSet insideOut = new BitSet();
        for (int face = 0; face < pieces.length; face++) {
            int piece = pieces[face];
            if (!judged.get(piece) && moments[piece].encloses() && moments[piece].volume() < 0) {
                judged.set(piece);
                budget.spend(10L * mesh.corners.length);
                double[] corners = mesh.face(face);
                Vec on = Vec.of(corners, 0).towards(Vec.of(corners, 1), 0.41).towards(Vec.of(corners, 2), 0.37);
                double turns = 0;
                for (int other = 0; other < pieces.length; other++) {
                    turns += pieces[other] == piece ? 0 : turnsRound(mesh.face(other), on);
                }
                insideOut.set(piece, turns < 0.75);
            }
        }
        return insideOut.isEmpty()
                ? mesh
                : mesh.flipped(face -> insideOut.get(pieces[face])).asSolid();
    }

    /** Numbers the sets of faces that hang together, and gives their count. */
    private static int pieces(Polyhedron mesh, int[] pieces) {
        int[] parents = new int[mesh.xyz.length / 3];
        for (int i = 0; i < parents.length; i++) {
            parents[i] = i;
        }
        for (int face = 0; face < pieces.length; face++) {
            int first = root(parents, mesh.corners[mesh.starts[face]]);
            for (int corner = mesh.starts[face] + 1; corner < mesh.starts[face + 1]; corner++) {
                parents[root(parents, mesh.corners[corner])] = first;
            }
        }
        int[] numbers = new int[parents.length];
        int count = 0;
        for (int face = 0; face < pieces.length; face++) {
            int root = root(parents, mesh.corners[mesh.starts[face]]);
            if (numbers[root] == 0) {
                numbers[root] = ++count;
            }
            pieces[face] = numbers[root] - 1;
        }
        return count;
    }

    private static int root(int[] parents, int vertex) {
        int at = vertex;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    /** The share of all directions from a point in which it sees the back of a face, less that for the front. */
    public static double turnsRound(double[] face, Vec point) {
        Vec a = Vec.of(face, 0).minus(point).unit();
        Vec b = Vec.of(face, 1).minus(point).unit();
        double halfAngle = 0;
        for (int i = 2; 3 * i < face.length; i++) {
            Vec c = Vec.of(face, i).minus(point).unit();
            halfAngle += Math.atan2(a.dot(b.cross(c)), 1 + a.dot(b) + b.dot(c) + c.dot(a));
            b = c;
        }
        return halfAngle / (2 * Math.PI);
    }
}
