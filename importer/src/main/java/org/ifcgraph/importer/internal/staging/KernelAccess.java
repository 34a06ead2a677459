package org.ifcgraph.importer.internal.staging;

import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.shared.format.Indexes;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.engine.shared.EngineIndexes;
import org.ifcgraph.importer.internal.batch.RowWriter;
import org.ifcgraph.importer.internal.enrich.ShortcutWriter;
import org.ifcgraph.importer.internal.job.Job;
import org.ifcgraph.importer.internal.job.engine.LoadNodes;
import org.ifcgraph.importer.internal.kernel.EngineBoxIndexes;
import org.ifcgraph.importer.internal.kernel.EngineEditor;
import org.ifcgraph.importer.internal.kernel.EngineFingerprints;
import org.ifcgraph.importer.internal.kernel.EngineSearch;
import org.ifcgraph.importer.internal.kernel.EngineShortcutWriter;
import org.ifcgraph.importer.internal.kernel.EngineWriter;
import org.ifcgraph.importer.internal.own.UserDataSearch;
import org.ifcgraph.importer.internal.run.ModelPlan;
import org.ifcgraph.importer.internal.stored.Editor;
import org.ifcgraph.importer.internal.stored.Fingerprints;

/** Reads and writes through the kernel API of an engine in this JVM. */
record KernelAccess(EngineGraph engine) implements DatabaseAccess {
    /** Above this size, rebuilding a local store takes about as long as writing the changes. */
    private static final long MAX_UPDATE_BYTES = 400L << 20;

    @Override
    public void ensureIndexes() {
        EngineIndexes.awaitPopulation(engine.database());
        if (!EngineIndexes.areReady(engine.database())) {
            Indexes.ensure(engine);
        }
    }

    @Override
    public void ensureBoxIndexes() {
        EngineBoxIndexes.ensure(engine.database());
    }

    @Override
    public RowWriter rows(ModelPlan plan, long load) {
        return new EngineWriter(plan, load);
    }

    @Override
    public ShortcutWriter shortcuts(Model model) {
        return new EngineShortcutWriter(model);
    }

    @Override
    public Editor editor(Graph inside, String name) {
        return new EngineEditor(engine.database(), inside, name);
    }

    @Override
    public Fingerprints fingerprints(Model model) {
        return new EngineFingerprints(engine.database(), model);
    }

    @Override
    public UserDataSearch search(Job job, Graph inside, Model model) {
        LoadNodes nodes = LoadNodes.of(engine.database(), model.name(), model.loadId());
        job.remember(model.loadId(), nodes);
        return new EngineSearch(model, nodes);
    }

    @Override
    public long maxUpdateBytes() {
        return MAX_UPDATE_BYTES;
    }
}
