package org.ifcgraph.mcp.internal.protocol;

import java.util.List;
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
import org.ifcgraph.mcp.internal.tool.CallLimits;
import org.ifcgraph.mcp.internal.tool.Instructions;
import org.ifcgraph.mcp.internal.tool.Tool;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/**
 * Runs each tool call on its own thread and in its own read-only transaction, and ends the call if it is cancelled or
 * times out.
 */
final class ToolExecutor implements AutoCloseable {
    private static final int MAX_CONCURRENT_CALLS = 4;
    private static final int MESSAGE_LENGTH = 1500;

    private final ReadTransaction.Host host;
    private final CallLimits limits;
    private final Semaphore turns = new Semaphore(MAX_CONCURRENT_CALLS, true);
    private final ExecutorService threads = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "ifcgraph-call");
        thread.setDaemon(true);
        return thread;
    });

    ToolExecutor(ReadTransaction.Host host, CallLimits limits) {
        this.host = host;
        this.limits = limits;
    }

    /**
     * Lets one thread terminate a call that another thread runs, even if the call has not begun its transaction yet.
     */
    private final class Handle {
        private @Nullable ReadTransaction transaction;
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
            transaction = open;
            return !ended;
        }

        /** Neo4j cannot stop within one expression, such as a long reduce(), and later calls must not wait for that. */
        synchronized void end() {
            ended = true;
            giveTurnBack();
            if (transaction != null) {
                transaction.terminate();
            }
        }
    }

    Mono<ToolResult> start(Tool tool, Map<String, Object> arguments) {
        return Mono.<ToolResult>create(answer -> {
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

    private ToolResult run(Tool tool, Map<String, Object> given, Handle handle) {
        try {
            Arguments arguments = tool.accept(given);
            // The database's own time limit is a fallback, in case this process cannot end the call.
            try (ReadTransaction transaction = host.beginRead(limits.time().plusSeconds(5))) {
                try {
                    if (!handle.hold(transaction)) {
                        return error("Cancelled.");
                    }
                    Answer answer = new Answer(limits, arguments, tool.narrowing());
                    tool.work().run(transaction, arguments, answer);
                    return new ToolResult(answer.json(), answer.pictures(), false);
                } catch (RuntimeException e) {
                    throw transaction.translate(e);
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
            return "This call is nested too deeply. Write it with less nesting.";
        }
        return failure instanceof IfcGraphException known
                ? Instructions.inToolTerms(known.getMessage())
                : "This call failed: " + Failures.root(failure);
    }

    private static ToolResult error(String message) {
        return new ToolResult(
                message.length() > MESSAGE_LENGTH ? message.substring(0, MESSAGE_LENGTH) + "..." : message,
                List.of(),
                true);
    }

    @Override
    public void close() {
        threads.shutdown();
    }
}
