package org.ifcgraph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.cli.output.Format;
import org.ifcgraph.cli.output.Json;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.instances.shared.shortcut.StoredShapes;
import org.ifcgraph.objects.Description;
import org.ifcgraph.objects.IfcObjects;
import org.ifcgraph.objects.KeyUse;
import org.ifcgraph.objects.Unit;
import org.ifcgraph.objects.shared.rule.EntityNames;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "describe",
        description = "Show a model's units, spatial tree and elements, or the properties of one entity.")
final class DescribeCommand extends DatabaseCommand {
    /** A building can have so many spaces that its storeys would be hard to find in the output. */
    private static final int SPACES_SHOWN = 5;

    private static final int EXAMPLE_LENGTH = 32;

    @Option(names = "--model", paramLabel = "NAME", description = "Only this model (default: all).")
    private @Nullable String model;

    @Option(
            names = "--of",
            paramLabel = "TYPE",
            description = "List the attributes and properties that instances of this entity have.")
    private @Nullable String type;

    private record Use(String model, KeyUse key) {}

    @Override
    boolean onlyPrints() {
        return true;
    }

    @Override
    int run(Connection connection) throws IOException {
        Graph graph = connection.graph();
        List<Model> models = model != null ? List.of(graph.model(model)) : graph.models();
        if (models.isEmpty()) {
            console().note("The database holds no models yet. Run 'ifcgraph import'.");
        }
        if (type != null) {
            keys(graph, models, type);
            return Main.DONE;
        }
        List<Description> all = models.stream()
                .map(each -> IfcObjects.of(graph, each.name()).describe())
                .toList();
        switch (format) {
            case JSON ->
                print(
                        List.of("model", "edition", "instances", "enriched", "units", "tree", "elements"),
                        all,
                        DescribeCommand::nested);
            case CSV ->
                print(
                        List.of("model", "part", "name", "value", "depth", "count"),
                        all.stream().flatMap(DescribeCommand::flat).toList(),
                        row -> row);
            case TABLE -> {
                for (int i = 0; i < all.size(); i++) {
                    page(all.get(i), i > 0);
                    Map<String, Long> related =
                            StoredShapes.counts(graph, all.get(i).model());
                    if (!related.isEmpty()) {
                        line("");
                        print(
                                List.of("from shapes", "count"),
                                related.entrySet(),
                                count -> List.of(count.getKey(), count.getValue()));
                    }
                }
                console().note("'ifcgraph describe --of TYPE' lists what the instances of one entity have.");
            }
        }
        return Main.DONE;
    }

    private void keys(Graph graph, List<Model> models, String entity) {
        List<Model> knowing = EntityNames.knowing(models, entity);
        List<List<@Nullable Object>> uses = new ArrayList<>();
        boolean terminal = format == Format.TABLE;
        for (Model each : knowing) {
            IfcObjects.of(graph, each.name())
                    .describe(entity)
                    .forEach(key -> uses.add(cells(new Use(each.name(), key), terminal)));
            StoredShapes.uses(graph, each, entity).forEach(use -> uses.add(cells(each.name(), use, terminal)));
        }
        print(
                terminal
                        ? List.of("model", "column", "objects", "unit", "examples", "cypher")
                        : List.of("model", "key", "kind", "column", "objects", "unit", "examples", "cypher"),
                uses,
                row -> row);
        if (uses.isEmpty()) {
            console()
                    .note("No " + entity
                            + " has any attribute or property here. 'ifcgraph describe' lists the elements.");
        } else if (terminal) {
            console()
                    .note("Paste a column into 'ifcgraph table'. In Cypher, a key with a dot is in SI"
                            + (knowing.stream().allMatch(Model::enriched)
                                    ? "."
                                    : ", and needs 'ifcgraph enrich' first."));
        }
    }

    private static List<@Nullable Object> cells(Use use, boolean terminal) {
        KeyUse key = use.key();
        String unit = key.units().isEmpty()
                ? null
                : key.units().stream().map(Unit::symbol).collect(Collectors.joining(", "));
        String cypher = String.join(", ", key.cypherKeys());
        if (!terminal) {
            return Arrays.asList(
                    use.model(),
                    key.key(),
                    key.isAttribute() ? "attribute" : "property",
                    key.column(),
                    key.count(),
                    unit,
                    key.examples(),
                    cypher);
        }
        String examples = key.examples().stream()
                .map(String::valueOf)
                .map(text -> text.length() > EXAMPLE_LENGTH ? text.substring(0, EXAMPLE_LENGTH - 1) + "\u2026" : text)
                .collect(Collectors.joining("; "));
        return Arrays.asList(use.model(), forShell(key.column()), key.count(), unit, examples, cypher);
    }

    private static List<@Nullable Object> cells(String model, StoredShapes.Use use, boolean terminal) {
        String column = use.column().orElse(null);
        String unit = use.unit().orElse(null);
        return terminal
                ? Arrays.asList(model, column, use.count(), unit, null, use.cypher())
                : Arrays.asList(model, use.key(), "shape", column, use.count(), unit, List.of(), use.cypher());
    }

    private static String forShell(String column) {
        if (column.matches("[\\p{L}\\p{N}_.,:/+%-]+")) {
            return column;
        }
        return column.matches("[^\"$`\\\\!]*") ? '"' + column + '"' : "'" + column.replace("'", "'\\''") + "'";
    }

    private static List<Object> nested(Description description) {
        Model model = description.model();
        Map<String, String> units = new LinkedHashMap<>();
        description.units().forEach(unit -> units.put(unit.kind(), unit.symbol()));
        return List.of(
                model.name(),
                model.edition(),
                model.instances(),
                model.enriched(),
                units,
                description.tree().stream()
                        .map(place -> Json.object(
                                List.of("depth", "stepId", "ifcType", "GlobalId", "Name", "LongName", "elements"),
                                Arrays.asList(
                                        place.depth(),
                                        place.ref().stepId(),
                                        place.ref().ifcType(),
                                        place.ref().globalId().orElse(null),
                                        place.ref().name().orElse(null),
                                        place.longName().orElse(null),
                                        place.elements())))
                        .toList(),
                description.elements());
    }

    private static Stream<List<@Nullable Object>> flat(Description description) {
        Model model = description.model();
        List<List<@Nullable Object>> rows = new ArrayList<>();
        rows.add(Arrays.asList(model.name(), "model", "edition", model.edition(), null, model.instances()));
        description
                .units()
                .forEach(unit -> rows.add(Arrays.asList(model.name(), "unit", unit.kind(), unit.symbol(), null, null)));
        description
                .tree()
                .forEach(place -> rows.add(Arrays.asList(
                        model.name(),
                        "structure",
                        place.ref().ifcType(),
                        place.ref().label(),
                        place.depth(),
                        place.elements())));
        description
                .elements()
                .forEach((entity, count) ->
                        rows.add(Arrays.asList(model.name(), "elements", entity, null, null, count)));
        return rows.stream();
    }

    private void page(Description description, boolean another) throws IOException {
        Model model = description.model();
        line((another ? "\n" : "") + "Model " + printable(model.name()) + ": " + model.edition() + ", "
                + model.instances() + " instances, "
                + (model.enrichedWithShapes() ? "enriched with shapes" : model.enriched() ? "enriched" : "not enriched")
                + (model.omittedEntities().isEmpty() ? "" : ", without geometry")
                + (model.salvaged() ? ", salvaged" : ""));
        line("Units: "
                + (description.units().isEmpty()
                        ? "none are assigned, so SI"
                        : printable(description.units().stream()
                                .map(unit ->
                                        unit.kind().replaceFirst("UNIT$", "").toLowerCase(Locale.ROOT) + " "
                                                + unit.symbol())
                                .collect(Collectors.joining(", "))))
                + "\n");
        print(List.of("structure", "ifcType", "elements"), tree(description.tree()), row -> row);
        line("");
        print(
                List.of("element", "count"),
                description.elements().entrySet(),
                count -> List.of(count.getKey(), count.getValue()));
    }

    private static List<List<Object>> tree(List<Description.Structure> tree) {
        List<List<Object>> rows = new ArrayList<>();
        for (int from = 0, to = 1; from < tree.size(); from = to++) {
            Description.Structure first = tree.get(from);
            while (isSpace(first)
                    && to < tree.size()
                    && isSpace(tree.get(to))
                    && tree.get(to).depth() == first.depth()) {
                to++;
            }
            String indent = "  ".repeat(Math.min(first.depth(), 20));
            int shown = to - from > SPACES_SHOWN + 1 ? from + SPACES_SHOWN : to;
            for (Description.Structure place : tree.subList(from, shown)) {
                String name = place.ref().label();
                String longName = place.longName()
                        .filter(text -> !text.isEmpty() && !text.equals(name))
                        .map(" (%s)"::formatted)
                        .orElse("");
                rows.add(List.of(indent + name + longName, place.ref().ifcType(), place.elements()));
            }
            if (shown < to) {
                long elements = tree.subList(shown, to).stream()
                        .mapToLong(Description.Structure::elements)
                        .sum();
                rows.add(List.of(indent + "and " + (to - shown) + " more", "IfcSpace", elements));
            }
        }
        return rows;
    }

    private static boolean isSpace(Description.Structure place) {
        return place.ref().ifcType().equals("IfcSpace");
    }

    private static String printable(String text) {
        return text.replaceAll("\\p{Cc}", "?");
    }

    private void line(String text) throws IOException {
        console().out().write((text + "\n").getBytes(UTF_8));
    }
}
