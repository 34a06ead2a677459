package org.ifcgraph.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.cypher.NamedQuery;
import org.ifcgraph.drawing.Drawing;
import org.ifcgraph.drawing.Item;
import org.ifcgraph.drawing.shared.Routes;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.instances.shared.shortcut.Shortcuts;
import org.ifcgraph.objects.Selected;
import org.ifcgraph.objects.Selection;
import org.ifcgraph.report.shared.WholeFile;
import org.ifcgraph.resolver.shared.ProductColumn;
import org.ifcgraph.spatial.Route;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "draw", description = "Draw floor plans or a 3D model, with an answer or a route marked on them.")
final class DrawCommand extends DatabaseCommand {
    @Option(
            names = "--model",
            paramLabel = "NAME",
            arity = "1..*",
            description = "Draw these stored models together (default: all).")
    private List<String> models = new ArrayList<>();

    @Option(
            names = "--file",
            paramLabel = "MODEL.ifc",
            arity = "1..*",
            description = "Draw these files instead of stored models.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--salvage", description = "With --file: draw what can be read of a damaged file.")
    private boolean salvage;

    @Option(
            names = "--storey",
            paramLabel = "NAME",
            description = "Only this storey, by its name, GlobalId or #id; or 'above' for the view from above.")
    private @Nullable String storey;

    @Option(
            names = {"--colour-by", "--color-by"},
            paramLabel = "KEY",
            description = "Colour the objects by a column of 'table', such as @type or Pset_WallCommon.FireRating.")
    private @Nullable String colourBy;

    @Option(
            names = "--of",
            paramLabel = "SELECTION",
            description = "With --colour-by: colour only these products: " + Selector.FORMS + ".")
    private @Nullable String of;

    @Option(
            names = "--highlight",
            paramLabel = "CYPHER|@NAME",
            description = "Mark the nodes that this read-only statement or named query returns.")
    private @Nullable String highlight;

    @Option(
            names = {"-P", "--param"},
            paramLabel = "name=value",
            description = "A parameter for --highlight or --of, as for 'query'.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    @Option(
            names = "--route",
            paramLabel = "FROM TO",
            arity = "2",
            hideParamSyntax = true,
            description = "Draw the shortest walk between two spaces or elements. Exits with 3 if there is none.")
    private List<String> places = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            description = "One storey's plan as .svg or .png, all storeys as .html, or the model as .glb.")
    private Path output = Path.of("");

    @Override
    Optional<String> memoryAdvice() {
        return Optional.of("draw fewer models at once");
    }

    @Override
    int run(Connection connection) throws IOException {
        if (!models.isEmpty() && !files.isEmpty()) {
            throw usage("Give --model or --file, not both.");
        }
        if (salvage && files.isEmpty()) {
            throw usage("--salvage goes with --file. A stored model is salvaged when it is imported.");
        }
        if (highlight == null && of == null && !parameters.isEmpty()) {
            throw usage("-P gives a parameter to --highlight or --of, and there is none.");
        }
        if (of != null && colourBy == null) {
            throw usage(
                    "--of limits what --colour-by colours, so give --colour-by too. To mark objects, use --highlight.");
        }
        if (places.size() > 2) {
            throw usage("Give --route once.");
        }
        Drawing.Format form = Drawing.Format.forFile(output)
                .orElseThrow(() -> usage("The name that -o gives must end in .svg, .png, .html or .glb."));
        WholeFile.requireWritable(output, "-o", files);
        ImportOptions options = ImportOptions.defaults().withSalvage(salvage);
        List<ModelSource> sources = new ArrayList<>();
        if (files.isEmpty() && models.isEmpty()) {
            sources.addAll(Sources.stored(connection.graph(), null, "draw"));
        }
        models.stream().distinct().forEach(name -> sources.add(ModelSource.of(connection.graph(), name)));
        List<Path> failed = Sources.eachSkimmed(files, options, console(), sources::add);
        List<String> names =
                sources.stream().map(source -> source.model().name()).toList();
        Drawing drawing =
                storey == null ? Drawing.of(sources) : Drawing.of(sources).withStorey(storey);
        if (highlight != null || colourBy != null || !places.isEmpty()) {
            drawing.requireStorey(form);
        }
        Optional<Route> route = places.isEmpty()
                ? Optional.empty()
                : Optional.of(Routes.between(sources, places.get(0), places.get(1)));
        if (route.isPresent()) {
            drawing = drawing.withRoute(route.get(), places.get(0), places.get(1));
        }
        if (highlight != null || colourBy != null) {
            try (ScratchStore scratch = files.isEmpty() ? null : new ScratchStore(console())) {
                drawing = marked(
                        drawing,
                        names,
                        scratch == null
                                ? connection
                                : scratch.holding(
                                        files.stream()
                                                .distinct()
                                                .filter(file -> !failed.contains(file))
                                                .toList(),
                                        names,
                                        options.withEnrich(highlight != null
                                                        || selection()
                                                                .filter(Selection::needsDatabase)
                                                                .isPresent())
                                                .withShapes(asksOfShapes()
                                                        || selection()
                                                                .filter(Selection::needsShapes)
                                                                .isPresent())));
            }
        }
        drawing.write(output).forEach(console()::warn);
        Optional<String> noRoute = route.flatMap(Route::problem);
        noRoute.ifPresent(console()::warn);
        console().note("Wrote " + output + (noRoute.isPresent() ? ", with no route." : "."));
        if (!failed.isEmpty()) {
            return Main.FAILED;
        }
        return noRoute.isPresent() ? Main.CHECK_FAILED : Main.DONE;
    }

    private Optional<Selection> selection() {
        return Optional.ofNullable(of).map(text -> Selector.parse(text, parameters));
    }

    private boolean asksOfShapes() {
        return highlight != null
                && (highlight.startsWith("@")
                        ? NamedQuery.named(highlight.substring(1)).needsShapes()
                        : Shortcuts.namesShapes(highlight));
    }

    private Drawing marked(Drawing plain, List<String> names, Connection connection) {
        Drawing drawing = plain;
        if (highlight != null) {
            Set<Item> found = new HashSet<>();
            new UserQuery(
                            highlight,
                            parameters,
                            names.size() == 1 && !parameters.containsKey("model") ? names.get(0) : null)
                    .read(
                            connection,
                            console(),
                            "This statement writes, and --highlight only reads.",
                            rows -> found.addAll(Item.in(rows)));
            drawing = drawing.withHighlight(found);
        }
        if (colourBy != null) {
            ProductColumn<Item> column = ProductColumn.of(connection.graph(), names, colourBy, Item::new);
            column.warnings().forEach(console()::warn);
            drawing = drawing.withColours(column.heading(), selected(column.texts(), names, connection));
        }
        return drawing;
    }

    /** The values of the products that {@code --of} selects. */
    private Map<Item, String> selected(Map<Item, String> values, List<String> names, Connection connection) {
        Optional<Selection> selection = selection();
        if (selection.isEmpty()) {
            return values;
        }
        Selected selected = Selector.inStore(
                selection.get(),
                names.stream()
                        .map(name -> ModelSource.of(connection.graph(), name))
                        .toList(),
                connection,
                console());
        selected.whyEmpty().ifPresent(console()::warn);
        Map<Item, String> kept = new HashMap<>(values);
        kept.keySet()
                .retainAll(names.stream()
                        .flatMap(name ->
                                Arrays.stream(selected.stepIds(name)).mapToObj(stepId -> new Item(name, stepId)))
                        .collect(Collectors.toSet()));
        return kept;
    }
}
