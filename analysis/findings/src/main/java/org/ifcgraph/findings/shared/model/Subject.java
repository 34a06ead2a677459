package org.ifcgraph.findings.shared.model;

import java.util.Optional;
import org.ifcgraph.drawing.Item;
import org.ifcgraph.drawing.shared.Mark;
import org.ifcgraph.drawing.shared.MarkedItem;
import org.ifcgraph.objects.Origin;
import org.ifcgraph.objects.Ref;

/**
 * An instance that a finding is about. It need not have a GlobalId or a shape.
 *
 * @param model the name of its model
 * @param mark how plans, snapshots and BCF viewers colour it
 * @param origin its placement, at which a BCF camera aims if there are no shapes
 */
public record Subject(String model, Ref ref, Mark mark, Optional<Origin> origin) {
    public Subject(String model, Ref ref, Mark mark) {
        this(model, ref, mark, Optional.empty());
    }

    public MarkedItem marked() {
        return new MarkedItem(new Item(model, ref.stepId()), mark);
    }
}
