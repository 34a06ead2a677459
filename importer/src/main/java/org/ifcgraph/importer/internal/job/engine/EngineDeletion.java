package org.ifcgraph.importer.internal.job.engine;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.engine.shared.EngineTransaction;
import org.ifcgraph.engine.shared.KernelCursors;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.internal.job.BoundedTransactions;
import org.ifcgraph.importer.internal.job.Job;
import org.ifcgraph.importer.internal.job.Lanes;
import org.ifcgraph.importer.internal.job.Pages;
import org.ifcgraph.importer.internal.job.ValueSize;
import org.neo4j.exceptions.KernelException;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.internal.kernel.api.NodeCursor;
import org.neo4j.internal.kernel.api.PropertyCursor;
import org.neo4j.internal.kernel.api.RelationshipTraversalCursor;
import org.neo4j.internal.kernel.api.Write;
import org.neo4j.storageengine.api.RelationshipSelection;

/**
 * Deletes a load through the kernel API. Each of the job's two lanes deletes half of the nodes. The relationships between
 * the halves, and those to other nodes, are deleted first by one lane, so that the lanes never wait for each other's locks.
 */
public final class EngineDeletion {
    private static final int NODE_BYTES = 200;

    /** The relationships to delete in one transaction. A commit is cheap, and larger transactions only use more memory. */
    private static final int PORTION = (int) Math.min(12_000, Pages.BYTES / Pages.RELATIONSHIP_BYTES);

    private final Job job;

    private final LoadNodes nodes;
    private final ImportListener listener;
    private final AtomicLong deleted = new AtomicLong();

    private EngineDeletion(Job job, LoadNodes nodes, ImportListener listener) {
        this.job = job;

        this.nodes = nodes;
        this.listener = listener;
    }

    /** Gives false, and has deleted nothing, unless the job runs on an engine whose index is ready. */
    public static boolean run(Job job, long load, ImportListener listener) {
        Optional<LoadNodes> nodes = job.graph() instanceof EngineGraph engine
                ? job.recall(load).or(() -> LoadNodes.find(engine.database(), job.name(), load))
                : Optional.empty();
        nodes.ifPresent(found -> new EngineDeletion(job, found, listener).run(load));
        return nodes.isPresent();
    }

    private void run(long load) {
        listener.progress(job.name(), ImportListener.Phase.CLEARING, 0);
        relationships(crossing());
        Lanes.run(this::half);
        job.once(0, inside -> {
            for (Node entry : ((EngineTransaction) inside)
                            .engine()
                            .findNodes(Label.label(Names.CATALOG), Map.of("name", job.name(), Names.LOAD_ID, load))
                            .stream()
                            .toList()) {
                entry.getRelationships().stream().toList().forEach(Relationship::delete);
                entry.delete();
            }
            return true;
        });
    }

    private int start(int lane) {
        return (int) ((long) nodes.size() * lane / Job.LANES);
    }

    private int lane(int node) {
        int lane = Job.LANES - 1;
        while (lane >= 0 && node < start(lane)) {
            lane--;
        }
        return lane;
    }

    private long[] crossing() {
        LongStream.Builder found = LongStream.builder();
        nodes.forEach(cursors -> number -> {
            NodeCursor node = cursors.node(nodes.id(number));
            if (node != null) {
                RelationshipTraversalCursor edge = cursors.relationships(node, RelationshipSelection.ALL_RELATIONSHIPS);
                while (edge.next()) {
                    if (lane(nodes.number(edge.otherNodeReference())) < lane(number)) {
                        synchronized (found) {
                            found.add(edge.relationshipReference());
                        }
                    }
                }
            }
        });
        return found.build().sorted().toArray();
    }

    private void relationships(long[] ids) {
        BoundedTransactions portions = new BoundedTransactions(job, 0);
        for (int done = 0; done < ids.length; ) {
            long[] next = Arrays.copyOfRange(ids, done, Math.min(ids.length, done + PORTION));
            done += portions.upTo(next.length, (inside, size) -> {
                        try (KernelCursors cursors = cursors(inside)) {
                            Arrays.stream(next, 0, size).forEach(write(cursors)::relationshipDelete);
                        }
                        return true;
                    })
                    .size();
        }
    }

    private void half(int lane, BooleanSupplier failed) {
        BoundedTransactions portions = new BoundedTransactions(job, lane);
        int end = start(lane + 1);
        for (int next = start(lane); next < end && !failed.getAsBoolean(); ) {
            int from = next;
            next = portions.upTo(PORTION, (inside, size) -> {
                        try (KernelCursors cursors = cursors(inside)) {
                            return portion(cursors, from, end, (long) size * Pages.RELATIONSHIP_BYTES);
                        }
                    })
                    .result();
            report(next - from);
        }
    }

    private void report(int more) {
        listener.progress(job.name(), ImportListener.Phase.CLEARING, deleted.addAndGet(more) / (double) nodes.size());
    }

    /** Deletes about so many bytes, and gives the first node that is left. One node may have millions of relationships. */
    private int portion(KernelCursors cursors, int from, int end, long bytes) {
        Write write = write(cursors);
        long left = bytes;
        int number = from;
        for (; number < end && left > 0; number++) {
            NodeCursor node = cursors.node(nodes.id(number));
            if (node == null) {
                continue;
            }
            RelationshipTraversalCursor edge = cursors.relationships(node, RelationshipSelection.ALL_RELATIONSHIPS);
            while (edge.next()) {
                if (left <= 0) {
                    return number;
                }
                write.relationshipDelete(edge.relationshipReference());
                left -= Pages.RELATIONSHIP_BYTES;
            }
            left -= NODE_BYTES;
            for (PropertyCursor property = cursors.properties(node); property.next(); ) {
                left -= ValueSize.of(property.propertyValue().asObject());
            }
            write.nodeDelete(nodes.id(number));
        }
        return number;
    }

    private static KernelCursors cursors(Graph inside) {
        return KernelCursors.in(((EngineTransaction) inside).engine());
    }

    private static Write write(KernelCursors cursors) {
        try {
            return cursors.kernel().dataWrite();
        } catch (KernelException e) {
            throw KernelCursors.failed(e);
        }
    }
}
