package org.ifcgraph.plugin;

import java.util.List;
import org.ifcgraph.instances.shared.NodeBatch;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.UserFunction;

/** The function through which ifcgraph's own clients read a model in bulk. It is no part of the API. */
public final class BulkFunctions {
    /** The client chooses a batch's size, up to this. */
    private static final long MAX_BYTES = 16 << 20;

    /** Set by Neo4j. */
    @Context
    public Transaction transaction;

    /** Called by Neo4j. */
    public BulkFunctions() {}

    /** The nodes with these element ids if the type is empty, and else their relationships of that type. */
    @UserFunction(NodeBatch.FUNCTION)
    @Description("For ifcgraph's own use: some nodes of a model, in a binary form.")
    public List<Object> nodeBatch(
            @Name("model") String model,
            @Name("load") long load,
            @Name("ids") List<String> ids,
            @Name("type") String type,
            @Name("outgoing") boolean outgoing,
            @Name("bytes") long bytes) {
        NodeCollector collector = new NodeCollector(transaction, model, load, Math.min(bytes, MAX_BYTES));
        return type.isEmpty()
                ? collector.nodes(ids)
                : collector.follow(ids, type, outgoing ? Direction.OUTGOING : Direction.INCOMING);
    }
}
