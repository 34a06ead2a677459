package org.ifcgraph.mcp.internal.protocol;

import io.modelcontextprotocol.spec.McpSchema;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.DatabaseException;
import org.ifcgraph.cypher.shared.statement.Failures;
import org.ifcgraph.cypher.shared.statement.ReadTransaction;
import org.ifcgraph.mcp.internal.tool.Answer;
import org.ifcgraph.mcp.internal.tool.Arguments;
import org.ifcgraph.mcp.internal.tool.Guidance;
import org.ifcgraph.mcp.internal.tool.Limits;
import org.ifcgraph.mcp.internal.tool.Tool;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Runs each call on a thread and in a read-only transaction of its own, and ends it when it is cancelled or late. */
final class Calls implements AutoCloseable {
    private static final int AT_ONCE = 4;
    private static final int MESSAGE_LENGTH = 1500;

    private final ReadTransaction.Host host;
    private final Limits limits;
    private final Semaphore turns = new Semaphore(AT_ONCE, true);
    private final ExecutorService threads = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "ifcgraph-call");
        thread.setDaemon(true);
        return thread;
    });

    Calls(ReadTransaction.Host host, Limits limits) {
        this.host = host;
        this.limits = limits;
    }

    /** Lets one thread end what another has opened, whichever comes first. */
    private final class Handle {
        private @Nullable ReadTransaction visit;
        private boolean ended;
        private boolean hasTurn;

        void awaitTurn() {
            turns.acquireUninterruptibly();
            synchronized (this) {
                hasTurn = true;
            }
        }

        synchronized void giveTurnBack() {
            if (hasTurn) {
                hasTurn = false;
                turns.release();
            }
        }

        synchronized boolean hold(@Nullable ReadTransaction open) {
            visit = open;
            return !ended;
        }

        /** Neo4j cannot stop within one expression, such as a long reduce(), and later calls must not wait for that. */
        synchronized void end() {
            ended = true;
            giveTurnBack();
            if (visit != null) {
                visit.terminate();
            }
        }
    }

    Mono<McpSchema.CallToolResult> start(Tool tool, Map<String, Object> arguments) {
        return Mono.<McpSchema.CallToolResult>create(answer -> {
                    Handle handle = new Handle();
                    answer.onCancel(handle::end);
                    threads.execute(() -> {
                        handle.awaitTurn();
                        try {
                            answer.success(run(tool, arguments, handle));
                        } finally {
                            handle.giveTurnBack();
                        }
                    });
                })
                .timeout(
                        limits.time(),
                        Mono.fromSupplier(
                                () -> error(
                                        "This call was ended after "
                                                + limits.time().toSeconds()
                                                + " s. Ask for less: one model, a narrower label, a bound on each variable-length pattern, or a LIMIT.")));
    }

    private McpSchema.CallToolResult run(Tool tool, Map<String, Object> given, Handle handle) {
        try {
            Arguments arguments = tool.accept(given);
            // The database's own limit is for the case that this process cannot end the call.
            try (ReadTransaction visit = host.visit(limits.time().plusSeconds(5))) {
                try {
                    if (!handle.hold(visit)) {
                        return error("Cancelled.");
                    }
                    Answer answer = new Answer(limits, arguments, tool.narrowing());
                    tool.work().run(visit, arguments, answer);
                    McpSchema.CallToolResult.Builder result =
                            McpSchema.CallToolResult.builder().addTextContent(answer.json());
                    answer.pictures()
                            .forEach(png -> result.addContent(McpSchema.ImageContent.builder(png, "image/png")
                                    .build()));
                    return result.isError(false).build();
                } catch (RuntimeException e) {
                    throw visit.translate(e);
                } finally {
                    handle.hold(null);
                }
            }
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            return error(explain(e));
        }
    }

    private static String explain(Throwable failure) {
        if (Failures.root(failure) instanceof OutOfMemoryError
                || (failure instanceof DatabaseException known && known.code().contains("Memory"))) {
            return "This call ran out of memory. Ask for less: aggregate or LIMIT before you collect or sort, and return keys rather than whole nodes.";
        }
        if (Failures.root(failure) instanceof StackOverflowError) {
            return "This call nests too deep. Write it flatter.";
        }
        return failure instanceof IfcGraphException known
                ? Guidance.inToolTerms(known.getMessage())
                : "This call failed: " + Failures.root(failure);
    }

    private static McpSchema.CallToolResult error(String message) {
        return McpSchema.CallToolResult.builder()
                .addTextContent(
                        message.length() > MESSAGE_LENGTH ? message.substring(0, MESSAGE_LENGTH) + "..." : message)
                .isError(true)
                .build();
    }

    @Override
    public void close() {
        threads.shutdown();
    }
}
