package org.ifcgraph.importer.internal.job;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.format.Catalog;

/** How a job shows that it lives, and how others see that it does not. */
final class Heartbeat {
    private static final long BEAT_MILLIS = 1000;
    private static final long SILENT_MILLIS = Catalog.SILENT_MILLIS;
    private static final long LOOK_MILLIS = 250;

    /** Enough for a new try each second while the older ones wait for the driver to give up connecting. */
    private static final int MAX_WAITING = 30;

    private static final Statement ALL = Statement.of("""
            MATCH (j:IfcImportJob) WHERE j.name IS :: STRING NOT NULL
            WITH j.name AS name, coalesce(j.heartbeat, 0) AS time
            RETURN name, time, timestamp() - time AS silence""");

    /** A job's last sign of life, by the server's clock. */
    record Beat(String name, long time, boolean overdue) {}

    private final Graph graph;
    private final Statement beat;
    private final CountDownLatch stopped = new CountDownLatch(1);
    private final Semaphore waiting = new Semaphore(MAX_WAITING);

    Heartbeat(Graph graph, Statement beat) {
        this.graph = graph;
        this.beat = beat;
    }

    /**
     * A beat is never retried, since the driver's pauses grow to half a minute, and never waits for the one before it. So
     * one arrives within a second of the server's return, however long the job's own transaction still pauses.
     */
    void start() {
        spawn(() -> {
            while (!isReached(stopped, BEAT_MILLIS)) {
                if (waiting.tryAcquire()) {
                    spawn(this::beat);
                }
            }
        });
    }

    private void beat() {
        try {
            graph.execute(beat).toList();
        } catch (RuntimeException e) {
            // The job's own next transaction meets the same failure, and reports it.
        } finally {
            waiting.release();
        }
    }

    void stop() {
        stopped.countDown();
    }

    static List<Beat> all(Graph graph) {
        return graph.write(ALL).stream()
                .map(row -> new Beat(row.string("name"), row.integer("time"), row.integer("silence") > SILENT_MILLIS))
                .toList();
    }

    /**
     * Watches these jobs, and gives the last beats of those that stay silent. After a server's restart every job looks
     * dead, so only silence that this one has seen counts, and not the time for which it waited for the server itself.
     */
    static List<Beat> dead(Graph graph, Predicate<Beat> suspected) {
        List<Beat> silent =
                new ArrayList<>(all(graph).stream().filter(suspected).toList());
        for (long seen = 0; !silent.isEmpty() && seen < SILENT_MILLIS; ) {
            long before = System.nanoTime();
            isReached(new CountDownLatch(1), LOOK_MILLIS);
            List<Beat> now = all(graph);
            silent.removeIf(last ->
                    now.stream().noneMatch(it -> it.name().equals(last.name()) && it.time() == last.time()));
            seen += Math.min(BEAT_MILLIS, (System.nanoTime() - before) / 1_000_000);
        }
        return silent;
    }

    private static void spawn(Runnable work) {
        Thread thread = new Thread(work, "ifcgraph-heartbeat");
        thread.setDaemon(true);
        thread.start();
    }

    private static boolean isReached(CountDownLatch latch, long millis) {
        try {
            return latch.await(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            throw Lanes.interrupted(e);
        }
    }
}
