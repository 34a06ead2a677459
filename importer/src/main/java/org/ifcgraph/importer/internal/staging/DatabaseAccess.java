package org.ifcgraph.importer.internal.staging;

import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.importer.internal.batch.RowWriter;
import org.ifcgraph.importer.internal.enrich.ShortcutWriter;
import org.ifcgraph.importer.internal.job.Job;
import org.ifcgraph.importer.internal.own.UserDataSearch;
import org.ifcgraph.importer.internal.run.ModelPlan;
import org.ifcgraph.importer.internal.stored.Editor;
import org.ifcgraph.importer.internal.stored.Fingerprints;

/** The readers and writers that a job uses. An engine in this JVM has quicker ones than a server, which needs Cypher. */
sealed interface DatabaseAccess permits KernelAccess, CypherAccess {
    static DatabaseAccess to(Graph graph) {
        return graph instanceof EngineGraph engine ? new KernelAccess(engine) : new CypherAccess(graph);
    }

    /** Creates the indexes of the graph format that are missing, and waits for them. */
    void ensureIndexes();

    /** Creates the point indexes on bounding boxes that are missing. */
    void ensureBoxIndexes();

    RowWriter rows(ModelPlan plan, long load);

    ShortcutWriter shortcuts(Model model);

    /** An editor for the loads of one name, in the open transaction {@code inside}. */
    Editor editor(Graph inside, String name);

    Fingerprints fingerprints(Model model);

    /** Searches a model that the job is about to delete. */
    UserDataSearch search(Job job, Graph inside, Model model);

    /** The most memory that the changes of one replace may take, in bytes. */
    long maxUpdateBytes();
}
