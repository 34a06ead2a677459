package org.ifcgraph.engine.shared;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.shared.format.Indexes;
import org.neo4j.common.EntityType;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.schema.ConstraintCreator;
import org.neo4j.graphdb.schema.IndexCreator;
import org.neo4j.internal.kernel.api.TokenRead;
import org.neo4j.internal.schema.IndexDescriptor;
import org.neo4j.internal.schema.IndexType;
import org.neo4j.internal.schema.SchemaDescriptor;

/** Checks a database's indexes and gives a new one those that it lacks, without Cypher, whose compiler takes seconds to start. */
public final class EngineIndexes {
    private EngineIndexes() {}

    public static void create(GraphDatabaseService database) {
        create(database, () -> true);
    }

    /** Does other work on this thread while they are filled, and gives its result. */
    public static <T> T create(GraphDatabaseService database, Supplier<T> meanwhile) {
        start(database);
        T result = meanwhile.get();
        await(database);
        return result;
    }

    private static void start(GraphDatabaseService database) {
        // Indexes that are created together are filled in one scan.
        try (Transaction transaction = database.beginTx()) {
            Set<String> present = new HashSet<>();
            transaction.schema().getIndexes().forEach(index -> present.add(index.getName()));
            for (Indexes.Index index : Indexes.ALL) {
                if (present.contains(index.name())) {
                    continue;
                }
                if (index.unique()) {
                    ConstraintCreator constraint = transaction
                            .schema()
                            .constraintFor(Label.label(index.label()))
                            .withName(index.name());
                    for (String property : index.properties()) {
                        constraint = constraint.assertPropertyIsUnique(property);
                    }
                    constraint.create();
                } else {
                    IndexCreator creator = transaction
                            .schema()
                            .indexFor(Label.label(index.label()))
                            .withName(index.name());
                    for (String property : index.properties()) {
                        creator = creator.on(property);
                    }
                    creator.create();
                }
            }
            transaction.commit();
        }
    }

    /** Whether each of ifcgraph's indexes, or one that serves in its place, is ready. */
    public static boolean areReady(GraphDatabaseService database) {
        try (KernelCursors cursors = KernelCursors.begin(database)) {

            List<Indexes.Existing> ready = cursors.indexes().stream()
                    .filter(cursors::isOnline)
                    .map(index -> describe(index, cursors.tokens()))
                    .toList();
            return Indexes.ALL.stream().allMatch(ours -> ready.stream().anyMatch(ours::isServedBy));
        }
    }

    /**
     * Waits for the indexes that are still being filled, as one is that an earlier command has just created. Until then, an index does not refuse
     * a value that is too large for it. It fails instead.
     */
    public static void awaitPopulation(GraphDatabaseService database) {
        List<String> unfinished;
        try (KernelCursors cursors = KernelCursors.begin(database)) {
            unfinished = cursors.indexes().stream()
                    .filter(index -> !cursors.isOnline(index))
                    .map(IndexDescriptor::getName)
                    .toList();
        }
        for (String index : unfinished) {
            try {
                await(database, index);
            } catch (IllegalStateException | IllegalArgumentException e) {
                // A user's index that has failed or was dropped does not stop a job.
            }
        }
    }

    public static Indexes.Existing describe(IndexDescriptor index, TokenRead tokens) {
        SchemaDescriptor schema = index.schema();
        return new Indexes.Existing(
                index.getIndexType() == IndexType.RANGE && schema.entityType() == EntityType.NODE,
                List.of(tokens.entityTokensGetNames(schema.entityType(), schema.getEntityTokenIds())),
                Arrays.stream(schema.getPropertyIds())
                        .mapToObj(tokens::propertyKeyGetName)
                        .toList(),
                index.getOwningConstraintId().isPresent());
    }

    /** Throws IllegalStateException if it fails. */
    public static void await(GraphDatabaseService database, String index) {
        try (Transaction transaction = database.beginTx()) {
            transaction.schema().awaitIndexOnline(index, 1, TimeUnit.DAYS);
        }
    }

    private static void await(GraphDatabaseService database) {
        try {
            Indexes.ALL.forEach(index -> await(database, index.name()));
        } catch (IllegalStateException e) {
            throw new IfcGraphException("Cannot build the indexes. Check that the disk has room.", e);
        }
    }
}
