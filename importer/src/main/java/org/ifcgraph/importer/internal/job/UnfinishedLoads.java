package org.ifcgraph.importer.internal.job;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.statement.Failures;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.internal.job.engine.EngineDeletion;

/** Deletes the loads that are not, or no longer, a whole model. */
public final class UnfinishedLoads {
    private static final int RELATIONSHIPS = (int) (Pages.BYTES / Pages.RELATIONSHIP_BYTES);

    /** Whoever began to read before this may have seen half of the commit, and is told so by the new time. */
    private static final String UPDATED = """
            MATCH (m:IfcModel {name: $name}) WHERE m.%1$s IS NOT NULL
            SET m.importedAt = CASE m.importedAt WHEN m.%1$s THEN m.importedAt ELSE $now END
            REMOVE m.%1$s""".formatted(Catalog.UPDATING);

    private UnfinishedLoads() {}

    /**
     * Clears all that dead jobs left, for a caller who has the database to itself.
     *
     * @return a warning for each name that could not be cleared; the whole models can be read all the same
     */
    public static List<String> clearAll(Graph graph) {
        List<String> warnings = new ArrayList<>();
        for (String name : names(graph, Heartbeat.all(graph))) {
            try (Job job = Job.evict(graph, name)) {
                clear(job, ImportListener.NONE);
            } catch (RuntimeException | OutOfMemoryError e) {
                warnings.add("What an unfinished job left of model '" + name + "' cannot be cleared, and raw Cypher"
                        + " sees it. The next command tries again. "
                        + (Failures.root(e) instanceof OutOfMemoryError ? "It needs more heap." : e.getMessage()));
            }
        }
        return warnings;
    }

    /** Clears what dead jobs left under any name, and leaves the living alone. */
    public static void sweep(Graph graph, ImportListener listener) {
        Map<String, Long> dead = new HashMap<>();
        Heartbeat.dead(graph, Heartbeat.Beat::overdue).forEach(beat -> dead.put(beat.name(), beat.time()));
        List<Heartbeat.Beat> held = Heartbeat.all(graph);
        Set<String> names = names(graph, held);
        held.stream()
                .map(Heartbeat.Beat::name)
                .filter(name -> !dead.containsKey(name))
                .forEach(names::remove);
        names.forEach(name -> clearAndEnd(Job.takeOver(graph, name, dead.getOrDefault(name, -1L)), listener));
    }

    /** Whether a job, living or dead, has anything under this name. */
    public static boolean exists(Graph graph, String name) {
        return names(graph, Heartbeat.all(graph)).contains(name);
    }

    public static void clearUnlessHeld(Graph graph, String name, ImportListener listener) {
        clearAndEnd(Job.start(graph, name), listener);
    }

    private static void clearAndEnd(Optional<Job> started, ImportListener listener) {
        if (started.isPresent()) {
            try (Job job = started.get()) {
                clear(job, listener);
            }
        }
    }

    private static Set<String> names(Graph graph, List<Heartbeat.Beat> held) {
        return Stream.concat(
                        unfinished(graph).map(Catalog.Load::name), held.stream().map(Heartbeat.Beat::name))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Stream<Catalog.Load> unfinished(Graph graph) {
        return Catalog.loads(graph).stream().filter(load -> !load.state().equals(Catalog.COMPLETE));
    }

    /** Clears the job's own name. */
    public static void clear(Job job, ImportListener listener) {
        if (job.once(0, inside -> Catalog.isUpdating(inside, job.name()))) {
            job.write(Statement.of(UPDATED).with("now", Instant.now().toString()));
        }
        job.once(
                        0,
                        inside -> unfinished(inside)
                                .filter(load -> load.name().equals(job.name()))
                                .toList())
                .forEach(load -> delete(job, load.loadId(), listener));
    }

    /** The catalog node goes last, so that a run that is killed here leaves debris that can be found. */
    private static void delete(Job job, long load, ImportListener listener) {
        if (EngineDeletion.run(job, load, listener)) {
            return;
        }
        String entry = "MATCH (m:IfcModel {name: $name, loadId: $load}) ";
        long total = job.write(Statement.of(entry + "RETURN coalesce(max(m.instances), 0) AS n")
                        .with("load", load))
                .get(0)
                .integer("n");
        Statement edges = Statement.of(
                        Pages.RANGE + "MATCH (n)-[r]-() WITH r LIMIT $limit DELETE r RETURN count(*) AS n")
                .with("name", job.name())
                .with("load", load);
        Statement nodes = new Statement(Pages.RANGE + "DETACH DELETE n", edges.parameters());
        BoundedTransactions ofEdges = new BoundedTransactions(job, 0);
        BoundedTransactions ofNodes = new BoundedTransactions(job, 0);
        long deleted = 0;
        listener.progress(job.name(), ImportListener.Phase.CLEARING, 0);
        for (List<Long> page : Pages.of(job.graph()::write, job.name(), load)) {
            // One node may have millions of relationships, so those go first, in portions.
            BoundedTransactions.Done<Long> done;
            do {
                done = ofEdges.upTo(
                        RELATIONSHIPS,
                        (inside, size) -> inside.write(Pages.range(edges, page).with("limit", size))
                                .get(0)
                                .integer("n"));
            } while (done.result() >= done.size());
            ofNodes.write(page, (inside, part) -> inside.write(Pages.range(nodes, part)));
            deleted += page.size();
            listener.progress(
                    job.name(), ImportListener.Phase.CLEARING, Math.min(1, deleted / (double) Math.max(1, total)));
        }
        job.write(Statement.of(entry + "DETACH DELETE m").with("load", load));
    }
}
