package org.ifcgraph.importer.internal.export.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.shared.value.References;
import org.ifcgraph.engine.shared.Cursors;
import org.ifcgraph.engine.shared.KernelCursors;
import org.ifcgraph.importer.internal.export.InstanceWriter;
import org.ifcgraph.importer.internal.job.Lanes;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.NodeCursor;
import org.neo4j.internal.kernel.api.NodeValueIndexCursor;
import org.neo4j.internal.kernel.api.RelationshipTraversalCursor;
import org.neo4j.storageengine.api.RelationshipSelection;

/**
 * Writes a model's instances with no Cypher. The caller's thread walks the index in the order of the STEP ids and writes
 * the text, which other threads make, a run of nodes each. The text that waits is bounded by its bytes.
 */
public final class KernelExport {
    private static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());
    private static final int RUN = 4096;
    private static final int PIECE = 1 << 17;
    private static final byte[] END = {};

    /** Some nodes, and their text as it is made. */
    private static final class Run {
        final long[] nodes = new long[RUN];
        final BlockingQueue<byte[]> pieces = new ArrayBlockingQueue<>(4);
        int size;
    }

    private final GraphDatabaseService database;
    private final Model model;
    private final Supplier<InstanceWriter> writers;
    private final BlockingQueue<Run> waiting = new LinkedBlockingQueue<>();
    private volatile @Nullable Throwable failure;
    private volatile boolean ended;

    public KernelExport(GraphDatabaseService database, Model model, Supplier<InstanceWriter> writers) {
        this.database = database;
        this.model = model;
        this.writers = writers;
    }

    /** Gives false, and has written nothing, if the index on model and STEP id is not ready. */
    public boolean write(OutputStream out) throws IOException {
        try (KernelCursors cursors = KernelCursors.begin(database)) {
            NodeValueIndexCursor nodes = cursors.instances(model.name());
            if (nodes != null) {
                write(nodes, out);
            }
            return nodes != null;
        } catch (InterruptedException e) {
            throw Lanes.interrupted(e);
        }
    }

    private void write(NodeValueIndexCursor nodes, OutputStream out) throws IOException, InterruptedException {
        List<Thread> threads = IntStream.range(0, THREADS)
                .mapToObj(i -> new Thread(this::work, "ifcgraph-export-" + i))
                .toList();
        threads.forEach(Thread::start);
        try {
            Deque<Run> open = new ArrayDeque<>();
            for (boolean more = true; more || !open.isEmpty(); ) {
                while (more && open.size() < 2 * THREADS) {
                    Run run = new Run();
                    while (run.size < RUN && (more = nodes.next())) {
                        run.nodes[run.size++] = nodes.nodeReference();
                    }
                    open.add(run);
                    waiting.add(run);
                }
                drain(open.remove(), out);
            }
        } finally {
            // An interrupt would close the store's files.
            ended = true;
            threads.forEach(any -> waiting.add(new Run()));
            for (Thread thread : threads) {
                thread.join();
            }
        }
    }

    private void drain(Run run, OutputStream out) throws IOException, InterruptedException {
        while (true) {
            byte[] piece = run.pieces.poll(50, TimeUnit.MILLISECONDS);
            if (failure instanceof Error error) {
                throw error;
            }
            if (failure instanceof RuntimeException known) {
                throw known;
            }
            if (piece != null && piece.length == 0) {
                return;
            }
            if (piece != null) {
                out.write(piece);
            }
        }
    }

    private void work() {
        try (Transaction transaction = database.beginTx();
                Cursors cursors = new Cursors(transaction, model)) {
            InstanceWriter lines = writers.get();
            StringBuilder text = new StringBuilder();
            for (Run run = waiting.take(); !ended; run = waiting.take()) {
                for (int i = 0; i < run.size && !ended; i++) {
                    Map<String, Object> properties = cursors.instance(run.nodes[i]);
                    if (properties != null) {
                        text.append(lines.line(properties, references(cursors, run.nodes[i])));
                    }
                    if (text.length() >= PIECE || (i + 1 == run.size && !text.isEmpty())) {
                        give(run, text.toString().getBytes(UTF_8));
                        text.setLength(0);
                    }
                }
                give(run, END);
            }
        } catch (InterruptedException e) {
            failure = Lanes.interrupted(e);
        } catch (RuntimeException | Error e) {
            failure = e;
        }
    }

    private void give(Run run, byte[] piece) throws InterruptedException {
        boolean taken = false;
        while (!taken && !ended) {
            taken = run.pieces.offer(piece, 50, TimeUnit.MILLISECONDS);
        }
    }

    private static Map<String, List<References.Found>> references(Cursors cursors, long id) {
        Map<String, List<References.Found>> byAttribute = new HashMap<>(8);
        NodeCursor node = cursors.at(id);
        if (node != null) {
            RelationshipTraversalCursor edge = cursors.edges(node, RelationshipSelection.selection(Direction.OUTGOING));
            while (edge.next()) {
                List<Long> place = cursors.place(edge);
                long stepId = place == null ? -1 : cursors.stepId(edge.targetNodeReference());
                if (place != null && stepId >= 0) {
                    byAttribute
                            .computeIfAbsent(
                                    cursors.kernel().tokenRead().relationshipTypeGetName(edge.type()),
                                    any -> new ArrayList<>())
                            .add(new References.Found(stepId, place));
                }
            }
        }
        return byAttribute;
    }
}
