package org.ifcgraph.importer.internal.batch;

import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.internal.job.BoundedTransactions;
import org.ifcgraph.importer.internal.job.Job;
import org.ifcgraph.importer.internal.job.Lanes;
import org.ifcgraph.importer.internal.mapping.EdgeSpool;
import org.ifcgraph.importer.internal.mapping.Edges;
import org.ifcgraph.importer.internal.mapping.NodeRow;
import org.ifcgraph.importer.internal.mapping.Pass;
import org.ifcgraph.importer.internal.run.ModelPlan;

/** Cuts a model into transactions for a job's two lanes: the nodes with the references among them, then the other references. */
public final class BatchLoader {
    private static final int EDGES = 16_000;

    private final Job job;
    private final ModelPlan plan;
    private final RowWriter writer;
    private final ImportListener listener;
    private final List<BoundedTransactions> edgePortions;
    private final AtomicLong edgesWritten = new AtomicLong();

    public BatchLoader(Job job, ModelPlan plan, RowWriter writer, ImportListener listener) {
        this.job = job;
        this.plan = plan;
        this.writer = writer;
        this.listener = listener;
        this.edgePortions = IntStream.range(0, Job.LANES)
                .mapToObj(lane -> new BoundedTransactions(job, lane))
                .toList();
    }

    public Pass.Outcome load() {
        try (Pass pass = plan.mapping().pass().withChecksum();
                EdgeSpool spool = new EdgeSpool()) {
            EdgePartitions cells = new EdgePartitions(plan.mapping().nodeCount(), spool);
            Lanes.run((lane, failed) -> nodes(lane, failed, pass, cells));
            Lanes.run((lane, failed) -> cells.drain(parts -> edges(lane, failed, parts, cells.references())));
            return pass.outcome();
        }
    }

    private void nodes(int lane, BooleanSupplier failed, Pass pass, EdgePartitions cells) {
        BoundedTransactions portions = new BoundedTransactions(job, lane);
        for (Pass.Batch batch = pass.next(); batch != null && !failed.getAsBoolean(); batch = pass.next()) {
            Edges left = batch.edges();
            for (List<NodeRow> rows = batch.nodes(); !rows.isEmpty(); ) {
                List<NodeRow> ahead = rows;
                Edges open = left;
                // One node alone goes without its references, of which it may have any number to itself.
                BoundedTransactions.Done<Edges> done = portions.upTo(ahead.size(), (inside, size) -> {
                    Edges among = new Edges();
                    Edges others = new Edges();
                    int first = ahead.get(0).node();
                    for (Edges.Cursor edge = open.cursor(); edge.next(); ) {
                        boolean within = Math.min(edge.from(), edge.to()) >= first
                                && Math.max(edge.from(), edge.to()) < first + size;
                        (within && size > 1 && among.count() < EDGES ? among : others).add(edge);
                    }
                    writer.nodes(inside, ahead.subList(0, size), among);
                    return others;
                });
                left = done.result();
                rows = ahead.subList(done.size(), ahead.size());
            }
            cells.add(left);
            listener.progress(plan.name(), ImportListener.Phase.NODES, pass.fraction());
        }
    }

    private void edges(int lane, BooleanSupplier failed, Iterator<Edges> parts, long total) {
        Edges batch = new Edges();
        while (!failed.getAsBoolean() && parts.hasNext()) {
            for (Edges.Cursor edge = parts.next().cursor(); edge.next() && !failed.getAsBoolean(); ) {
                batch.add(edge);
                if (batch.count() == EDGES) {
                    write(lane, batch, total);
                    batch = new Edges();
                }
            }
        }
        if (batch.count() > 0 && !failed.getAsBoolean()) {
            write(lane, batch, total);
        }
    }

    private void write(int lane, Edges batch, long total) {
        for (int done = 0; done < batch.count(); ) {
            int from = done;
            done += edgePortions
                    .get(lane)
                    .upTo(batch.count() - from, (inside, size) -> {
                        writer.edges(inside, size == batch.count() ? batch : part(batch, from, size));
                        return true;
                    })
                    .size();
        }
        listener.progress(
                plan.name(),
                ImportListener.Phase.RELATIONSHIPS,
                edgesWritten.addAndGet(batch.count()) / (double) total);
    }

    private static Edges part(Edges batch, int from, int size) {
        Edges part = new Edges();
        Edges.Cursor edge = batch.cursor();
        for (int at = 0; part.count() < size && edge.next(); at++) {
            if (at >= from) {
                part.add(edge);
            }
        }
        return part;
    }

    public static IfcGraphException disturbed(String model) {
        return new IfcGraphException(
                "Something deleted nodes of model '" + model + "' while it was being imported. Import it again.");
    }
}
