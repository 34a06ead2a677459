package org.ifcgraph.importer.internal.staging;

import java.util.Arrays;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.format.BoxIndex;
import org.ifcgraph.cypher.shared.format.Indexes;
import org.ifcgraph.importer.internal.batch.RowWriter;
import org.ifcgraph.importer.internal.bolt.CypherEditor;
import org.ifcgraph.importer.internal.bolt.CypherFingerprints;
import org.ifcgraph.importer.internal.bolt.CypherSearch;
import org.ifcgraph.importer.internal.bolt.CypherShortcutWriter;
import org.ifcgraph.importer.internal.bolt.CypherWriter;
import org.ifcgraph.importer.internal.enrich.ShortcutWriter;
import org.ifcgraph.importer.internal.job.Job;
import org.ifcgraph.importer.internal.own.UserDataSearch;
import org.ifcgraph.importer.internal.run.ModelPlan;
import org.ifcgraph.importer.internal.stored.Editor;
import org.ifcgraph.importer.internal.stored.Fingerprints;

/** Reads and writes with Cypher statements, which any server runs. */
record CypherAccess(Graph graph) implements DatabaseAccess {
    /** We do not know the server's heap, and others share it. */
    private static final long MAX_UPDATE_BYTES = 128L << 20;

    @Override
    public void ensureIndexes() {
        Indexes.ensure(graph);
    }

    @Override
    public void ensureBoxIndexes() {
        Arrays.stream(BoxIndex.values()).forEach(index -> graph.write(Statement.of(index.create())));
    }

    @Override
    public RowWriter rows(ModelPlan plan, long load) {
        return new CypherWriter(plan, load);
    }

    @Override
    public ShortcutWriter shortcuts(Model model) {
        return new CypherShortcutWriter(model);
    }

    @Override
    public Editor editor(Graph inside, String name) {
        return new CypherEditor(inside, name);
    }

    @Override
    public Fingerprints fingerprints(Model model) {
        return new CypherFingerprints(graph, model);
    }

    @Override
    public UserDataSearch search(Job job, Graph inside, Model model) {
        return new CypherSearch(inside, model);
    }

    @Override
    public long maxUpdateBytes() {
        return MAX_UPDATE_BYTES;
    }
}
