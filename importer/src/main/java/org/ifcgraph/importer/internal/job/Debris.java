package org.ifcgraph.importer.internal.job;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.internal.Catalog;
import org.ifcgraph.importer.ImportListener;

/** Deletes the loads that are not, or no longer, a whole model. */
public final class Debris {
    private static final int NODES = 10_000;
    private static final int RELATIONSHIPS = 40_000;

    /** A page is a range of ids, so that each starts in the index where the last one ended. */
    private static final String PAGE_END = """
            MATCH (n:IfcInstance) WHERE n.model = $name AND n.stepId > $after AND n.loadId = $load
            WITH n ORDER BY n.model, n.stepId LIMIT $limit
            RETURN max(n.stepId) AS last, count(*) AS nodes""";

    private static final String PAGE =
            "MATCH (n:IfcInstance) WHERE n.model = $name AND $after < n.stepId <= $last AND n.loadId = $load ";

    private Debris() {}

    /** Clears all that dead jobs left, for a caller who has the database to itself. */
    public static void clearAll(Graph graph) {
        names(graph, Job.held(graph)).forEach(name -> {
            try (Job job = Job.evict(graph, name)) {
                clear(job, ImportListener.NONE);
            }
        });
    }

    /** Clears what dead jobs left under any name, and leaves the living alone. */
    public static void sweep(Graph graph, ImportListener listener) {
        List<Job.Held> held = Job.held(graph);
        Set<String> names = names(graph, held);
        held.stream().filter(job -> !job.silent()).forEach(job -> names.remove(job.name()));
        names.forEach(name -> clearUnlessHeld(graph, name, listener));
    }

    /** Whether a job, living or dead, has anything under this name. */
    public static boolean exists(Graph graph, String name) {
        return names(graph, Job.held(graph)).contains(name);
    }

    public static void clearUnlessHeld(Graph graph, String name, ImportListener listener) {
        Job.start(graph, name).ifPresent(started -> {
            try (Job job = started) {
                clear(job, listener);
            }
        });
    }

    private static Set<String> names(Graph graph, List<Job.Held> held) {
        return Stream.concat(
                        unfinished(graph).map(Catalog.Load::name), held.stream().map(Job.Held::name))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Stream<Catalog.Load> unfinished(Graph graph) {
        return Catalog.loads(graph).stream().filter(load -> !load.state().equals(Catalog.COMPLETE));
    }

    /** Clears the job's own name. */
    public static void clear(Job job, ImportListener listener) {
        job.once(
                        0,
                        inside -> unfinished(inside)
                                .filter(load -> load.name().equals(job.name()))
                                .toList())
                .forEach(load -> delete(job, load.loadId(), listener));
    }

    /** The catalog node goes last, so that a run that is killed here leaves debris that can be found. */
    private static void delete(Job job, long load, ImportListener listener) {
        String entry = "MATCH (m:IfcModel {name: $name, loadId: $load}) ";
        long total = job.write(Statement.of(entry + "RETURN coalesce(max(m.instances), 0) AS n")
                        .with("load", load))
                .get(0)
                .integer("n");
        long deleted = 0;
        for (long after = -1; ; ) {
            listener.progress(
                    job.name(), ImportListener.Phase.CLEARING, Math.min(1, deleted / (double) Math.max(1, total)));
            Row page = job.write(Statement.of(PAGE_END)
                            .with("load", load)
                            .with("after", after)
                            .with("limit", NODES))
                    .get(0);
            if (!(page.get("last") instanceof Long last)) {
                break;
            }
            Statement range = Statement.of("")
                    .with("name", job.name())
                    .with("load", load)
                    .with("after", after)
                    .with("last", last);
            boolean done = false;
            while (!done) {
                done = job.once(0, inside -> deleteSome(inside, range));
            }
            after = last;
            deleted += page.integer("nodes");
        }
        job.write(Statement.of(entry + "DETACH DELETE m").with("load", load));
    }

    /** One node may have millions of relationships, so those go first, in portions. */
    private static boolean deleteSome(Graph inside, Statement range) {
        Statement edges = new Statement(
                PAGE + "MATCH (n)-[r]-() WITH r LIMIT $limit DELETE r RETURN count(*) AS edges", range.parameters());
        boolean bare = inside.write(edges.with("limit", RELATIONSHIPS)).get(0).integer("edges") < RELATIONSHIPS;
        if (bare) {
            inside.write(new Statement(PAGE + "DETACH DELETE n", range.parameters()));
        }
        return bare;
    }
}
