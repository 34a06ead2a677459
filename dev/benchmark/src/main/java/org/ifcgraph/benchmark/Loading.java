package org.ifcgraph.benchmark;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.shared.format.Indexes;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.importer.IfcImporter;
import org.ifcgraph.importer.ImportOptions;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.driver.Driver;

/** Importing into a database that runs and has data, against the usual recipe over Bolt. */
record Loading(Workspace files) {

    void bolt() throws IOException {
        try (Neo4jProcess server = new Neo4jProcess(files, files.fresh("server"))) {
            race(server.driver, Graph.of(server.driver), "over Bolt");
        }
    }

    void local() throws IOException {
        int port = Neo4jProcess.freePort();
        DatabaseManagementService service = Neo4jProcess.serve(files.fresh("server"), port);
        try (Driver driver = Neo4jProcess.driver(port)) {
            race(driver, new EngineGraph(service.database("neo4j")), "into a store that has data");
        } finally {
            service.shutdown();
        }
    }

    private void race(Driver driver, Graph graph, String where) throws IOException {
        Indexes.ensure(graph);
        Recipe recipe = new Recipe(files.office(), "IFC2X3");
        AtomicInteger runs = new AtomicInteger();
        Race.run(
                        3,
                        7,
                        () -> Race.time(() -> recipe.load(driver, "run " + runs.incrementAndGet())),
                        () -> Race.time(() -> IfcImporter.of(graph)
                                .load(
                                        files.office(),
                                        ImportOptions.defaults().withModel("run " + runs.incrementAndGet()))))
                .printSpeed("Import Office_A " + where);
    }
}
