package org.ifcgraph.geometry.internal.product;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.ifcgraph.geometry.Colour;
import org.ifcgraph.geometry.internal.math.Limits;
import org.ifcgraph.geometry.internal.math.WorkBudget;
import org.ifcgraph.geometry.internal.mesh.MeshBuilder;
import org.ifcgraph.geometry.internal.mesh.Polyhedron;
import org.ifcgraph.geometry.internal.mesh.ShellRepair;
import org.ifcgraph.geometry.internal.read.Attributes;
import org.ifcgraph.geometry.internal.read.Frames;
import org.ifcgraph.geometry.internal.read.ShapeContext;
import org.ifcgraph.geometry.internal.read.Solids;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.instances.shared.Instance;

/** Assembles representations. A map is made once, and shared by all threads and all that use it. */
final class BodyBuilder {
    /** About 100 MB. */
    private static final long KEPT_CORNERS = 8_000_000;

    private static final double MOST_MAGNIFICATION = 1 << 20;

    /** An assembly, and where it is. */
    record Placed(Assembly assembly, Transform transform, Optional<Colour> colour) {}

    private record Key(long map, ShapeContext.Settings settings) {}

    private final boolean coloured;
    private final LruCache<Key, Assembly> maps = new LruCache<>(
            KEPT_CORNERS,
            assembly -> assembly.corners() + 30L * assembly.pieces().size() + 100);

    BodyBuilder(boolean coloured) {
        this.coloured = coloured;
    }

    boolean isColoured() {
        return coloured;
    }

    Placed of(List<Instance> representations, ShapeContext context) {
        List<Instance> items = new ArrayList<>();
        for (Instance representation : representations) {
            items.addAll(Attributes.all(representation, "Items"));
        }
        return items.size() == 1 && isMapped(items.get(0))
                ? mapped(items.get(0), context)
                : new Placed(assembled(items, context), Transform.IDENTITY, Optional.empty());
    }

    private static boolean isMapped(Instance item) {
        return item.ifcType().equals("IfcMappedItem");
    }

    private Assembly assembled(List<Instance> items, ShapeContext context) {
        List<PlacedMesh> pieces = new ArrayList<>();
        long corners = 0;
        for (Instance item : items.size() > 1 ? new LinkedHashSet<>(items) : items) {
            if (isMapped(item)) {
                Placed placed = mapped(item, context);
                placed.assembly().pieces().forEach(piece -> pieces.add(piece.in(placed.transform(), placed.colour())));
                corners += placed.assembly().corners();
            } else if (Solids.hasFaces(item)) {
                Polyhedron mesh = new Solids(context).of(item);
                corners += mesh.cornerCount();
                if (mesh.faces() > 0) {
                    pieces.add(new PlacedMesh(mesh, Transform.IDENTITY, colour(item)));
                }
            }
            Limits.require(pieces.size(), Limits.SOLIDS, "solids in one body");
            Limits.require((double) corners, Limits.BODY_CORNERS, "corners of faces in one body");
        }
        return new Assembly(withOpenItemsJoined(pieces, context.budget()));
    }

    /**
     * Some exporters spread the faces of one solid over several items. If the open items enclose a volume together, they are replaced by one
     * solid, which takes the colour of the largest.
     */
    private static List<PlacedMesh> withOpenItemsJoined(List<PlacedMesh> pieces, WorkBudget budget) {
        List<PlacedMesh> open = new ArrayList<>(0);
        List<PlacedMesh> rest = new ArrayList<>();
        long corners = 0;
        for (PlacedMesh piece : pieces) {
            boolean closed = piece.polyhedron().isClosed()
                    || piece.polyhedron().moments().isClosedSheet();
            (closed ? rest : open).add(piece);
            corners += closed ? 0 : piece.polyhedron().cornerCount();
        }
        if (open.size() < 2 || corners > Limits.REPAIRED_CORNERS) {
            return pieces;
        }
        MeshBuilder mesh = new MeshBuilder(budget);
        open.forEach(piece -> mesh.add(piece.polyhedron().moved(piece.transform()), false));
        Polyhedron joined = ShellRepair.solidIfClosed(mesh.build(), budget);
        if (!joined.isClosed()) {
            return pieces;
        }
        PlacedMesh largest = Collections.max(
                open,
                Comparator.comparingDouble(piece -> piece.polyhedron().moments().area()));
        rest.add(new PlacedMesh(joined, Transform.IDENTITY, largest.colour()));
        return rest;
    }

    private Optional<Colour> colour(Instance item) {
        return coloured ? Styles.ofItem(item) : Optional.empty();
    }

    private Placed mapped(Instance item, ShapeContext context) {
        Instance map = Attributes.required(item, "MappingSource");
        Frames frames = new Frames(context);
        Instance target = Attributes.optional(item, "MappingTarget");
        Transform transform =
                (target == null ? Transform.IDENTITY : frames.operator(target)).after(frames.of(map, "MappingOrigin"));
        // In steps, so that items of nearly one size share a mesh. The usual sag leaves room for a factor of two.
        double magnification = 1;
        while (2 * magnification < transform.stretch() && magnification < MOST_MAGNIFICATION) {
            magnification *= 4;
        }
        ShapeContext own = context.shared(magnification);
        Key key = new Key(map.stepId(), own.settings());
        Assembly assembly = maps.get(key);
        if (assembly == null) {
            assembly = maps.keep(
                    key,
                    own.within(
                            map,
                            () -> assembled(
                                    Attributes.all(Attributes.required(map, "MappedRepresentation"), "Items"), own)));
        }
        context.budget().spend(50L * assembly.pieces().size());
        return new Placed(assembly, transform, colour(item));
    }
}
