package org.ifcgraph.validation.internal.check;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ifcgraph.instances.shared.AnyReferrers;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.shared.rule.Refs;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Schema;

/** Finds a product that uses a resource, such as a point or a property, by following references backwards. */
final class ProductSearch {
    /** A point of a mapped brep is about twelve references away from its product. */
    private static final int MAX_DEPTH = 40;

    private final AnyReferrers referrers;
    private final Map<Long, Optional<Ref>> known = new HashMap<>();

    ProductSearch(Schema schema) {
        this.referrers = new AnyReferrers(schema);
    }

    /** A product, or else a type. It is empty for an instance that is itself an object or a type, or that none uses. */
    Optional<Ref> userOf(Instance instance) {
        return instance.isA("IfcObject") || instance.isA("IfcTypeObject") ? Optional.empty() : search(instance, 0);
    }

    private Optional<Ref> search(Instance instance, int depth) {
        if (instance.isA("IfcProduct")) {
            return Optional.of(Refs.of(instance));
        }
        Entity entity = instance.entity();
        if (entity == null || depth > MAX_DEPTH) {
            return Optional.empty();
        }
        if (known.containsKey(instance.stepId())) {
            return known.get(instance.stepId());
        }
        // The empty entry ends the search in a cycle.
        known.put(instance.stepId(), Optional.empty());
        Optional<Ref> found =
                instance.isA("IfcRelationship") ? relatedProduct(instance, entity) : searchUsers(instance, depth);
        if (found.isEmpty() && instance.isA("IfcTypeObject")) {
            found = Optional.of(Refs.of(instance));
        }
        known.put(instance.stepId(), found);
        return found;
    }

    private Optional<Ref> searchUsers(Instance instance, int depth) {
        // A style refers to its item, and not the other way round.
        Instance styled = instance.isA("IfcStyledItem") ? instance.target("Item") : null;
        if (styled != null) {
            return search(styled, depth + 1);
        }
        for (String attribute : referrers.attributesFor(instance)) {
            for (Instance referrer : instance.referrers(attribute)) {
                Optional<Ref> found = search(referrer, depth + 1);
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Ref> relatedProduct(Instance relationship, Entity entity) {
        return entity.attributes().stream()
                .flatMap(attribute -> relationship.targets(attribute.name()).stream())
                .filter(target -> target.isA("IfcProduct"))
                .findFirst()
                .map(Refs::of);
    }
}
