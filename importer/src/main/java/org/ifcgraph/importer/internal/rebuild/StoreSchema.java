package org.ifcgraph.importer.internal.rebuild;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.DatabaseException;
import org.ifcgraph.cypher.shared.format.Indexes;
import org.ifcgraph.cypher.shared.statement.Failures;
import org.ifcgraph.engine.shared.EngineIndexes;
import org.ifcgraph.engine.shared.KernelCursors;
import org.ifcgraph.importer.internal.bulk.BulkWriter;
import org.neo4j.common.EntityType;
import org.neo4j.exceptions.KernelException;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.schema.ConstraintType;
import org.neo4j.graphdb.schema.IndexDefinition;
import org.neo4j.graphdb.schema.IndexType;
import org.neo4j.internal.kernel.api.TokenWrite;
import org.neo4j.internal.schema.IndexDescriptor;
import org.neo4j.internal.schema.IndexPrototype;
import org.neo4j.internal.schema.SchemaDescriptor;
import org.neo4j.internal.schema.SchemaDescriptors;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.api.exceptions.Status;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;

/** A store's indexes and constraints, as they can be made again in a store whose tokens have other numbers. */
final class StoreSchema {

    /** An index with the names of its labels or types and its keys. A unique one stands for its constraint. */
    private record Rule(IndexDescriptor index, Indexes.Existing names, boolean online) {
        boolean is(Indexes.Index ours) {
            return online && ours.isServedBy(names);
        }

        boolean isOurs() {
            return Indexes.ALL.stream().anyMatch(ours -> is(ours) && ours.unique() == index.isUnique());
        }
    }

    private final List<Rule> rules;

    private StoreSchema(List<Rule> rules) {
        this.rules = rules;
    }

    /** Empty if the store lacks one of ifcgraph's indexes, or has a constraint that cannot be made again. */
    static Optional<StoreSchema> of(GraphDatabaseService database) {
        try (KernelCursors cursors = KernelCursors.begin(database)) {

            List<Rule> rules = new ArrayList<>();
            for (IndexDescriptor index : cursors.indexes()) {

                // A unique index with no constraint is what a failed CREATE CONSTRAINT left.
                if (!index.isUnique() || index.getOwningConstraintId().isPresent()) {
                    rules.add(
                            new Rule(index, EngineIndexes.describe(index, cursors.tokens()), cursors.isOnline(index)));
                }
            }
            boolean known = StreamSupport.stream(
                                    cursors.transaction()
                                            .schema()
                                            .getConstraints()
                                            .spliterator(),
                                    false)
                            .allMatch(constraint -> constraint.isConstraintType(ConstraintType.UNIQUENESS)
                                    || constraint.isConstraintType(ConstraintType.RELATIONSHIP_UNIQUENESS))
                    && Indexes.ALL.stream().allMatch(ours -> rules.stream().anyMatch(rule -> rule.is(ours)));
            return known ? Optional.of(new StoreSchema(rules)) : Optional.empty();
        }
    }

    /** Those of the indexes on instances that the store has just as ifcgraph makes them, so that the writer can fill them. */
    List<Indexes.Index> plainOnInstances() {
        return BulkWriter.ON_INSTANCES.stream()
                .filter(ours -> rules.stream()
                        .anyMatch(rule -> rule.is(ours)
                                && rule.isOurs()
                                && rule.index().getName().equals(ours.name())))
                .toList();
    }

    /** Begins to fill the other indexes, in one scan. The batch importer has also made the two for labels and types. */
    void startIndexes(GraphDatabaseService database) {
        try (Transaction transaction = database.beginTx()) {
            for (IndexDefinition made : transaction.schema().getIndexes()) {
                if (made.getIndexType() == IndexType.LOOKUP
                        && rules.stream()
                                .noneMatch(rule -> rule.index().getName().equals(made.getName())
                                        && rule.index().isTokenIndex())) {
                    made.drop();
                }
            }
            transaction.commit();
        }
        change(database, kernel -> {
            for (Rule rule : rules) {
                if (!rule.index().isUnique()
                        && kernel.schemaRead()
                                .indexGetForName(rule.index().getName())
                                .equals(IndexDescriptor.NO_INDEX)) {
                    kernel.schemaWrite().indexCreate(prototype(rule, kernel.tokenWrite()));
                }
            }
        });
    }

    /** Waits for the indexes that were ready before. One that fails now would have refused the import in place too. */
    void awaitIndexes(GraphDatabaseService database) {
        for (Rule rule : rules) {
            if (rule.online() && !rule.index().isUnique()) {
                try {
                    EngineIndexes.await(database, rule.index().getName());
                } catch (IllegalStateException e) {
                    throw refused("index", rule, e);
                }
            }
        }
    }

    void createOurConstraints(GraphDatabaseService database) {
        createConstraints(database, true);
    }

    /** These come last, since the remnant of an old model may repeat the new one's values. */
    void createUsersConstraints(GraphDatabaseService database) {
        createConstraints(database, false);
    }

    private void createConstraints(GraphDatabaseService database, boolean ours) {
        for (Rule rule : rules) {
            if (rule.index().isUnique() && rule.isOurs() == ours) {
                try {
                    change(
                            database,
                            kernel -> kernel.schemaWrite()
                                    .uniquePropertyConstraintCreate(prototype(rule, kernel.tokenWrite())));
                } catch (DatabaseException e) {
                    throw refused("constraint", rule, e);
                }
            }
        }
    }

    private static IfcGraphException refused(String kind, Rule rule, RuntimeException cause) {
        if (Failures.isTooLargeToIndex(cause)) {
            return Failures.of(Status.Schema.IndexCreationFailed.code().serialize(), cause);
        }
        String reason = String.valueOf(Failures.root(cause).getMessage())
                .lines()
                .limit(2)
                .collect(Collectors.joining(" "));
        return new IfcGraphException(
                "The " + kind + " '" + rule.index().getName() + "' cannot be built with this model in the store ("
                        + reason + "), so the store is as it was. Check that the disk has room, or drop the " + kind
                        + ".",
                cause);
    }

    @FunctionalInterface
    private interface Change {
        void make(KernelTransaction kernel) throws KernelException;
    }

    private static void change(GraphDatabaseService database, Change change) {
        try (Transaction transaction = database.beginTx()) {
            change.make(((InternalTransaction) transaction).kernelTransaction());
            transaction.commit();
        } catch (KernelException e) {
            throw KernelCursors.failed(e);
        }
    }

    private static IndexPrototype prototype(Rule rule, TokenWrite tokens) throws KernelException {
        IndexDescriptor old = rule.index();
        EntityType entity = old.schema().entityType();
        int[] owners = new int[rule.names().labels().size()];
        int[] keys = new int[rule.names().properties().size()];
        for (int i = 0; i < owners.length; i++) {
            String name = String.valueOf(rule.names().labels().get(i));
            owners[i] = entity == EntityType.NODE
                    ? tokens.labelGetOrCreateForName(name)
                    : tokens.relationshipTypeGetOrCreateForName(name);
        }
        for (int i = 0; i < keys.length; i++) {
            keys[i] = tokens.propertyKeyGetOrCreateForName(
                    String.valueOf(rule.names().properties().get(i)));
        }
        SchemaDescriptor schema = switch (old.getIndexType()) {
            case LOOKUP -> old.schema();
            case FULLTEXT -> SchemaDescriptors.fulltext(entity, owners, keys);
            default ->
                entity == EntityType.NODE
                        ? SchemaDescriptors.forLabel(owners[0], keys)
                        : SchemaDescriptors.forRelType(owners[0], keys);
        };
        return (old.isUnique()
                        ? IndexPrototype.uniqueForSchema(schema, old.getIndexProvider())
                        : IndexPrototype.forSchema(schema, old.getIndexProvider()))
                .withIndexType(old.getIndexType())
                .withIndexConfig(old.getIndexConfig())
                .withName(old.getName());
    }
}
