package org.ifcgraph.importer.internal.stored;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads and changes the loads of one name, within a transaction that someone else manages. Nodes and relationships go by
 * their element ids. Each call takes any number of them.
 */
public interface Editor extends AutoCloseable {
    /** The label of the nodes that hold the logs of edits. */
    String EDIT_LOG = "IfcEdits";

    /** Labels and properties for a node. */
    record Content(List<String> labels, Map<String, Object> properties) {}

    /** What one node is to get. */
    record Addition(String id, Content content) {}

    /** What one node is to lose. */
    record Removal(String id, List<String> labels, List<String> keys) {}

    record NewEdge(String start, String type, Map<String, Object> properties, String end) {}

    Optional<StoredNode> catalog(long load);

    /** The nodes with the logs of edits of this name, in any order. */
    List<StoredNode> editLogs();

    /** The highest STEP ids of a load, in descending order. */
    List<Long> highestStepIds(long load, int count);

    /** The number of a load's instances. */
    long count(long load);

    List<StoredNode> read(List<String> ids);

    /** Those of a load's instances that have one of these STEP ids. */
    List<EndNode> withStepIds(long load, List<Long> stepIds);

    /** The same, with all that they have. */
    List<StoredNode> instances(long load, List<Long> stepIds);

    /** Those of a load's instances that have one of these GlobalIds. */
    List<EndNode> withGlobalIds(long load, List<Object> globalIds);

    /** The relationships that start at these nodes. */
    List<StoredEdge> outgoing(long load, List<String> ids);

    /** The relationships that end at these nodes, and start at no instance of the load. */
    List<StoredEdge> fromOutside(long load, List<String> ids);

    /** The relationships that end at these nodes, and start at an instance of the load. */
    List<StoredEdge> fromInside(long load, List<String> ids);

    void deleteEdges(List<String> ids);

    /** The commit fails if one still has a relationship. */
    void deleteNodes(List<String> ids);

    void remove(List<Removal> removals);

    void add(List<Addition> additions);

    /**
     * Whether {@link #add} is sure to put one value in the place of another. Else that must be removed first: a constraint may
     * see a value that moves as two, and Neo4j does not write 0.0 over -0.0.
     */
    default boolean canOverwrite(String key, Object stored, Object wanted) {
        return false;
    }

    /** Gives their ids, in order. */
    List<String> createNodes(List<Content> nodes);

    void createEdges(List<NewEdge> edges);

    @Override
    default void close() {}
}
