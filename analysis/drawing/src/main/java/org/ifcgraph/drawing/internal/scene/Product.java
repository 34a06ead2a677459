package org.ifcgraph.drawing.internal.scene;

import java.util.List;
import java.util.stream.Stream;
import org.ifcgraph.drawing.Item;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.shared.rule.Frame;
import org.jspecify.annotations.Nullable;

/**
 * A product that has a shape.
 *
 * @param storey the STEP id of the storey that its model puts it on, or -1
 * @param wholes the STEP ids of the elements that it is a part of
 * @param longName a space's, or empty
 * @param hand how it opens, if it is a door that says so
 */
public record Product(
        String model,
        Ref ref,
        Role role,
        Extent box,
        List<Piece> pieces,
        long storey,
        List<Long> wholes,
        String longName,
        @Nullable Hand hand) {
    /**
     * A door's OperationType, and the placement that this refers to.
     *
     * @param width its OverallWidth in metres, or 0
     * @param leafShare the share of that width that swings, if the door also has a fixed panel
     */
    public record Hand(String operation, Frame frame, double width, double leafShare) {}

    public Item item() {
        return new Item(model, ref.stepId());
    }

    /** Itself, then its wholes. */
    public Stream<Item> lineage() {
        return Stream.concat(Stream.of(item()), wholes.stream().map(whole -> new Item(model, whole)));
    }
}
