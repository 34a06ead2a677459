package org.ifcgraph.drawing.internal.scene;

import java.util.Set;
import org.ifcgraph.drawing.Item;

/**
 * What a drawing points out.
 *
 * @param hasHighlight whether a highlight was asked for, even if it matches nothing
 */
public record Emphasis(boolean hasHighlight, Set<Item> highlight, Colours colours, DrawnRoute route) {
    public static final Emphasis NONE = new Emphasis(false, Set.of(), Colours.NONE, DrawnRoute.NONE);

    /** A part is highlighted together with its whole. */
    public boolean highlights(Product product) {
        return !highlight.isEmpty() && product.lineage().anyMatch(highlight::contains);
    }

    public Emphasis withColours(Colours other) {
        return new Emphasis(hasHighlight, highlight, other, route);
    }
}
