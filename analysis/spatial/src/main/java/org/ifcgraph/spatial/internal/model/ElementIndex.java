package org.ifcgraph.spatial.internal.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.objects.shared.rule.ObjectRules;

/** A model's elements and storeys. */
public final class ElementIndex {
    private final Map<Long, Element> elements = new LinkedHashMap<>();
    private final Map<Long, List<Element>> parts = new HashMap<>();
    private final Storeys storeys;

    public ElementIndex(Instances instances) {
        ObjectRules aspects = new ObjectRules(instances);
        for (Instance each : instances.of("IfcElement")) {
            Element element = Element.of(each, aspects.locations());
            elements.put(element.id(), element);
            element.wholes()
                    .forEach(whole -> parts.computeIfAbsent(whole, any -> new ArrayList<>())
                            .add(element));
        }
        this.storeys = Storeys.of(aspects);
    }

    /** By STEP id. */
    public Collection<Element> elements() {
        return elements.values();
    }

    public Optional<Element> element(long stepId) {
        return Optional.ofNullable(elements.get(stepId));
    }

    /** Its parts, and theirs. */
    public List<Element> partsOf(Element whole) {
        return parts.getOrDefault(whole.id(), List.of());
    }

    /** Whether it is a part of something of such a kind. */
    public boolean isPartOf(Element part, Predicate<ElementKind> kind) {
        return part.wholes().stream()
                .flatMap(whole -> element(whole).stream())
                .map(Element::kind)
                .anyMatch(kind);
    }

    public Storeys storeys() {
        return storeys;
    }
}
