package org.ifcgraph.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.ifcgraph.cli.output.Console;
import org.ifcgraph.cypher.DatabaseException;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.objects.Selected;
import org.ifcgraph.objects.Selection;
import picocli.CommandLine.Option;

/** What every command with a SELECTION shares: the option -P, and running Cypher on the store or on files. */
final class Selector {
    /** For the description of an option. */
    static final String FORMS = "entity names such as IfcDoor,IfcWindow, a Cypher statement that returns nodes,"
            + " or a named query such as @unclassified-elements";

    @Option(
            names = {"-P", "--param"},
            paramLabel = "name=value",
            description = "A parameter for a SELECTION that is a statement or a named query.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    Selection parse(String text) {
        return parse(text, parameters);
    }

    /** For a command with several selections or statements, where the parameters may be meant for another one. */
    Selection parseOneOfSeveral(String text) {
        Selection plain = Selection.parse(text);
        return plain.needsDatabase() ? parse(text) : plain;
    }

    /** For a command that has its own option -P. */
    static Selection parse(String text, Map<String, String> parameters) {
        Selection selection = Selection.parse(text);
        return selection.withParameters(new UserQuery(selection.toString(), parameters, null).arguments());
    }

    /** Selects in stored models, and prints the warnings. The caller reports an empty selection. */
    static Selected inStore(Selection selection, List<ModelSource> models, Connection connection, Console console) {
        Selected selected = run(selection, connection, () -> selection.select(models));
        selected.warnings().forEach(console::warn);
        return selected;
    }

    /** The same for files, with a model for each. If the selection runs Cypher, they are imported into a temporary store. */
    static Selected inFiles(
            Selection selection, List<Path> files, List<ModelSource> models, ImportOptions options, Console console) {
        if (!selection.needsDatabase()) {
            return selection.select(models);
        }
        console.note("The selection runs Cypher, so a temporary store is being made. Entity names need none.");
        List<String> names = models.stream().map(each -> each.model().name()).toList();
        try (ScratchStore scratch = new ScratchStore(console)) {
            Connection connection =
                    scratch.holding(files, names, options.withEnrich(true).withShapes(selection.needsShapes()));
            List<ModelSource> stored = names.stream()
                    .map(name -> ModelSource.of(connection.graph(), name))
                    .toList();
            return inStore(selection, stored, connection, console);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Does work that runs the selection on an open connection. A statement can call ifc.property and ifc.resolve. */
    static <T> T run(Selection selection, Connection connection, Supplier<T> work) {
        if (selection.statement().isPresent()) {
            connection.addFunctions();
        }
        try {
            return work.get();
        } catch (DatabaseException e) {
            throw UserQuery.reworded(e, "This statement writes, and a selection may only read.");
        }
    }

    /** A statement of the user's with the parameters of the option -P. */
    UserQuery query(String text) {
        return new UserQuery(text, parameters, null);
    }
}
