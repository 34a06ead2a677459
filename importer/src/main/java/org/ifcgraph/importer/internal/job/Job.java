package org.ifcgraph.importer.internal.job;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.DatabaseException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Statement;

/**
 * The sole right to change the models of one name, held as an IfcImportJob node that beats once a second.
 *
 * <p>A job that has gone silent loses its right to the next. That is safe even if it was only slow: each of its
 * transactions first locks one of its IfcImportLane nodes, and the job that takes over deletes those. A lane also
 * numbers its transactions, so that one that is retried after it had committed does nothing.
 */
public final class Job implements AutoCloseable {
    /** How many transactions of one job may run at once. */
    public static final int LANES = 2;

    private static final long BEAT_MILLIS = 1000;
    private static final long SILENT_MILLIS = 8000;

    /** After a server's restart every job looks silent, so each gets this long to show that it lives. */
    private static final long WATCH_MILLIS = 2500;

    private static final String CLAIM = """
            MERGE (j:IfcImportJob {name: $name})
            ON CREATE SET j.token = $token, j.heartbeat = timestamp()
            SET j.name = j.name
            WITH j, j.token = $token OR j.heartbeat = $silentSince OR $evict AS mine
            CALL (j, mine) {
              WITH j WHERE mine
              SET j.token = $token, j.heartbeat = timestamp()
              WITH j
              OPTIONAL MATCH (old:IfcImportLane {name: $name})
              DELETE old
              WITH count(*) AS cleared
              WHERE cleared > 0
              UNWIND range(0, $lanes - 1) AS lane
              CREATE (:IfcImportLane {name: $name, token: $token, lane: lane, attempts: 0, done: 0})
            }
            RETURN mine, j.heartbeat AS heartbeat, timestamp() - j.heartbeat AS silence""";

    private static final String ENTER = """
            MATCH (l:IfcImportLane {token: $token, lane: $lane})
            SET l.attempts = l.attempts + 1
            WITH l, l.done AS done
            SET l.done = $number
            RETURN done""";

    private final Graph graph;
    private final String name;
    private final String token = UUID.randomUUID().toString();
    private final long[] numbers = new long[LANES];
    private final CountDownLatch ended = new CountDownLatch(1);
    private boolean abandoned;

    private Job(Graph graph, String name) {
        this.graph = graph;
        this.name = name;
    }

    /** Starts a job, once any that has died has been silent for long enough. Gives nothing if another one lives. */
    public static Optional<Job> start(Graph graph, String name) {
        Job job = new Job(graph, name);
        Row claim = job.claim(-1, false);
        Object heartbeat = claim.get("heartbeat");
        long watched = System.nanoTime();
        while (!Boolean.TRUE.equals(claim.get("mine"))) {
            if (!Objects.equals(heartbeat, claim.get("heartbeat"))) {
                return Optional.empty();
            }
            long waited = (System.nanoTime() - watched) / 1_000_000;
            boolean dead =
                    waited > SILENT_MILLIS || (claim.integer("silence") > SILENT_MILLIS && waited > WATCH_MILLIS);
            job.pause(dead ? 0 : BEAT_MILLIS / 4);
            claim = job.claim(dead ? claim.integer("heartbeat") : -1, false);
        }
        return Optional.of(job.beating());
    }

    /** Starts a job at once, for a caller who knows that no other can be running. */
    static Job evict(Graph graph, String name) {
        Job job = new Job(graph, name);
        job.claim(-1, true);
        return job.beating();
    }

    /** The names under which there is a job, and whether each has been silent for too long. */
    record Held(String name, boolean silent) {}

    static List<Held> held(Graph graph) {
        return graph
                .write(Statement.of(
                        "MATCH (j:IfcImportJob) RETURN j.name AS name, timestamp() - j.heartbeat AS silence"))
                .stream()
                .map(row -> new Held(row.string("name"), row.integer("silence") > SILENT_MILLIS))
                .toList();
    }

    private Row claim(long silentSince, boolean evict) {
        return graph.write(statement(CLAIM)
                        .with("silentSince", silentSince)
                        .with("evict", evict)
                        .with("lanes", LANES))
                .get(0);
    }

    private Job beating() {
        Thread heart = new Thread(
                () -> {
                    while (!pause(BEAT_MILLIS)) {
                        try {
                            graph.write(
                                    statement(
                                            "MATCH (j:IfcImportJob {name: $name, token: $token}) SET j.heartbeat = timestamp()"));
                        } catch (RuntimeException e) {
                            // The job's own next transaction meets the same failure, and reports it.
                        }
                    }
                },
                "ifcgraph-heartbeat");
        heart.setDaemon(true);
        heart.start();
        return this;
    }

    /** Whether the job has ended. */
    private boolean pause(long millis) {
        try {
            return ended.await(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            throw Lanes.interrupted(e);
        }
    }

    public Graph graph() {
        return graph;
    }

    public String name() {
        return name;
    }

    /** Runs {@code work} in a transaction that commits exactly once, and gives the result of that run. */
    public <T> T once(int lane, Function<Graph, T> work) {
        Statement enter = statement(ENTER).with("lane", lane).with("number", ++numbers[lane]);
        AtomicReference<T> result = new AtomicReference<>();
        try {
            graph.transaction(inside -> {
                List<Row> entered = inside.write(enter);
                if (entered.isEmpty() || !(entered.get(0).get("done") instanceof Long done)) {
                    throw new IfcGraphException("Another job took over model '" + name
                            + "' because this one had stalled. Run one job for a model at a time.");
                }
                if (done < numbers[lane]) {
                    result.set(work.apply(inside));
                }
                return true;
            });
        } catch (DatabaseException e) {
            abandoned |= e.code().isEmpty();
            throw e;
        }
        return requireNonNull(result.get());
    }

    /** Runs one statement as {@link #once}, with the model's name as {@code $name}. */
    public List<Row> write(Statement statement) {
        return once(0, inside -> inside.write(statement.with("name", name)));
    }

    /** Whether the server is out of reach, so that tidying up would only make the user wait. */
    public boolean isAbandoned() {
        return abandoned;
    }

    private Statement statement(String text) {
        return Statement.of(text).with("name", name).with("token", token);
    }

    @Override
    public void close() {
        ended.countDown();
        try {
            if (!abandoned) {
                graph.write(statement("""
                        MATCH (j:IfcImportJob {name: $name})
                        SET j.name = j.name
                        WITH j WHERE j.token = $token
                        OPTIONAL MATCH (l:IfcImportLane {token: $token})
                        DETACH DELETE l, j"""));
            }
        } catch (DatabaseException e) {
            // The job's node falls silent, and the next run clears it.
        }
    }
}
