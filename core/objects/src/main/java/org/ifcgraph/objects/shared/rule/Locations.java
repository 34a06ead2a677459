package org.ifcgraph.objects.shared.rule;

import java.util.Optional;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.Ref;

/** Finds an object's container and storey. */
public final class Locations {
    private final AncestorSearch<Ref> containers = new AncestorSearch<>(
            Parents::of,
            instance -> Parents.CONTAINED.above(instance).stream().findFirst().map(Refs::of));

    private final AncestorSearch<Ref> storeys = new AncestorSearch<>(
            Parents::withContainers,
            instance -> instance.isA("IfcBuildingStorey") ? Optional.of(Refs.of(instance)) : Optional.empty());

    Locations() {}

    /** The structure that contains it, else its parent's container. */
    public Optional<Ref> container(Instance object) {
        return containers.from(object).filter(found -> found.stepId() != object.stepId());
    }

    /**
     * The nearest storey above the object. The search goes through its container first, and then through its parents.
     */
    public Optional<Ref> storey(Instance object) {
        return storeys.above(object).filter(found -> found.stepId() != object.stepId());
    }
}
