package org.ifcgraph.importer.internal.job.engine;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.LongStream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.engine.shared.Cursors;
import org.ifcgraph.engine.shared.KernelCursors;
import org.ifcgraph.importer.internal.job.Lanes;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.internal.kernel.api.NodeValueIndexCursor;

/** The nodes of one load, numbered in the order in which the store has them. */
public final class LoadNodes {
    private static final int RUN = 4096;

    private final GraphDatabaseService database;
    private final long[] ids;
    private final long[] stepIds;

    private LoadNodes(GraphDatabaseService database, long[] ids, long[] stepIds) {
        this.database = database;
        this.ids = ids;
        this.stepIds = stepIds;
    }

    /** Empty if the index on model and STEP id is not ready. */
    public static Optional<LoadNodes> find(GraphDatabaseService database, String name, long load) {
        LongStream.Builder found = LongStream.builder();
        try (KernelCursors cursors = KernelCursors.begin(database)) {
            NodeValueIndexCursor nodes = cursors.instances(name);
            if (nodes == null) {
                return Optional.empty();
            }
            while (nodes.next()) {
                found.add(nodes.nodeReference());
            }
        }
        long[] ids = found.build().toArray();
        Arrays.sort(ids);
        long[] stepIds = new long[ids.length];
        new LoadNodes(database, ids, stepIds).forEach(cursors -> {
            Cursors ours = new Cursors(cursors, name, load);
            return node -> stepIds[node] = ours.stepId(ids[node]);
        });
        int kept = 0;
        for (int node = 0; node < ids.length; node++) {
            if (stepIds[node] >= 0) {
                ids[kept] = ids[node];
                stepIds[kept++] = stepIds[node];
            }
        }
        return Optional.of(
                kept == ids.length
                        ? new LoadNodes(database, ids, stepIds)
                        : new LoadNodes(database, Arrays.copyOf(ids, kept), Arrays.copyOf(stepIds, kept)));
    }

    /** Within a job, which has waited for the indexes. */
    public static LoadNodes of(GraphDatabaseService database, String name, long load) {
        return find(database, name, load).orElseThrow(LoadNodes::indexGone);
    }

    public static IfcGraphException indexGone() {
        return new IfcGraphException("An index that ifcgraph needs was dropped while the job ran. Run it again.");
    }

    public int size() {
        return ids.length;
    }

    public long id(int node) {
        return ids[node];
    }

    public long stepId(int node) {
        return stepIds[node];
    }

    /** The number of the node with this id, or a negative one if it is not the load's. */
    public int number(long id) {
        // A load's ids mostly follow one another.
        long guess = ids.length == 0 ? -1 : id - ids[0];
        return guess >= 0 && guess < ids.length && ids[(int) guess] == id ? (int) guess : Arrays.binarySearch(ids, id);
    }

    /** Shares the nodes among the lanes. Each lane makes its own reader, on cursors that see what is committed. */
    public void forEach(Function<KernelCursors, IntConsumer> readers) {
        AtomicInteger next = new AtomicInteger();
        Lanes.run((lane, failed) -> {
            try (KernelCursors cursors = KernelCursors.begin(database)) {
                IntConsumer reader = readers.apply(cursors);
                for (int from = next.getAndAdd(RUN);
                        from < ids.length && !failed.getAsBoolean();
                        from = next.getAndAdd(RUN)) {
                    for (int node = from; node < Math.min(ids.length, from + RUN); node++) {
                        reader.accept(node);
                    }
                }
            }
        });
    }
}
