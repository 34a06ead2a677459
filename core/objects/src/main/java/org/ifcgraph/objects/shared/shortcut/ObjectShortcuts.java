package org.ifcgraph.objects.shared.shortcut;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.cypher.shared.format.StoredSource;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.ParallelMapper;
import org.ifcgraph.instances.shared.shortcut.ShortcutRules;
import org.ifcgraph.instances.shared.shortcut.Shortcuts;
import org.ifcgraph.objects.Material;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.shared.rule.Associations;
import org.ifcgraph.objects.shared.rule.Frame;
import org.ifcgraph.objects.shared.rule.ObjectRules;
import org.ifcgraph.objects.shared.rule.Parents;
import org.ifcgraph.objects.shared.rule.RelatedObjects;
import org.ifcgraph.objects.shared.rule.Types;
import org.jspecify.annotations.Nullable;

/** The shortcuts of objects, types, materials and profiles. */
public final class ObjectShortcuts implements ShortcutRules {
    private static final Map<String, Object> PLAIN = Map.of();
    private static final Map<String, Object> INHERITED = Map.of("inherited", true);

    /** For {@link java.util.ServiceLoader}. */
    public ObjectShortcuts() {}

    @Override
    public List<String> carriers() {
        return List.of(
                "IfcObjectDefinition",
                "IfcObject",
                "IfcTypeObject",
                "IfcMaterialDefinition",
                "IfcMaterial",
                "IfcProfileDef");
    }

    @Override
    public List<String> derive(ModelSource source, Instances instances, Consumer<Shortcuts> out) {
        PropertyShortcuts keys = new PropertyShortcuts();
        Consumer<Found> finish = found -> {
            Map<String, Object> properties = keys.of(found.object(), found.entries());
            properties.putAll(found.others().properties());
            out.accept(new Shortcuts(
                    found.others().stepId(), properties, found.others().edges()));
        };
        if (source instanceof StoredSource || instances.isRemote()) {
            // Use one thread, because the other cores are busy writing the results, and a server is best asked for
            // large pages.
            ObjectRules aspects = new ObjectRules(instances);
            instances.of(carriers()).forEach(object -> finish.accept(find(object, aspects)));
        } else {
            try (ParallelMapper<Found> all = new ParallelMapper<>(
                    source, instances, instances.stepIds(carriers()), new Finding(), fraction -> {})) {
                all.forEachRemaining(finish);
            }
        }
        return keys.warnings();
    }

    /** An object's shortcuts, before the final keys of its properties are assigned. */
    private record Found(String object, List<PropertyShortcuts.Entry> entries, Shortcuts others) {}

    private static final class Finding implements ParallelMapper.Work<Found> {
        private static final int BYTES_EACH = 1_000;

        @Override
        public Function<Instance, @Nullable Found> on(Instances instances) {
            ObjectRules aspects = new ObjectRules(instances);
            return object -> find(object, aspects);
        }

        @Override
        public long bytes(Found found) {
            return (long) BYTES_EACH
                    * (found.entries().size() + found.others().edges().size());
        }
    }

    private static Found find(Instance object, ObjectRules aspects) {
        Map<String, Object> properties = new LinkedHashMap<>();
        Types.predefined(object).ifPresent(type -> properties.put("predefinedType", type));
        aspects.placements()
                .of(object)
                .map(Frame::origin)
                .ifPresent(at -> properties.put("origin", new Shortcuts.Point(at.x(), at.y(), at.z())));
        List<Shortcuts.Edge> edges = new ArrayList<>();
        if (object.isA("IfcRoot")) {
            place(object, aspects, edges);
            materials(object, aspects, edges);
        }
        associate("classifiedAs", Associations.CLASSIFICATIONS.of(object), edges);
        associate("hasDocument", Associations.DOCUMENTS.of(object), edges);
        associate("inLibrary", Associations.LIBRARIES.of(object), edges);
        return new Found(
                object.toString(),
                PropertyShortcuts.entries(aspects.properties().of(object)),
                new Shortcuts(object.stepId(), properties, edges));
    }

    private static void place(Instance object, ObjectRules aspects, List<Shortcuts.Edge> edges) {
        Optional<Long> container = aspects.locations().container(object).map(Ref::stepId);
        container.ifPresent(to -> edges.add(new Shortcuts.Edge("containedIn", to, PLAIN)));
        aspects.locations()
                .storey(object)
                .ifPresent(to -> edges.add(new Shortcuts.Edge("onStorey", to.stepId(), PLAIN)));
        link(
                "referencedIn",
                RelatedObjects.referencedIn(object).stream().filter(to -> !container.equals(Optional.of(to.stepId()))),
                edges);
        link(
                "partOf",
                Stream.concat(Parents.AGGREGATED.above(object).stream(), Parents.NESTED.above(object).stream()),
                edges);
        link("hasType", Stream.ofNullable(Types.of(object)), edges);
        link("inGroup", RelatedObjects.groups(object).stream(), edges);
        link("hostedBy", RelatedObjects.hosts(object).stream(), edges);
        link("boundedBy", RelatedObjects.bounds(object).stream(), edges);
        for (RelatedObjects.Connection connection : RelatedObjects.connections(object)) {
            if (connection.outgoing()) {
                edges.add(new Shortcuts.Edge(
                        "connectedTo",
                        connection.other().stepId(),
                        connection.directed() ? Map.of("directed", true) : PLAIN));
            }
        }
    }

    private static void link(String type, Stream<Instance> targets, List<Shortcuts.Edge> edges) {
        targets.distinct().forEach(to -> edges.add(new Shortcuts.Edge(type, to.stepId(), PLAIN)));
    }

    private static void materials(Instance object, ObjectRules aspects, List<Shortcuts.Edge> edges) {
        for (Material material : aspects.materials().of(object)) {
            Map<String, Object> properties = new HashMap<>(material.inherited() ? INHERITED : PLAIN);
            material.position().ifPresent(position -> properties.put("position", position));
            material.thickness().ifPresent(thickness -> properties.put("thickness", thickness));
            edges.add(new Shortcuts.Edge("hasMaterial", material.material().stepId(), properties));
        }
    }

    private static void associate(String type, List<Associations.Tie> ties, List<Shortcuts.Edge> edges) {
        ties.forEach(
                tie -> edges.add(new Shortcuts.Edge(type, tie.target().stepId(), tie.inherited() ? INHERITED : PLAIN)));
    }
}
