package org.ifcgraph.geometry.internal.product;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ifcgraph.geometry.Colour;
import org.ifcgraph.geometry.internal.math.Limits;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.shared.rule.Materials;
import org.jspecify.annotations.Nullable;

/** The colours that a file gives its items and materials. */
final class Styles {
    private Styles() {}

    /** A Boolean result with no style of its own looks like what it was cut from. */
    static Optional<Colour> ofItem(Instance item) {
        Instance at = item;
        for (int depth = 0; at != null && depth < 100 * Limits.NESTING; depth++) {
            Optional<Colour> own = first(at.referrers("IfcStyledItem", "Item"), 0);
            if (own.isPresent()) {
                return own;
            }
            for (Instance map : at.isA("IfcTessellatedFaceSet")
                    ? at.referrers("IfcIndexedColourMap", "MappedTo")
                    : List.<Instance>of()) {
                Instance list = map.target("Colours");
                if (list != null
                        && list.get("ColourList") instanceof List<?> values
                        && map.get("ColourIndex") instanceof List<?> indexes
                        && !indexes.isEmpty()
                        && indexes.get(0) instanceof Long index
                        && index >= 1
                        && index <= values.size() / 3) {
                    int red = 3 * (index.intValue() - 1);
                    return Optional.of(new Colour(
                            share(values.get(red), 0),
                            share(values.get(red + 1), 0),
                            share(values.get(red + 2), 0),
                            share(map.get("Opacity"), 1)));
                }
            }
            at = at.target(at.isA("IfcCsgSolid") ? "TreeRootExpression" : "FirstOperand");
        }
        return Optional.empty();
    }

    static Optional<Colour> ofMaterial(Instance product) {
        return Materials.parts(product).stream()
                .flatMap(part -> Stream.ofNullable(part.material()))
                .flatMap(material -> material.referrers("RepresentedMaterial").stream())
                .flatMap(look -> look.targets("Representations").stream())
                .flatMap(representation -> first(representation.targets("Items"), 0).stream())
                .findFirst();
    }

    /** Styled items, style assignments and surface styles all list what they hold under one name. */
    private static Optional<Colour> first(List<Instance> styles, int depth) {
        for (Instance style : depth < 4 ? styles : List.<Instance>of()) {
            Instance rgb = style.target("SurfaceColour");
            Optional<Colour> found = rgb == null
                    ? first(style.targets("Styles"), depth + 1)
                    : Optional.of(new Colour(
                            share(rgb.get("Red"), 0),
                            share(rgb.get("Green"), 0),
                            share(rgb.get("Blue"), 0),
                            1 - share(style.get("Transparency"), 0)));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private static double share(@Nullable Object value, double otherwise) {
        return value instanceof Double number && !number.isNaN() ? Math.max(0, Math.min(1, number)) : otherwise;
    }
}
