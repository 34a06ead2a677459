package org.ifcgraph.network.internal.join;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.network.Join;
import org.ifcgraph.network.Medium;
import org.ifcgraph.network.Member;
import org.ifcgraph.objects.shared.rule.ImpliedEntities;
import org.ifcgraph.objects.shared.rule.ObjectRules;
import org.ifcgraph.objects.shared.rule.Parents;
import org.ifcgraph.objects.shared.rule.Refs;
import org.ifcgraph.objects.shared.rule.RelatedObjects;
import org.ifcgraph.objects.shared.rule.Types;

/** Reads the distribution elements of a model, with their ports and the joins that the file states. */
final class ComponentReader {
    private record Stated(Component from, long to, int flow) {}

    private record Kind(String entity, Optional<String> implied, Optional<String> predefinedType) {}

    private final List<Component> components = new ArrayList<>();
    private final List<Port> ports = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final Map<Kind, Equipment> kinds = new HashMap<>();

    List<Component> components() {
        return components;
    }

    List<Port> ports() {
        return ports;
    }

    List<Link> links() {
        return links;
    }

    /**
     * Adds a model.
     *
     * @return its components by STEP id, in ascending order
     */
    Map<Long, Component> read(ModelSource source, Transform into) {
        Map<Long, Component> own = new LinkedHashMap<>();
        List<Stated> stated = new ArrayList<>();
        try (Instances instances = Openable.open(source)) {
            ObjectRules rules = new ObjectRules(instances);
            for (Instance element : instances.withStepIds(stepIds(instances))) {
                Component component = component(element, source.model(), rules);
                components.add(component);
                own.put(element.stepId(), component);
                RelatedObjects.ports(element).forEach(port -> addPort(port, component, rules, into));
                RelatedObjects.connections(element)
                        .forEach(each -> stated.add(new Stated(
                                component, each.other().stepId(), !each.directed() ? 0 : each.outgoing() ? 1 : -1)));
            }
            instances.requireUnchanged();
        }
        // Two elements may be connected twice, once in each direction.
        Map<List<Component>, Integer> flows = new LinkedHashMap<>();
        for (Stated each : stated) {
            Component other = own.get(each.to());
            if (other != null && each.from().number() < other.number()) {
                flows.merge(List.of(each.from(), other), each.flow(), Integer::sum);
            }
        }
        flows.forEach(
                (pair, flow) -> links.add(new Link(pair.get(0), pair.get(1), Join.By.FILE, Integer.signum(flow))));
        return own;
    }

    /** The distribution elements, and any other element that has a port, such as a proxy. */
    private static long[] stepIds(Instances instances) {
        LongStream.Builder all = LongStream.builder();
        Arrays.stream(instances.stepIds(List.of("IfcDistributionElement"))).forEach(all);
        for (Instance port : instances.of("IfcPort")) {
            Parents.of(port).stream()
                    .filter(owner -> owner.isA("IfcElement"))
                    .forEach(owner -> all.add(owner.stepId()));
        }
        return all.build().sorted().distinct().toArray();
    }

    private Component component(Instance element, Model model, ObjectRules rules) {
        Kind kind = new Kind(
                element.ifcType(),
                ImpliedEntities.of(element, Types.of(element), model.schema()),
                Types.predefined(element));
        Equipment equipment = kinds.computeIfAbsent(
                kind,
                any -> Equipment.of(
                        Stream.concat(requireNonNull(element.entity()).lineage().stream(), kind.implied().stream())
                                .toList(),
                        kind.predefinedType()));
        List<String> systems = RelatedObjects.groups(element).stream()
                .filter(group -> group.isA("IfcSystem"))
                .map(system -> Refs.of(system).label())
                .toList();
        Optional<Member> space = rules.locations()
                .container(element)
                .filter(ref -> ref.ifcType().equals("IfcSpace"))
                .map(ref -> new Member(model.name(), ref));
        return new Component(components.size(), new Member(model.name(), Refs.of(element)), equipment, systems, space);
    }

    private void addPort(Instance port, Component owner, ObjectRules rules, Transform into) {
        boolean isFree = port.referrers("IfcRelConnectsPorts", "RelatingPort").isEmpty()
                && port.referrers("IfcRelConnectsPorts", "RelatedPort").isEmpty();
        Set<Medium> media = switch (String.valueOf(port.text("PredefinedType"))) {
            case "PIPE" -> Set.of(Medium.PIPE);
            case "DUCT" -> Set.of(Medium.DUCT);
            case "CABLE" -> Set.of(Medium.CABLE);
            case "CABLECARRIER" -> Set.of(Medium.CABLE_CARRIER);
            default -> owner.equipment().media();
        };
        // A port without a placement would otherwise seem to lie at the origin, together with all others like it.
        if (port.target("ObjectPlacement") != null) {
            rules.placements()
                    .of(port)
                    .ifPresent(frame -> ports.add(
                            new Port(owner, into.point(Vec.of(frame.at())), RelatedObjects.flow(port), media, isFree)));
        }
    }
}
