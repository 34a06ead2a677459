package org.ifcgraph.importer.internal.staging;

import java.util.Arrays;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.format.BoxIndex;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.cypher.shared.format.Indexes;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.engine.shared.EngineIndexes;
import org.ifcgraph.importer.internal.batch.RowWriter;
import org.ifcgraph.importer.internal.bolt.CypherEditor;
import org.ifcgraph.importer.internal.bolt.CypherFingerprints;
import org.ifcgraph.importer.internal.bolt.CypherSearch;
import org.ifcgraph.importer.internal.bolt.CypherWriter;
import org.ifcgraph.importer.internal.job.Job;
import org.ifcgraph.importer.internal.job.engine.LoadNodes;
import org.ifcgraph.importer.internal.kernel.EngineBoxIndexes;
import org.ifcgraph.importer.internal.kernel.EngineEditor;
import org.ifcgraph.importer.internal.kernel.EngineFingerprints;
import org.ifcgraph.importer.internal.kernel.EngineSearch;
import org.ifcgraph.importer.internal.kernel.EngineWriter;
import org.ifcgraph.importer.internal.own.UserDataSearch;
import org.ifcgraph.importer.internal.run.ModelPlan;
import org.ifcgraph.importer.internal.stored.Editor;
import org.ifcgraph.importer.internal.stored.Fingerprints;
import org.ifcgraph.importer.internal.update.Update;

/** The quickest way into a database: the kernel if it is an engine in this JVM, and else Cypher. */
record DatabaseAccess(Graph graph) {
    void ensureIndexes() {
        if (!(graph instanceof EngineGraph engine && EngineIndexes.areReady(engine.database()))) {
            Indexes.ensure(graph);
        }
    }

    void ensureBoxIndexes() {
        if (graph instanceof EngineGraph engine) {
            EngineBoxIndexes.ensure(engine.database());
        } else {
            Arrays.stream(BoxIndex.values()).forEach(index -> graph.write(Statement.of(index.create())));
        }
    }

    RowWriter rows(ModelPlan plan, long load) {
        return graph instanceof EngineGraph ? new EngineWriter(plan, load) : new CypherWriter(plan, load);
    }

    Editor editor(Graph inside, String name) {
        return graph instanceof EngineGraph engine
                ? new EngineEditor(engine.database(), inside, name)
                : new CypherEditor(inside, name);
    }

    Update update(Job job, ModelPlan plan, CatalogEntry old) {
        return new Update(job, inside -> editor(inside, plan.name()), graph instanceof EngineGraph, plan, old);
    }

    Fingerprints fingerprints(Model model) {
        return graph instanceof EngineGraph engine
                ? new EngineFingerprints(engine.database(), model)
                : new CypherFingerprints(graph, model);
    }

    /** For a model that the job is about to delete. */
    UserDataSearch search(Job job, Graph inside, Model model) {
        if (!(graph instanceof EngineGraph engine)) {
            return new CypherSearch(inside, model);
        }
        LoadNodes nodes = LoadNodes.of(engine.database(), model.name(), model.loadId());
        job.remember(model.loadId(), nodes);
        return new EngineSearch(model, nodes);
    }
}
