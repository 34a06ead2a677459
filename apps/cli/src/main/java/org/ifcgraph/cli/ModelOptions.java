package org.ifcgraph.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cli.output.Console;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.objects.Selected;
import org.ifcgraph.objects.Selection;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options {@code --model} and {@code --file}, for a command that takes several models. */
final class ModelOptions {
    @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--model",
            paramLabel = "NAME",
            arity = "1..*",
            description = "The stored models to use (default: all).")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--file",
            paramLabel = "MODEL.ifc",
            arity = "1..*",
            description = "Use these files instead of stored models.")
    private List<Path> files = new ArrayList<>();

    /** The files, which are none if the command works on stored models. */
    List<Path> files() {
        if (!names.isEmpty() && !files.isEmpty()) {
            throw new CommandLine.ParameterException(command.commandLine(), "Give --model or --file, not both.");
        }
        return files;
    }

    /** Whether the user has named the models, instead of taking all that the store has. */
    boolean areNamed() {
        return !names.isEmpty() || !files.isEmpty();
    }

    /** @param verb what the command does, for the message if there is no model */
    List<ModelSource> stored(Connection connection, String verb) {
        Graph graph = connection.graph();
        return names.isEmpty()
                ? Sources.stored(graph, null, verb)
                : names.stream()
                        .distinct()
                        .map(name -> ModelSource.of(graph, name))
                        .toList();
    }

    /** All the models at once, whether stored or files. A file is decoded only as far as it is needed. */
    List<ModelSource> all(Connection connection, Console console, String verb) {
        if (files().isEmpty()) {
            return stored(connection, verb);
        }
        List<ModelSource> models = new ArrayList<>();
        if (!Sources.eachSkimmed(files, ImportOptions.defaults(), console, models::add)
                .isEmpty()) {
            throw new IfcGraphException(
                    "Nothing was done, because the models are needed together and a file could not be read.");
        }
        return models;
    }

    /**
     * Applies a selection to the models that {@link #all} gave.
     *
     * @throws IfcGraphException if it finds nothing
     */
    Selected select(Selection selection, List<ModelSource> models, Connection connection, Console console) {
        Selected selected = files.isEmpty()
                ? Selector.inStore(selection, models, connection, console)
                : Selector.inFiles(selection, distinctFiles(), models, ImportOptions.defaults(), console);
        selected.whyEmpty().ifPresent(reason -> {
            throw new IfcGraphException(reason);
        });
        return selected;
    }

    /** Runs a statement that only reads. Files are imported into a temporary store for it. */
    List<Row> read(UserQuery query, List<ModelSource> models, Connection connection, Console console)
            throws IOException {
        List<Row> rows = new ArrayList<>();
        String ifItWrites = "This statement writes, and it may only read.";
        if (files.isEmpty()) {
            query.read(connection, console, ifItWrites, found -> rows.addAll(found.toList()));
            return rows;
        }
        console.note("The statement needs a database, so a temporary store is being made.");
        try (ScratchStore scratch = new ScratchStore(console)) {
            List<String> modelNames =
                    models.stream().map(each -> each.model().name()).toList();
            Connection holding = scratch.holding(
                    distinctFiles(), modelNames, ImportOptions.defaults().withEnrich(true));
            query.read(holding, console, ifItWrites, found -> rows.addAll(found.toList()));
        }
        return rows;
    }

    private List<Path> distinctFiles() {
        return files.stream().distinct().toList();
    }
}
