package org.ifcgraph.importer.internal.file;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.importer.internal.mapping.Mapping;
import org.ifcgraph.schema.Entity;
import org.jspecify.annotations.Nullable;

/** Finds records by a hash of their GlobalId. It is built when it is first asked. */
final class GlobalIdIndex {
    private final Mapping mapping;
    private final IntMultimap hashes = new IntMultimap();
    private boolean built;

    GlobalIdIndex(Mapping mapping) {
        this.mapping = mapping;
    }

    /** The records that may have this GlobalId. */
    synchronized int[] candidates(String globalId, IntFunction<@Nullable String> globalIdOf) {
        if (!built) {
            IntStream owners = mapping.recordsOf(mapping.schema().entities().stream()
                    .filter(entity -> entity.attribute(Names.GLOBAL_ID).isPresent())
                    .map(Entity::name)
                    .toList());
            hashes.add(owners.mapToLong(record -> IntMultimap.of(
                            String.valueOf(globalIdOf.apply(record)).hashCode(), record))
                    .toArray());
            built = true;
        }
        return hashes.values(globalId.hashCode());
    }
}
