package org.ifcgraph.mcp;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.shared.statement.ReadTransaction;
import org.ifcgraph.mcp.internal.protocol.McpSession;
import org.ifcgraph.mcp.internal.tool.CallLimits;

/**
 * Serves the Model Context Protocol for the models in a graph. Its tools only read the graph. Immutable.
 *
 * <pre>{@code
 * IfcMcpServer.of(Graph.of(driver)).serve(System.in, System.out);
 * }</pre>
 */
public final class IfcMcpServer {
    private static final int LEAST_BYTES = 2000;

    private final Graph graph;
    private final CallLimits limits;

    private IfcMcpServer(Graph graph, CallLimits limits) {
        this.graph = graph;
        this.limits = limits;
    }

    /**
     * A server whose answers have up to 500 rows and 100,000 bytes, and whose calls take up to a minute.
     *
     * @throws IllegalArgumentException if the graph is an open transaction, since each call needs one of its own
     */
    public static IfcMcpServer of(Graph graph) {
        if (!(graph instanceof ReadTransaction.Host)) {
            throw new IllegalArgumentException("Give a graph from Graph.of(driver)");
        }
        return new IfcMcpServer(graph, new CallLimits(500, 100_000, java.time.Duration.ofMinutes(1)));
    }

    /** Returns a copy with another limit on the rows of an answer. The minimum is 1. */
    public IfcMcpServer withMaxRows(int rows) {
        require(rows >= 1, "The limit on rows must be at least 1.");
        return new IfcMcpServer(graph, new CallLimits(rows, limits.bytes(), limits.time()));
    }

    /** Returns a copy with another limit on the bytes of an answer. The minimum is 2,000. */
    public IfcMcpServer withMaxBytes(int bytes) {
        require(bytes >= LEAST_BYTES, "The limit on bytes must be at least " + LEAST_BYTES + ".");
        return new IfcMcpServer(graph, new CallLimits(limits.rows(), bytes, limits.time()));
    }

    /** Returns a copy with another time limit for a call. The minimum is one second. */
    public IfcMcpServer withTimeLimit(java.time.Duration time) {
        require(time.toSeconds() >= 1, "The time limit must be at least a second.");
        return new IfcMcpServer(graph, new CallLimits(limits.rows(), limits.bytes(), time));
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new IfcGraphException(message);
        }
    }

    /**
     * Serves one client, which sends one message on each line. It returns when the input has ended and all calls have
     * been answered.
     */
    public void serve(InputStream in, OutputStream out) throws IOException {
        McpSession.serve(graph, limits, in, out);
    }
}
