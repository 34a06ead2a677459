package org.ifcgraph.importer.internal.bulk;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.neo4j.batchimport.api.input.InputEntityVisitor;
import org.neo4j.internal.batchimport.DefaultAdditionalIds;
import org.neo4j.values.storable.Value;

/** What a new store takes over from another. Its nodes get the first ids. Several threads ask for its parts at once. */
public interface CopiedData {
    CopiedData NOTHING = new CopiedData() {};

    /** Hears of each node, for the indexes. */
    @FunctionalInterface
    interface Indexed {
        /** Its properties give {@code NO_VALUE} for a key that it lacks. */
        void node(long id, List<String> labels, Function<String, Value> properties);
    }

    /** The new store's transactions are numbered on from this one, so that a driver's bookmark never lies ahead of them. */
    default long lastTransaction() {
        return DefaultAdditionalIds.EMPTY.lastCommittedTransactionId();
    }

    default long nodeCount() {
        return 0;
    }

    default long relationshipCount() {
        return 0;
    }

    default int nodeParts() {
        return 0;
    }

    default int relationshipParts() {
        return 0;
    }

    default void nodes(int part, InputEntityVisitor out, Indexed indexed) throws IOException {}

    default void relationships(int part, InputEntityVisitor out) throws IOException {}
}
