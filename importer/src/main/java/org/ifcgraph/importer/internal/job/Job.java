package org.ifcgraph.importer.internal.job;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.DatabaseException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.statement.Failures;
import org.ifcgraph.importer.internal.job.engine.LoadNodes;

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

    private static final String CLAIM = """
            MERGE (j:IfcImportJob {name: $name})
            ON CREATE SET j.token = $token, j.heartbeat = timestamp()
            SET j.name = j.name
            WITH j, j.token = $token OR coalesce(j.heartbeat, 0) = $silentSince OR $evict AS mine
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
            RETURN mine""";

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
    private final Heartbeat heartbeat;
    private final boolean alone;
    private final Map<Long, LoadNodes> leaving = new ConcurrentHashMap<>();
    private volatile boolean abandoned;

    private Job(Graph graph, String name, boolean alone) {
        this.alone = alone;
        this.graph = graph;
        this.name = name;
        this.heartbeat = new Heartbeat(
                graph, statement("MATCH (j:IfcImportJob {name: $name, token: $token}) SET j.heartbeat = timestamp()"));
    }

    /** Starts a job, once any that has died has been silent for long enough. Gives nothing if another one lives. */
    public static Optional<Job> start(Graph graph, String name) {
        return takeOver(graph, name, -1).or(() -> {
            List<Heartbeat.Beat> dead =
                    Heartbeat.dead(graph, beat -> beat.name().equals(name));
            return takeOver(graph, name, dead.isEmpty() ? -1 : dead.get(0).time());
        });
    }

    /** Starts a job if there is none, or in place of one whose last beat is still this one. */
    static Optional<Job> takeOver(Graph graph, String name, long lastBeat) {
        return new Job(graph, name, false).claim(lastBeat, false);
    }

    /** Starts a job at once, for a caller who knows that no other can be running. */
    static Job evict(Graph graph, String name) {
        return new Job(graph, name, false).claim(-1, true).orElseThrow();
    }

    /** A job on an embedded database that nobody else can reach. It has nobody to keep out, and so leaves no node. */
    public static Job alone(Graph graph, String name) {
        return new Job(graph, name, true);
    }

    private Optional<Job> claim(long silentSince, boolean evict) {
        Statement claim = statement(CLAIM)
                .with("silentSince", silentSince)
                .with("evict", evict)
                .with("lanes", LANES);
        if (!Boolean.TRUE.equals(graph.write(claim).get(0).get("mine"))) {
            return Optional.empty();
        }
        heartbeat.start();
        return Optional.of(this);
    }

    public Graph graph() {
        return graph;
    }

    public String name() {
        return name;
    }

    /** Runs {@code work} in a transaction that commits exactly once, and gives the result of that run. */
    public <T> T once(int lane, Function<Graph, T> work) {
        if (alone) {
            return graph.transaction(work);
        }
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

    /**
     * As {@link #once}, for work that can be divided. Gives nothing, and has written nothing, if it should be.
     *
     * <p>Neo4j calls a memory limit a passing failure, and the driver would send the same work for a minute. The cause of
     * a failed commit is not to be seen from here, so any counts as a reason to go on with less.
     */
    public <T> Optional<T> unlessTooLarge(int lane, Function<Graph, T> work) {
        AtomicBoolean sent = new AtomicBoolean();
        try {
            return Optional.of(once(lane, inside -> {
                if (sent.get()) {
                    throw new TooLarge();
                }
                try {
                    T result = work.apply(inside);
                    sent.set(true);
                    return result;
                } catch (RuntimeException e) {
                    throw Failures.isMemoryLimit(e) ? new TooLarge() : e;
                }
            }));
        } catch (RuntimeException e) {
            if (e instanceof TooLarge || Failures.isMemoryLimit(e)) {
                return Optional.empty();
            }
            throw e;
        }
    }

    private static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** Whether nobody else can read the database while the job runs. */
    public boolean isAlone() {
        return alone;
    }

    /** Keeps the nodes of a whole load that is about to go, if nobody can change them until they are deleted. */
    public void remember(long load, LoadNodes nodes) {
        if (alone) {
            leaving.put(load, nodes);
        }
    }

    /** Gives up what {@link #remember} has kept. */
    public Optional<LoadNodes> recall(long load) {
        return Optional.ofNullable(leaving.remove(load));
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
        heartbeat.stop();
        try {
            if (!abandoned && !alone) {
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
