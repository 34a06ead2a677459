package org.ifcgraph.drawing.internal.plan;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.ifcgraph.drawing.internal.outline.Line;
import org.ifcgraph.drawing.internal.scene.Extent;
import org.ifcgraph.drawing.internal.scene.Product;

/**
 * One product on one plan, in metres.
 *
 * @param height what orders it within its layer
 * @param outline what a mark follows
 * @param belongs whether it is on this storey, and not only seen from it
 */
public record Figure(
        Product product, Layer layer, double height, List<Sheet.Stroke> strokes, List<Line> outline, boolean belongs) {
    /** From the first to be painted. */
    public enum Layer {
        FLOOR,
        ROOM,
        BELOW,
        CUT,
        ABOVE
    }

    static final Comparator<Figure> ORDER = Comparator.comparing(Figure::layer).thenComparingDouble(Figure::height);

    boolean isAboveRooms() {
        return layer.compareTo(Layer.ROOM) > 0;
    }

    public Extent box() {
        return Stream.concat(outline.stream(), strokes.stream().flatMap(stroke -> stroke.lines().stream()))
                .map(Line::box)
                .reduce(Extent::with)
                .orElse(product.box());
    }
}
