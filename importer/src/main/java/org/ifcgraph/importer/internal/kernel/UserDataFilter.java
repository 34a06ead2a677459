package org.ifcgraph.importer.internal.kernel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.collections.api.map.primitive.MutableIntObjectMap;
import org.eclipse.collections.api.map.primitive.MutableLongObjectMap;
import org.eclipse.collections.impl.factory.primitive.IntObjectMaps;
import org.eclipse.collections.impl.factory.primitive.LongObjectMaps;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.engine.shared.KernelCursors;
import org.ifcgraph.importer.internal.own.RelationshipOrigins;
import org.ifcgraph.importer.internal.own.UserMarks;
import org.ifcgraph.instances.shared.shortcut.Shortcuts;
import org.neo4j.internal.kernel.api.NodeCursor;
import org.neo4j.internal.kernel.api.PropertyCursor;
import org.neo4j.internal.kernel.api.RelationshipDataAccessor;
import org.neo4j.internal.kernel.api.TokenSet;
import org.neo4j.values.storable.IntegralArray;
import org.neo4j.values.storable.IntegralValue;
import org.neo4j.values.storable.TextValue;
import org.neo4j.values.storable.Value;
import org.neo4j.values.storable.Values;

/** One thread's quick tests, on tokens, of whether an instance or a relationship between two may hold something of a user's. */
public final class UserDataFilter {
    /** The numbers of the entities that several threads meet. */
    public static final class Entities {
        /** Past this number all share one, which is that of no entity. */
        private static final int MOST = Character.MAX_VALUE - 16;

        private final List<String> names = new ArrayList<>();

        private synchronized int number(Value type) {
            String name = type instanceof TextValue text && names.size() < MOST ? text.stringValue() : "";
            if (!names.contains(name)) {
                names.add(name);
            }
            return names.indexOf(name);
        }

        private synchronized String name(int number) {
            return names.get(number);
        }
    }

    private record Tokens(BitSet labels, BitSet keys) {}

    private static final List<String> KEYS = Stream.concat(
                    Stream.of(Names.POSITION, Names.POSITIONS, Names.INVERSE, Shortcuts.DERIVED),
                    Shortcuts.TYPES.stream().flatMap(type -> Shortcuts.keysOf(type).stream()))
            .distinct()
            .toList();
    private static final long MARKED = 1L << KEYS.size();
    private static final long ODD = -1;

    private final KernelCursors cursors;
    private final Entities entities;
    private final int typeKey;
    private final int[] edgeKeys;
    private final Map<Value, Integer> numbers = new HashMap<>();
    private final MutableIntObjectMap<Tokens> imported = IntObjectMaps.mutable.empty();
    private final MutableLongObjectMap<MutableLongObjectMap<RelationshipOrigins.Maker>> makers =
            LongObjectMaps.mutable.empty();

    public UserDataFilter(KernelCursors cursors, Entities entities) {
        this.cursors = cursors;
        this.entities = entities;
        this.typeKey = cursors.tokens().propertyKey(Names.IFC_TYPE);
        this.edgeKeys = KEYS.stream().mapToInt(cursors.tokens()::propertyKey).toArray();
    }

    /** The number of the entity that a value of {@code ifcType} names. It fits a char, with room for a few more. */
    public int entity(Value type) {
        return numbers.computeIfAbsent(type, entities::number);
    }

    int entity(NodeCursor node) {
        for (PropertyCursor property = cursors.properties(node); property.next(); ) {
            if (property.propertyKey() == typeKey) {
                return entity(property.propertyValue());
            }
        }
        return entity(Values.NO_VALUE);
    }

    /** Whether an instance has a label or a property of a user's. */
    public boolean isMarked(NodeCursor node, int entity, UserMarks marking) {
        return hasMore(node, entity, marking)
                && marking.ofInstance(EngineReader.node(cursors, node)).isPresent();
    }

    /** Whether an instance has a label or a key that the import does not give it. A shortcut's counts. */
    boolean hasMore(NodeCursor node, int entity, UserMarks marking) {
        Tokens ours = imported.get(entity);
        if (ours == null) {
            UserMarks.Imported names = marking.imported(entities.name(entity));
            ours = new Tokens(
                    tokens(names.labels(), cursors.tokens()::nodeLabel),
                    tokens(names.keys(), cursors.tokens()::propertyKey));
            imported.put(entity, ours);
        }
        TokenSet labels = node.labels();
        for (int i = 0; i < labels.numberOfTokens(); i++) {
            if (!ours.labels().get(labels.token(i))) {
                return true;
            }
        }
        for (PropertyCursor property = cursors.properties(node); property.next(); ) {
            if (!ours.keys().get(property.propertyKey())) {
                return true;
            }
        }
        return false;
    }

    private static BitSet tokens(Set<String> names, ToIntFunction<String> token) {
        BitSet tokens = new BitSet();
        names.stream().mapToInt(token).filter(known -> known >= 0).forEach(tokens::set);
        return tokens;
    }

    /** Whether ifcgraph cannot be known to have made a relationship between instances of these entities. */
    public boolean mayBeUsers(RelationshipDataAccessor edge, int start, int end, RelationshipOrigins provenance) {
        long flags = flags(edge);
        if (flags == ODD) {
            return true;
        }
        MutableLongObjectMap<RelationshipOrigins.Maker> alike =
                makers.getIfAbsentPut(flags, LongObjectMaps.mutable::empty);
        long kind = (long) start << 48 | (long) end << 32 | edge.type();
        RelationshipOrigins.Maker maker = alike.get(kind);
        if (maker == null) {
            maker = provenance.of(new RelationshipOrigins.Kind(
                    entities.name(start),
                    cursors.tokens().relationshipTypeGetName(edge.type()),
                    entities.name(end),
                    IntStream.range(0, KEYS.size())
                            .filter(key -> (flags & 1L << key) != 0)
                            .mapToObj(KEYS::get)
                            .collect(Collectors.toSet()),
                    (flags & MARKED) != 0,
                    true));
            alike.put(kind, maker);
        }
        return maker != RelationshipOrigins.Maker.IFCGRAPH;
    }

    /** A bit for each of the {@link #KEYS}, and {@link #MARKED}; or {@link #ODD} if the import writes no such properties. */
    private long flags(RelationshipDataAccessor edge) {
        long flags = 0;
        for (PropertyCursor property = cursors.properties(edge); property.next(); ) {
            int key = 0;
            while (key < edgeKeys.length && edgeKeys[key] != property.propertyKey()) {
                key++;
            }
            Value value = property.propertyValue();
            if (key == edgeKeys.length
                    || (key == 0 && !(value instanceof IntegralValue))
                    || (key == 1 && !(value instanceof IntegralArray))) {
                return ODD;
            }
            flags |= 1L << key | ((key == 2 || key == 3) && value.equals(Values.TRUE) ? MARKED : 0);
        }
        return flags;
    }
}
