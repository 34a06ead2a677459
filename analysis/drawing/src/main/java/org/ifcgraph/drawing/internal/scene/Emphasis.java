package org.ifcgraph.drawing.internal.scene;

import java.util.List;
import java.util.Set;
import org.ifcgraph.drawing.Item;
import org.ifcgraph.geometry.Point;

/** What a drawing points out. The route's points are on the floor. */
public record Emphasis(Set<Item> highlight, Colours colours, List<Point> route) {
    public static final Emphasis NONE = new Emphasis(Set.of(), Colours.NONE, List.of());

    /** A part is highlighted with its whole. */
    public boolean highlights(Product product) {
        return !highlight.isEmpty() && product.lineage().anyMatch(highlight::contains);
    }
}
