package org.ifcgraph.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cli.output.Progress;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.editor.EditResult;
import org.ifcgraph.editor.EditSheet;
import org.ifcgraph.editor.IfcEditor;
import org.ifcgraph.importer.IfcFile;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.objects.Selected;
import org.ifcgraph.objects.Selection;
import org.ifcgraph.report.shared.WholeFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "edit",
        description = {
            "Change attributes and properties, from a sheet or for a selection. Prints each value that changes.",
            "A stored model keeps its edits when a new revision replaces it. If any cell is refused, nothing is changed."
        })
final class EditCommand extends DatabaseCommand {
    private static final List<String> COLUMNS = List.of("GlobalId", "ifcType", "Name", "key", "old", "new");

    /** A KEY may contain an equals sign only within quotes or square brackets. */
    private static final Pattern ASSIGNMENT = Pattern.compile("(?s)((?:'[^']*'|\"[^\"]*\"|\\[[^\\]]*]|[^=])+)=(.*)");

    @Parameters(
            paramLabel = "SHEET",
            arity = "0..1",
            description =
                    "An .xlsx or .csv file with a column GlobalId and a column for each KEY, as 'table --editable' writes it.")
    private @Nullable Path sheetFile;

    @Option(
            names = "--of",
            paramLabel = "SELECTION",
            description = "Instead of a sheet, the objects to change: " + Selector.FORMS + ".")
    private @Nullable String of;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "With --of: set an attribute, a Set.Property or the end of a path. May be repeated.")
    private List<String> assignments = new ArrayList<>();

    @Option(names = "--unset", paramLabel = "KEY", description = "With --of: remove a value. May be repeated.")
    private List<String> removals = new ArrayList<>();

    @Option(
            names = "--model",
            paramLabel = "NAME",
            description = "The stored model to change (default: the one that the sheet names, or the only one).")
    private @Nullable String model;

    @Option(
            names = "--file",
            paramLabel = "IN.ifc",
            description = "Read this file instead of a stored model. It needs -o.")
    private @Nullable Path input;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.ifc",
            description = "With --file: the file to write. An .ifczip is zipped.")
    private @Nullable Path output;

    @Option(
            names = "--shared",
            description = "Allow a path to change an instance that other objects share, such as a material.")
    private boolean shared;

    @Option(names = "--dry-run", description = "Only print what would change.")
    private boolean dryRun;

    @CommandLine.Mixin
    private Selector selector;

    /** The GlobalIds that --of has found. */
    private final List<String> selected = new ArrayList<>();

    @Override
    int run(Connection connection) throws IOException {
        checkOptions();
        EditResult result = input == null ? inStore(connection) : inFile(input);
        result.warnings().forEach(console()::warn);
        for (EditResult.Problem problem : result.problems()) {
            console().error(place(problem) + ": " + problem.cause());
        }
        if (!result.problems().isEmpty()) {
            console()
                    .note("Nothing was changed. Cells that were refused: "
                            + result.problems().size() + ".");
            return Main.FAILED;
        }
        print(
                COLUMNS,
                result.changes(),
                change -> Arrays.asList(
                        change.object().globalId().orElse(null),
                        change.object().ifcType(),
                        change.object().name().orElse(null),
                        change.key(),
                        change.oldValue().orElse(null),
                        change.newValue().orElse(null)));
        console()
                .note(
                        result.changes().isEmpty()
                                ? "Nothing changes: the model already has these values."
                                : (dryRun ? "Values that would change: " : "Values changed: ")
                                        + result.changes().size() + ".");
        return Main.DONE;
    }

    private String place(EditResult.Problem problem) {
        return sheetFile == null
                ? problem.column() + (problem.row() == 0 ? "" : " of " + selected.get(problem.row() - 1))
                : sheetFile + ", row " + problem.row()
                        + (problem.column().isEmpty() ? "" : ", column " + problem.column());
    }

    private void checkOptions() {
        boolean hasChanges = !assignments.isEmpty() || !removals.isEmpty();
        if (sheetFile == null ? of == null || !hasChanges : of != null || hasChanges) {
            throw usage("Give either a sheet, or --of together with --set or --unset.");
        }
        if (input != null && model != null) {
            throw usage("Give --model or --file, not both.");
        }
        if (input == null ? output != null : output == null && !dryRun) {
            throw usage("--file and -o go together. To write a stored model to a file, use the command export.");
        }
        if (output != null) {
            WholeFile.requireWritableIfc(
                    output,
                    "-o",
                    Stream.of(input, sheetFile).filter(Objects::nonNull).toList());
        }
    }

    private EditResult inFile(Path file) throws IOException {
        Supplier<ModelSource> source = () -> IfcFile.skim(file, ImportOptions.defaults());
        EditSheet sheet = sheetFile != null
                ? allowed(EditSheet.read(sheetFile))
                : assignments(
                        source.get(),
                        (selection, models) -> Selector.inFiles(
                                selection, List.of(file), models, ImportOptions.defaults(), console()));
        return dryRun || output == null
                ? IfcEditor.preview(source.get(), sheet)
                : IfcEditor.editFile(file, sheet, output);
    }

    private EditResult inStore(Connection connection) {
        Optional<EditSheet> read =
                Optional.ofNullable(sheetFile).map(EditSheet::read).map(this::allowed);
        Graph graph = dryRun ? connection.graph() : connection.jobGraph();
        ModelSource source = model != null
                ? ModelSource.of(graph, model)
                : read.flatMap(sheet -> modelOf(sheet, graph)).orElseGet(() -> Sources.only(graph, "edit"));
        EditSheet sheet = read.orElseGet(() ->
                assignments(source, (selection, models) -> Selector.inStore(selection, models, connection, console())));
        return dryRun
                ? IfcEditor.preview(source, sheet)
                : IfcEditor.of(graph)
                        .withListener(new Progress(console()))
                        .apply(source.model().name(), sheet);
    }

    /** The stored model that a sheet names. If it names several, this is the one that it changes. */
    private static Optional<ModelSource> modelOf(EditSheet sheet, Graph graph) {
        List<ModelSource> named = graph.models().stream()
                .map(Model::name)
                .filter(sheet.models()::contains)
                .map(name -> ModelSource.of(graph, name))
                .toList();
        List<ModelSource> affected = named.size() < 2
                ? named
                : named.stream()
                        .filter(each -> {
                            EditResult preview = IfcEditor.preview(each, sheet);
                            return !preview.changes().isEmpty()
                                    || !preview.problems().isEmpty();
                        })
                        .toList();
        if (affected.size() > 1) {
            throw new IfcGraphException("The sheet changes several models: "
                    + affected.stream().map(each -> each.model().name()).collect(Collectors.joining(", "))
                    + ". Apply it to one at a time, with --model.");
        }
        return Stream.concat(affected.stream(), named.stream()).findFirst();
    }

    private EditSheet assignments(ModelSource source, BiFunction<Selection, List<ModelSource>, Selected> select) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String text : assignments) {
            Matcher parts = ASSIGNMENT.matcher(text);
            if (!parts.matches() || values.put(parts.group(1), parts.group(2)) != null) {
                throw usage("Give --set once for each key, as KEY=VALUE, unlike '" + text + "'.");
            }
        }
        Selected found = select.apply(selector.parse(requireNonNull(of)), List.of(source));
        selected.addAll(EditSheet.globalIdsOf(found, source));
        return allowed(EditSheet.of(selected, values, removals));
    }

    private EditSheet allowed(EditSheet sheet) {
        return shared ? sheet.changingShared() : sheet;
    }
}
