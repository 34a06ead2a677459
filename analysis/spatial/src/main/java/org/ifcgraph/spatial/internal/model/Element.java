package org.ifcgraph.spatial.internal.model;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.shared.rule.Locations;
import org.ifcgraph.objects.shared.rule.Parents;
import org.ifcgraph.objects.shared.rule.Refs;

/**
 * An element, and the others that bear on its place, by STEP id.
 *
 * @param wholes the elements that it is a part of, nearest first
 * @param opening the opening that it fills
 * @param host the element that it voids
 * @param storey the storey that the model puts it on
 */
public record Element(
        Ref ref,
        ElementKind kind,
        List<Long> wholes,
        Optional<Long> opening,
        Optional<Long> host,
        Optional<Long> storey) {

    static Element of(Instance element, Locations locations) {
        Set<Instance> wholes = new LinkedHashSet<>();
        for (Optional<Instance> whole = above(Parents.AGGREGATED, element);
                whole.isPresent() && !whole.get().equals(element) && wholes.add(whole.get()); ) {
            whole = above(Parents.AGGREGATED, whole.get());
        }
        return new Element(
                Refs.of(element),
                ElementKind.of(element),
                wholes.stream().map(Instance::stepId).toList(),
                above(Parents.FILLS, element).map(Instance::stepId),
                above(Parents.VOIDS, element).map(Instance::stepId),
                locations.storey(element).map(Ref::stepId));
    }

    private static Optional<Instance> above(Parents way, Instance element) {
        return way.above(element).stream()
                .filter(parent -> parent.isA("IfcElement"))
                .findFirst();
    }

    public long id() {
        return ref.stepId();
    }
}
