package org.ifcgraph.importer.internal.island;

import static org.neo4j.io.pagecache.context.CursorContext.NULL_CONTEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.neo4j.internal.id.IdGenerator;
import org.neo4j.internal.recordstorage.Command;
import org.neo4j.internal.recordstorage.LogCommandSerialization;
import org.neo4j.kernel.impl.store.DynamicAllocatorProvider;
import org.neo4j.kernel.impl.store.DynamicAllocatorProviders;
import org.neo4j.kernel.impl.store.InlineNodeLabels;
import org.neo4j.kernel.impl.store.NeoStores;
import org.neo4j.kernel.impl.store.PropertyStore;
import org.neo4j.kernel.impl.store.RecordStore;
import org.neo4j.kernel.impl.store.StoreType;
import org.neo4j.kernel.impl.store.record.AbstractBaseRecord;
import org.neo4j.kernel.impl.store.record.NodeRecord;
import org.neo4j.kernel.impl.store.record.PrimitiveRecord;
import org.neo4j.kernel.impl.store.record.PropertyBlock;
import org.neo4j.kernel.impl.store.record.PropertyRecord;
import org.neo4j.kernel.impl.store.record.RelationshipGroupRecord;
import org.neo4j.kernel.impl.store.record.RelationshipRecord;
import org.neo4j.memory.EmptyMemoryTracker;
import org.neo4j.storageengine.api.StorageCommand;

/** The commands that create an island. They come in the kernel's order: a record before those that point to it. */
final class Creation {
    private final Records records;
    private final NeoStores stores;
    private final LogCommandSerialization serialization;
    private final int denseFrom;
    private final DynamicAllocatorProvider allocators;
    private final Counts counts = new Counts();
    private final List<StorageCommand> commands = new ArrayList<>();

    Creation(Records records, int denseFrom) {
        this.records = records;
        this.stores = records.stores();
        this.serialization = records.serialization();
        this.denseFrom = denseFrom;
        this.allocators = DynamicAllocatorProviders.nonTransactionalAllocator(stores);
    }

    /** Gives the ids of the nodes. */
    long[] add(Island island) {
        List<NodeRecord> nodes = created(stores.getNodeStore(), island.nodes().size());
        List<RelationshipRecord> relationships =
                created(stores.getRelationshipStore(), island.links().size());
        List<List<RelationshipRecord>> touching = new ArrayList<>();
        List<Owned> properties = new ArrayList<>();
        for (int at = 0; at < nodes.size(); at++) {
            Island.Node node = island.nodes().get(at);
            label(nodes.get(at), node.labels());
            properties.add(new Owned(nodes.get(at), packed(node.properties())));
            touching.add(new ArrayList<>());
        }
        for (int at = 0; at < relationships.size(); at++) {
            Island.Link link = island.links().get(at);
            RelationshipRecord record = relationships.get(at);
            record.setLinks(nodes.get(link.from()).getId(), nodes.get(link.to()).getId(), link.type());
            properties.add(new Owned(record, packed(link.properties())));
            touching.get(link.from()).add(record);
            if (link.from() != link.to()) {
                touching.get(link.to()).add(record);
            }
        }
        create(
                stores.getPropertyStore(),
                properties.stream().flatMap(owned -> owned.chain().stream()).toList());
        properties.forEach(this::link);
        for (RelationshipRecord record : relationships) {
            commands.add(
                    new Command.RelationshipCommand(serialization, new RelationshipRecord(record.getId()), record));
        }
        for (int at = 0; at < nodes.size(); at++) {
            NodeRecord node = nodes.get(at);
            List<RelationshipRecord> its = touching.get(at);
            Counts.Kind kind = counts.node(island.nodes().get(at).labels());
            its.forEach(record -> kind.relationship(record, node.getId()));
            node.setDense(its.size() >= denseFrom);
            node.setNextRel(node.isDense() ? groups(node.getId(), its) : chain(node.getId(), its));
            commands.add(new Command.NodeCommand(serialization, new NodeRecord(node.getId()), node));
        }
        commands.addAll(counts.commands(serialization, 1));
        return nodes.stream().mapToLong(NodeRecord::getId).toArray();
    }

    List<StorageCommand> commands() {
        return commands;
    }

    private static <R extends AbstractBaseRecord> List<R> created(RecordStore<R> store, int count) {
        List<R> blank = Stream.generate(store::newRecord).limit(count).toList();
        create(store, blank);
        return blank;
    }

    /** All at once, so that an island's records lie together though another thread writes too. */
    private static <R extends AbstractBaseRecord> void create(RecordStore<R> store, List<R> blank) {
        IdGenerator ids = store.getIdGenerator();
        synchronized (Creation.class) {
            for (R record : blank) {
                record.setId(ids.nextId(NULL_CONTEXT));
                record.setInUse(true);
                record.setCreated();
            }
        }
    }

    private void label(NodeRecord node, int[] labels) {
        InlineNodeLabels.putSorted(
                node,
                labels,
                stores.getNodeStore(),
                allocators.allocator(StoreType.NODE_LABEL),
                NULL_CONTEXT,
                records.cursors(),
                EmptyMemoryTracker.INSTANCE);
    }

    private record Owned(PrimitiveRecord owner, List<PropertyRecord> chain) {}

    /** Each property goes into the first record that has room for it. */
    private List<PropertyRecord> packed(List<Island.Property> properties) {
        List<PropertyRecord> chain = new ArrayList<>(properties.size());
        for (Island.Property property : properties) {
            PropertyBlock block = new PropertyBlock();
            PropertyStore.encodeValue(
                    block,
                    property.key(),
                    property.value(),
                    allocators.allocator(StoreType.PROPERTY_STRING),
                    allocators.allocator(StoreType.PROPERTY_ARRAY),
                    NULL_CONTEXT,
                    EmptyMemoryTracker.INSTANCE);
            int at = 0;
            while (at < chain.size() && !chain.get(at).hasSpaceFor(block)) {
                at++;
            }
            if (at == chain.size()) {
                chain.add(stores.getPropertyStore().newRecord());
            }
            chain.get(at).addPropertyBlock(block);
        }
        return chain;
    }

    private void link(Owned properties) {
        List<PropertyRecord> chain = properties.chain();
        for (int at = 0; at < chain.size(); at++) {
            PropertyRecord record = chain.get(at);
            record.setPrevProp(id(chain, at - 1));
            record.setNextProp(id(chain, at + 1));
            commands.add(records.command(properties.owner(), new PropertyRecord(record.getId()), record));
        }
        properties.owner().setNextProp(id(chain, 0));
    }

    /** Links a node's relationships, and gives the first. That one has their number in the place of a predecessor. */
    private static long chain(long node, List<RelationshipRecord> chain) {
        for (int at = 0; at < chain.size(); at++) {
            RelationshipRecord record = chain.get(at);
            record.setFirstInChain(at == 0, node);
            record.setPrevRel(at == 0 ? chain.size() : id(chain, at - 1), node);
            record.setNextRel(id(chain, at + 1), node);
        }
        return id(chain, 0);
    }

    /** A dense node has a group for each type, in the types' order, with a chain for each direction. Gives the first. */
    private long groups(long node, List<RelationshipRecord> relationships) {
        Map<Integer, Directions> types = new TreeMap<>();
        for (RelationshipRecord record : relationships) {
            record.setDense(node);
            types.computeIfAbsent(record.getType(), any -> new Directions()).add(node, record);
        }
        List<RelationshipGroupRecord> groups = created(stores.getRelationshipGroupStore(), types.size());
        int at = 0;
        for (Map.Entry<Integer, Directions> type : types.entrySet()) {
            RelationshipGroupRecord group = groups.get(at++);
            group.setType(type.getKey());
            group.setOwningNode(node);
            group.setFirstOut(chain(node, type.getValue().out));
            group.setFirstIn(chain(node, type.getValue().in));
            group.setFirstLoop(chain(node, type.getValue().loops));
            group.setNext(id(groups, at));
            commands.add(new Command.RelationshipGroupCommand(
                    serialization, new RelationshipGroupRecord(group.getId()), group));
        }
        return id(groups, 0);
    }

    private static long id(List<? extends AbstractBaseRecord> records, int at) {
        return at >= 0 && at < records.size() ? records.get(at).getId() : Records.NONE;
    }

    private static final class Directions {
        final List<RelationshipRecord> out = new ArrayList<>();
        final List<RelationshipRecord> in = new ArrayList<>();
        final List<RelationshipRecord> loops = new ArrayList<>();

        void add(long node, RelationshipRecord record) {
            (record.getFirstNode() != node ? in : record.getSecondNode() != node ? out : loops).add(record);
        }
    }
}
