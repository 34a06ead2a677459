package org.ifcgraph.geometry.internal.product;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.ifcgraph.geometry.internal.math.Limits;
import org.ifcgraph.geometry.internal.read.Attributes;
import org.ifcgraph.geometry.internal.read.Solids;
import org.ifcgraph.instances.shared.Instance;

/** Tells which representations are a product's body. */
final class Representations {
    /** These show something other than the thing itself, even where they have solids or surfaces. */
    private static final Set<String> NO_BODY = Set.of(
            "box",
            "boundingbox",
            "axis",
            "footprint",
            "clearance",
            "annotation",
            "profile",
            "cog",
            "lighting",
            "plan",
            "boundary",
            "walkingline",
            "surveypoints",
            "reference",
            "outline",
            "symbol",
            "section");

    private Representations() {}

    private static String identifier(Instance representation) {
        String own = representation.text("RepresentationIdentifier");
        Instance context = own == null || own.isBlank() ? representation.target("ContextOfItems") : null;
        String name = context != null && context.isA("IfcGeometricRepresentationSubContext")
                ? context.text("ContextIdentifier")
                : own;
        return name == null ? "" : name.strip().toLowerCase(Locale.ROOT);
    }

    private static List<Instance> all(Instance product) {
        Instance shape = Attributes.optional(product, "Representation");
        return shape == null ? List.of() : Attributes.all(shape, "Representations");
    }

    /** Empty if it has none. Several in one context add up, while those in others are the same thing at another scale. */
    static List<Instance> body(Instance product) {
        List<Instance> all = all(product);
        List<Instance> bodies = new ArrayList<>(1);
        for (Instance each : all) {
            if (identifier(each).equals("body")
                    && !bodies.contains(each)
                    && (bodies.isEmpty()
                            || Objects.equals(
                                    each.target("ContextOfItems"), bodies.get(0).target("ContextOfItems")))) {
                bodies.add(each);
            }
        }
        if (bodies.isEmpty()) {
            for (Instance each : all) {
                if (!NO_BODY.contains(identifier(each)) && hasFaces(each, new HashSet<>())) {
                    return List.of(each);
                }
            }
        }
        return bodies;
    }

    /** What shows an opening that its host's body has already, or the face of a member in a structural analysis. */
    static List<Instance> reference(Instance product) {
        return product.isA("IfcFeatureElementSubtraction") || product.isA("IfcStructuralItem")
                ? all(product).stream()
                        .filter(each -> (identifier(each).equals("reference") || each.isA("IfcTopologyRepresentation"))
                                && hasFaces(each, new HashSet<>()))
                        .limit(1)
                        .toList()
                : List.of();
    }

    /** The Precision of a representation's context, in the model's unit of length, or 0 if it states none. */
    static double precision(Instance representation) {
        Instance context = representation.target("ContextOfItems");
        Instance parent = context == null ? null : context.target("ParentContext");
        Instance stating = parent == null ? context : parent;
        Double precision = stating == null ? null : stating.number("Precision");
        return precision != null && precision > 0 ? precision : 0;
    }

    /** Whether a representation has a solid or a surface, or has lost items that might be one. */
    static boolean hasFaces(Instance representation) {
        return hasFaces(representation, new HashSet<>()) || representation.dangles("Items");
    }

    private static boolean hasFaces(Instance representation, Set<Instance> seen) {
        for (Instance item : seen.add(representation) ? representation.targets("Items") : List.<Instance>of()) {
            Instance map = item.target("MappingSource");
            Instance mapped = map == null ? null : map.target("MappedRepresentation");
            if (mapped == null ? Solids.hasFaces(item) : seen.size() > 10 * Limits.NESTING || hasFaces(mapped, seen)) {
                return true;
            }
        }
        return false;
    }
}
