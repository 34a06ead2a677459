package org.ifcgraph.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cli.output.Progress;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.shared.statement.Failures;
import org.ifcgraph.importer.EnrichReport;
import org.ifcgraph.importer.IfcImporter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "enrich",
        description = "Write one-hop shortcuts, such as onStorey and `Set.Property`, or refresh them.")
final class EnrichCommand extends DatabaseCommand {
    private static final List<String> COLUMNS =
            List.of("model", "status", "nodes", "properties", "relationships", "seconds");

    @Option(names = "--model", paramLabel = "NAME", description = "Only this model (default: all).")
    private @Nullable String model;

    @Option(
            names = "--remove",
            description = "Remove the shortcuts instead. Your own properties and relationships stay.")
    private boolean remove;

    @Option(
            names = "--shapes",
            description = "Also write boxes, volumes, and how elements and spaces relate, from the geometry.")
    private boolean shapes;

    @Option(
            names = "--spaces-from",
            paramLabel = "NAME",
            description =
                    "Relate the elements of --model to this model's spaces. It implies --shapes, and may be repeated.")
    private List<String> spacesFrom = new ArrayList<>();

    @Option(
            names = "--networks",
            description =
                    "Also write a joinedTo relationship for each pair of joined pipes, ducts, cables and devices.")
    private boolean networks;

    @Override
    int run(Connection connection) {
        if (remove && (shapes || networks || !spacesFrom.isEmpty())) {
            throw usage(
                    "--remove takes all shortcuts away, so give it without --shapes, --networks and --spaces-from.");
        }
        if (model == null && !spacesFrom.isEmpty()) {
            throw usage("--spaces-from needs --model, to name the model whose elements are related.");
        }
        Graph graph = connection.writableGraph();
        List<Model> models = model != null ? List.of(graph.model(model)) : graph.models();
        IfcImporter importer = IfcImporter.of(graph);
        Progress progress = new Progress(console());
        List<List<@Nullable Object>> rows = new ArrayList<>();
        boolean failed = false;
        for (Model each : models) {
            try {
                EnrichReport report = enrich(importer, each.name(), progress);
                progress.finished(report);
                rows.add(Arrays.asList(
                        report.model(),
                        remove ? "PLAIN" : "ENRICHED",
                        report.nodes(),
                        report.properties(),
                        report.relationships(),
                        ImportCommand.seconds(report.duration())));
            } catch (IfcGraphException e) {
                if (models.size() == 1 || Failures.isOutage(e)) {
                    throw e;
                }
                console().error(each.name() + ": " + e.getMessage());
                rows.add(Arrays.asList(each.name(), "FAILED", null, null, null, null));
                failed = true;
            }
        }
        print(COLUMNS, rows, row -> row);
        if (models.isEmpty()) {
            console().note(ModelsCommand.NONE_YET);
        }
        return failed ? Main.FAILED : Main.DONE;
    }

    private EnrichReport enrich(IfcImporter importer, String name, Progress progress) {
        if (remove) {
            return importer.removeShortcuts(name, progress);
        }
        boolean wantsShapes = shapes || !spacesFrom.isEmpty();
        if (networks) {
            // The catalog remembers this choice, so the run for the shapes keeps the joins.
            EnrichReport report = importer.enrichWithNetworks(name, progress);
            if (!wantsShapes) {
                return report;
            }
        }
        return wantsShapes ? importer.enrichWithShapes(name, spacesFrom, progress) : importer.enrich(name, progress);
    }
}
