package org.ifcgraph.clash.internal;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.drawing.Item;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.shared.rule.Locations;
import org.ifcgraph.objects.shared.rule.ObjectRules;
import org.ifcgraph.objects.shared.rule.RelatedObjects;

/** The storeys, systems and stated connections of the elements that clash. */
final class Surroundings {
    private record Facts(Optional<String> storey, Set<Item> systems, Set<Item> connected) {}

    private final Map<Item, Facts> facts = new HashMap<>();

    private Surroundings() {}

    static Surroundings read(List<ModelSource> models, List<Hit> hits) {
        Surroundings result = new Surroundings();
        for (ModelSource model : models) {
            String name = model.model().name();
            long[] stepIds = hits.stream()
                    .flatMap(hit -> Stream.of(hit.a().item(), hit.b().item()))
                    .filter(item -> item.model().equals(name))
                    .mapToLong(Item::stepId)
                    .distinct()
                    .sorted()
                    .toArray();
            try (Instances instances = Openable.open(model)) {
                Locations locations = new ObjectRules(instances).locations();
                for (Instance element : instances.withStepIds(stepIds)) {
                    boolean isService = element.isA("IfcDistributionElement");
                    Stream<Instance> systems = isService
                            ? RelatedObjects.groups(element).stream().filter(group -> group.isA("IfcSystem"))
                            : Stream.empty();
                    Stream<Instance> connected = isService
                            ? RelatedObjects.connections(element).stream().map(RelatedObjects.Connection::other)
                            : Stream.empty();
                    result.facts.put(
                            new Item(name, element.stepId()),
                            new Facts(
                                    locations.storey(element).map(Ref::label),
                                    items(name, systems),
                                    items(name, connected)));
                }
                instances.requireUnchanged();
            }
        }
        return result;
    }

    private static Set<Item> items(String model, Stream<Instance> instances) {
        return instances.map(each -> new Item(model, each.stepId())).collect(Collectors.toSet());
    }

    private Facts of(Element element) {
        return requireNonNull(facts.get(element.item()));
    }

    Optional<String> storey(Element element) {
        return of(element).storey();
    }

    boolean areConnected(Element one, Element other) {
        return of(one).connected().contains(other.item());
    }

    boolean shareASystem(Element one, Element other) {
        return !Collections.disjoint(of(one).systems(), of(other).systems());
    }
}
