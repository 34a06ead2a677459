package org.ifcgraph.importer.internal.staging;

import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.shared.format.Indexes;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.engine.shared.EngineIndexes;
import org.ifcgraph.importer.internal.batch.RowWriter;
import org.ifcgraph.importer.internal.bolt.CypherEditor;
import org.ifcgraph.importer.internal.bolt.CypherSearch;
import org.ifcgraph.importer.internal.bolt.CypherWriter;
import org.ifcgraph.importer.internal.kernel.EngineEditor;
import org.ifcgraph.importer.internal.kernel.EngineSearch;
import org.ifcgraph.importer.internal.kernel.EngineWriter;
import org.ifcgraph.importer.internal.own.Search;
import org.ifcgraph.importer.internal.run.ModelPlan;
import org.ifcgraph.importer.internal.stored.Editor;

/** The quickest way into a database: the kernel if it is an engine in this JVM, and else Cypher. */
record Access(Graph graph) {
    void ensureIndexes() {
        if (!(graph instanceof EngineGraph engine && EngineIndexes.areReady(engine.database()))) {
            Indexes.ensure(graph);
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

    Search search(Graph inside, Model model) {
        return graph instanceof EngineGraph engine
                ? new EngineSearch(engine.database(), model)
                : new CypherSearch(inside, model);
    }
}
