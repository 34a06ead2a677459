package org.ifcgraph.cli;

import java.time.temporal.ChronoUnit;
import java.util.List;
import org.ifcgraph.cli.output.Format;
import org.ifcgraph.cypher.Model;
import picocli.CommandLine.Command;

@Command(name = "models", description = "List the models in the database.")
final class ModelsCommand extends DatabaseCommand {
    private static final List<String> COLUMNS = List.of(
            "name",
            "edition",
            "instances",
            "forwardEdges",
            "inverseEdges",
            "geometry",
            "warnings",
            "importedAt",
            "sourceName",
            "sourceHash");

    @Override
    int run(Connection connection) {
        List<Model> models = connection.isNew() ? List.of() : connection.graph().models();
        boolean brief = format == Format.TABLE;
        int shown = brief ? COLUMNS.size() - 1 : COLUMNS.size();
        print(
                COLUMNS.subList(0, shown),
                models,
                model -> List.of(
                                model.name(),
                                model.edition(),
                                model.instances(),
                                model.forwardEdges(),
                                model.inverseEdges(),
                                model.omittedEntities().isEmpty(),
                                brief ? model.warnings().size() : model.warnings(),
                                model.importedAt().truncatedTo(ChronoUnit.SECONDS),
                                model.sourceName(),
                                model.sourceHash())
                        .subList(0, shown));
        if (models.isEmpty()) {
            console().note("There are no models yet. Run 'ifcgraph import FILE'.");
        }
        return Main.DONE;
    }
}
