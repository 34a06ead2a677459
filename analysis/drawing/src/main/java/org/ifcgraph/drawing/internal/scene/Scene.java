package org.ifcgraph.drawing.internal.scene;

import java.util.List;
import org.ifcgraph.drawing.Item;
import org.ifcgraph.objects.Ref;

/**
 * All that was read for a drawing.
 *
 * @param gaps the products whose shapes could not be made
 */
public record Scene(List<String> models, List<Storey> storeys, List<Product> products, List<Gap> gaps) {
    /** How far a product may be outside the storey that it is put on, as a floor slab is. */
    private static final double OUTSIDE = 0.6;

    /** A thin product is placed by a point this far above its bottom, so that a floor slab goes to the storey on it. In metres. */
    private static final double SLAB_THICKNESS = 0.3;

    /** A product with no shape, and the STEP id of its storey, or -1. */
    public record Gap(Item item, Ref ref, long storey, String problem) {}

    /** The storey on whose plan a product shows even if it is not cut: its own, unless it is nowhere near that. */
    public Storey home(Product product) {
        Extent box = product.box();

        for (Storey storey : storeys) {
            if (storey.declares(product)
                    && box.maxZ() > storey.floor() - OUTSIDE
                    && box.minZ() < storey.ceiling() + OUTSIDE) {
                return storey;
            }
        }
        return Storey.at(storeys, Math.max(box.midZ(), box.minZ() + SLAB_THICKNESS));
    }

    public List<Gap> gapsOn(Storey storey) {
        return gaps.stream()
                .filter(gap -> gap.storey() < 0
                        || storey.isWhole()
                        || storey.members().stream()
                                .anyMatch(member -> member.ref().stepId() == gap.storey()
                                        && member.model().equals(gap.item().model())))
                .toList();
    }
}
