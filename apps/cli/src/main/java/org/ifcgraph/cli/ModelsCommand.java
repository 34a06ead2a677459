package org.ifcgraph.cli;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.cli.output.Format;
import org.ifcgraph.cypher.Model;
import picocli.CommandLine.Command;

@Command(name = "models", description = "List the models in the database.")
final class ModelsCommand extends DatabaseCommand {
    static final String NONE_YET = "There are no models yet. Run 'ifcgraph import FILE'.";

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
            "sourceHash",
            "salvaged",
            "enriched");

    @Override
    int run(Connection connection) {
        List<Model> models = connection.isNew() ? List.of() : connection.graph().models();
        print(
                shown(COLUMNS),
                models,
                model -> shown(List.<Object>of(
                        model.name(),
                        model.edition(),
                        model.instances(),
                        model.forwardEdges(),
                        model.inverseEdges(),
                        model.omittedEntities().isEmpty(),
                        format == Format.TABLE ? model.warnings().size() : model.warnings(),
                        model.importedAt().truncatedTo(ChronoUnit.SECONDS),
                        model.sourceName(),
                        model.sourceHash(),
                        model.salvaged(),
                        model.enriched())));
        if (models.isEmpty()) {
            console().note(NONE_YET);
        }
        return Main.DONE;
    }

    /** The table format omits the hash, which is too wide. */
    private <T> List<T> shown(List<T> row) {
        List<T> shown = new ArrayList<>(row);
        if (format == Format.TABLE) {
            shown.remove(COLUMNS.indexOf("sourceHash"));
        }
        return shown;
    }
}
