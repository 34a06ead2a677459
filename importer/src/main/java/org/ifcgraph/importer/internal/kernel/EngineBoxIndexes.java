package org.ifcgraph.importer.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.StreamSupport;
import org.ifcgraph.cypher.shared.format.BoxIndex;
import org.ifcgraph.engine.shared.EngineIndexes;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.schema.IndexDefinition;
import org.neo4j.graphdb.schema.IndexType;

/** Creates the indexes on boxes in an engine in this JVM, with no Cypher. */
public final class EngineBoxIndexes {
    private EngineBoxIndexes() {}

    /** Creates those that are missing, and waits for them. An equivalent index will do. */
    public static void ensure(GraphDatabaseService database) {
        Label label = Label.label(BoxIndex.LABEL);
        List<String> created = new ArrayList<>();
        try (Transaction transaction = database.beginTx()) {
            List<IndexDefinition> present = StreamSupport.stream(
                            transaction.schema().getIndexes().spliterator(), false)
                    .toList();
            for (BoxIndex index : BoxIndex.values()) {
                if (present.stream()
                        .noneMatch(other -> other.getName().equals(index.indexName())
                                || (other.getIndexType() == IndexType.POINT
                                        && other.isNodeIndex()
                                        && other.getLabels()
                                                .iterator()
                                                .next()
                                                .name()
                                                .equals(BoxIndex.LABEL)
                                        && other.getPropertyKeys()
                                                .iterator()
                                                .next()
                                                .equals(index.key())))) {
                    transaction
                            .schema()
                            .indexFor(label)
                            .on(index.key())
                            .withIndexType(IndexType.POINT)
                            .withName(index.indexName())
                            .create();
                    created.add(index.indexName());
                }
            }
            transaction.commit();
        }
        created.forEach(name -> EngineIndexes.await(database, name));
    }
}
