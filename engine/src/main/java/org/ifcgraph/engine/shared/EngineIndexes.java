package org.ifcgraph.engine.shared;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.shared.format.Indexes;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.schema.ConstraintCreator;
import org.neo4j.graphdb.schema.IndexCreator;

/** Gives a new database the indexes that it lacks, without Cypher, whose compiler takes seconds to start. */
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
