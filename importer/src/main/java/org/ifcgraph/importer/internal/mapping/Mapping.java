package org.ifcgraph.importer.internal.mapping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.cypher.shared.value.AttributeCodec;
import org.ifcgraph.cypher.shared.value.Domain;
import org.ifcgraph.cypher.shared.value.Domains;
import org.ifcgraph.cypher.shared.value.StepValue;
import org.ifcgraph.importer.internal.step.Blocks.Block;
import org.ifcgraph.importer.internal.step.InstanceIndex;
import org.ifcgraph.importer.internal.step.StepFile;
import org.ifcgraph.importer.internal.step.Warnings;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Inverse;
import org.ifcgraph.schema.Schema;
import org.jspecify.annotations.Nullable;

/** A file bound to its schema: which records become which nodes, and what each reference becomes. */
public final class Mapping {

    /** How the instances of one entity name are mapped. {@code entity} is null for a name that the schema lacks. */
    record EntityPlan(NodeKind kind, @Nullable Entity entity, List<Slot> slots) {}

    /** One attribute of one entity, and what a reference from it to each entity becomes. */
    record Slot(AttributeCodec codec, boolean isGlobalId, AtomicReferenceArray<Target> targets) {}

    /** {@code repeated} is for a member that the attribute has named before, whose inverses exist already. */
    record Target(EdgeKind first, EdgeKind repeated, boolean admitted) {}

    private final StepFile file;
    private final Schema schema;
    private final List<EntityPlan> plans = new ArrayList<>();
    private final List<EdgeKind> edgeKinds = new CopyOnWriteArrayList<>();
    private final Map<List<String>, EdgeKind> edgeKindsByTypes = new HashMap<>();
    private final int[] nodes;

    /** By node. Empty if every record has a node. */
    private final int[] records;

    private final int nodeCount;
    private final List<String> omittedEntities;

    /** Maps every instance. */
    public Mapping(StepFile file, Schema schema) {
        this(file, schema, new BitSet());
    }

    private Mapping(StepFile file, Schema schema, BitSet omitted) {
        this.file = file;
        this.schema = schema;
        Domains domains = new Domains(schema);
        file.entityNames().forEach(name -> plans.add(plan(name, domains)));
        InstanceIndex index = file.index();
        nodes = new int[index.size()];
        int count = 0;
        for (int record = 0; record < nodes.length; record++) {
            nodes[record] = index.isSuperseded(record) || omitted.get(record) ? -1 : count++;
        }
        nodeCount = count;
        records = new int[count == nodes.length ? 0 : count];
        for (int record = 0; records.length > 0 && record < nodes.length; record++) {
            if (nodes[record] >= 0) {
                records[nodes[record]] = record;
            }
        }
        omittedEntities = omitted.stream()
                .map(index::entity)
                .distinct()
                .mapToObj(code -> plans.get(code).kind().ifcType())
                .sorted()
                .toList();
    }

    /** The same file, less the instances that serve only shape representation. */
    public Mapping withoutGeometry() {
        return new Mapping(file, schema, GeometryFilter.omitted(this));
    }

    private EntityPlan plan(String name, Domains domains) {
        Entity entity = schema.entity(name).orElse(null);
        if (entity == null) {
            return new EntityPlan(new NodeKind(plans.size(), name, List.of(Names.INSTANCE)), null, List.of());
        }
        List<String> labels = Stream.concat(Stream.of(Names.INSTANCE), entity.lineage().stream())
                .distinct()
                .toList();
        List<Slot> slots = entity.attributes().stream()
                .map(attribute -> new Slot(
                        new AttributeCodec(attribute, domains),
                        attribute.name().equals(Names.GLOBAL_ID),
                        new AtomicReferenceArray<>(file.entityNames().size())))
                .toList();
        return new EntityPlan(new NodeKind(plans.size(), entity.name(), labels), entity, slots);
    }

    public StepFile file() {
        return file;
    }

    public Schema schema() {
        return schema;
    }

    public int nodeCount() {
        return nodeCount;
    }

    public List<String> omittedEntities() {
        return omittedEntities;
    }

    public EdgeKind edgeKind(int code) {
        return edgeKinds.get(code);
    }

    /** Starts a pass that turns the file into rows. */
    public Pass pass() {
        return pass(block -> {});
    }

    /** The same, and hands over each block as it is read. */
    public Pass pass(Consumer<Block> onBlock) {
        return new Pass(this, onBlock, record -> nodes[record] >= 0);
    }

    /** A pass that gives only the rows of these nodes, and decodes no block that has none. Its counts of references and its checksum cover only them. */
    public Pass passOver(BitSet wanted) {
        return new Pass(this, block -> {}, record -> nodes[record] >= 0 && wanted.get(nodes[record]));
    }

    /** The STEP id of a node. */
    public long stepId(int node) {
        return file.index().stepId(record(node));
    }

    /** The rows of one instance, whose faults a pass has reported. */
    public Pass.Batch map(int record, List<StepValue> values) {
        InstanceMapper mapper =
                new InstanceMapper(this, Warnings.IGNORED, (globalId, owner) -> {}, new Edges(new int[0], 0));
        mapper.map(record, values);
        return mapper.batch();
    }

    /** The kind of node for a number that {@link InstanceIndex#entity} gives. */
    public NodeKind nodeKind(int code) {
        return plans.get(code).kind();
    }

    /** Null if the schema lacks it. */
    public @Nullable Entity entityOf(int record) {
        return planOf(record).entity();
    }

    /** The records whose nodes have any of these labels, an entity's in any letter case, in file order. */
    public IntStream recordsOf(Collection<String> names) {
        List<String> labels = names.stream()
                .map(name -> schema.entity(name).map(Entity::name).orElse(name))
                .toList();
        return Arrays.stream(records(plan -> !Collections.disjoint(plan.kind().labels(), labels)));
    }

    /** The records whose nodes have a label and may have an attribute, in file order. */
    public int[] recordsWith(String label, String attribute) {
        return records(plan -> plan.kind().labels().contains(label)
                && (attribute.equals(Names.EXTRA_ATTRIBUTES)
                        || (plan.entity() != null
                                && plan.entity().attribute(attribute).isPresent())));
    }

    private int[] records(Predicate<EntityPlan> test) {
        boolean[] wanted = new boolean[plans.size()];
        boolean any = false;
        for (int code = 0; code < wanted.length; code++) {
            wanted[code] = test.test(plans.get(code));
            any |= wanted[code];
        }
        InstanceIndex index = file.index();
        IntStream.Builder found = IntStream.builder();
        for (int record = 0; any && record < nodes.length; record++) {
            if (wanted[index.entity(record)] && nodes[record] >= 0) {
                found.add(record);
            }
        }
        return found.build().toArray();
    }

    /** The record that a node stands for. */
    public int record(int node) {
        return records.length == 0 ? node : records[node];
    }

    /** The record's node number, or -1 if it gets no node. */
    public int node(int record) {
        return nodes[record];
    }

    EntityPlan planOf(int record) {
        return plans.get(file.index().entity(record));
    }

    Target target(Entity referrer, Slot slot, EntityPlan referred) {
        Target target = slot.targets().get(referred.kind().code());
        if (target == null) {
            String attribute = slot.codec().attribute().name();
            Entity entity = referred.entity();
            List<String> inverses = entity == null
                    ? List.of()
                    : entity.inverses().stream()
                            .filter(inverse ->
                                    inverse.attribute().equals(attribute) && referrer.isA(inverse.referrer()))
                            .map(Inverse::name)
                            .toList();
            target = new Target(
                    edgeKindOf(attribute, inverses),
                    edgeKindOf(attribute, List.of()),
                    entity == null || admits(slot.codec().domain(), entity));
            slot.targets().set(referred.kind().code(), target);
        }
        return target;
    }

    private static boolean admits(Domain domain, Entity entity) {
        if (domain instanceof Domain.ListOf list) {
            return admits(list.member(), entity);
        }
        return domain instanceof Domain.Choice choice
                && (choice.admits(entity)
                        || choice.types().values().stream().anyMatch(type -> admits(type.domain(), entity)));
    }

    synchronized EdgeKind edgeKindOf(String type, List<String> inverses) {
        return edgeKindsByTypes.computeIfAbsent(
                Stream.concat(Stream.of(type), inverses.stream()).toList(), types -> {
                    EdgeKind kind = new EdgeKind(edgeKinds.size(), type, inverses);
                    edgeKinds.add(kind);
                    return kind;
                });
    }
}
