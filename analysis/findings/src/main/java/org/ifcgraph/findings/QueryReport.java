package org.ifcgraph.findings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.drawing.Item;
import org.ifcgraph.drawing.shared.Mark;
import org.ifcgraph.findings.internal.table.CellText;
import org.ifcgraph.findings.shared.Located;
import org.ifcgraph.findings.shared.ReportBuilder;
import org.ifcgraph.findings.shared.model.Column;
import org.ifcgraph.findings.shared.model.Finding;
import org.ifcgraph.findings.shared.model.ReportContent;
import org.ifcgraph.findings.shared.model.Topic;
import org.ifcgraph.objects.Ref;
import org.jspecify.annotations.Nullable;

/**
 * Makes a report from the result of a statement. Each row is a finding about the instances that it holds, and its other columns are
 * the details. A column {@code topic} groups the rows into BCF topics, and a column {@code kind} becomes the page's filter by kind.
 */
public final class QueryReport {
    private static final List<String> OBJECT_COLUMNS =
            List.of("model", "stepId", "GlobalId", "ifcType", "Name", "storey");
    private static final String TOPIC = "topic";
    private static final String KIND = "kind";

    /** A longer title is cut short. */
    private static final int MAX_TITLE = 80;

    private final Map<Item, Located> located = new HashMap<>();
    private final List<ModelSource> sources = new ArrayList<>();
    private final List<String> details;

    private QueryReport(Graph graph, List<Row> rows) {
        Map<String, List<Long>> stepIds = Item.in(rows).stream()
                .collect(Collectors.groupingBy(Item::model, Collectors.mapping(Item::stepId, Collectors.toList())));
        for (Model model : graph.models()) {
            List<Long> own = stepIds.get(model.name());
            if (own != null) {
                ModelSource source = ModelSource.of(graph, model.name());
                sources.add(source);
                Located.read(source, own)
                        .forEach((stepId, instance) -> located.put(new Item(model.name(), stepId), instance));
            }
        }
        details = rows.isEmpty()
                ? List.of()
                : rows.get(0).columns().stream()
                        .filter(column -> !repeatsObject(column, rows))
                        .toList();
    }

    /**
     * Reads the storeys of the rows' instances, and their shapes if pictures are wanted.
     *
     * @param statement the statement or its name. It gives the title, and the GUIDs of the BCF topics
     * @param pictures whether the report has plans and snapshots
     * @throws org.ifcgraph.IfcGraphException if there are rows, and none holds an instance of a stored model
     */
    public static Report of(Graph graph, String statement, List<Row> rows, boolean pictures) {
        QueryReport result = new QueryReport(graph, rows);
        if (!rows.isEmpty() && result.located.isEmpty()) {
            throw new IfcGraphException("There is nothing to report on, because the statement returns no IFC instance."
                    + " Return the nodes themselves, as in 'RETURN door, door.Tag', or the columns model and stepId.");
        }
        return result.report(statement.strip().replaceAll("\\s+", " "), rows, pictures);
    }

    private Report report(String statement, List<Row> rows, boolean pictures) {
        String title = statement.length() > MAX_TITLE ? statement.substring(0, MAX_TITLE) + "..." : statement;
        Map<String, List<Finding>> byTopic = new LinkedHashMap<>();
        rows.forEach(row -> byTopic.computeIfAbsent(text(row, TOPIC), any -> new ArrayList<>())
                .add(finding(row)));
        List<Topic> topics = byTopic.entrySet().stream()
                .flatMap(group -> topics(statement, title, group.getKey(), group.getValue()))
                .toList();
        ReportBuilder report = new ReportBuilder(
                        title, sources.stream().map(ModelSource::model).toList(), columns(), topics)
                .sections(details.contains(TOPIC) ? "Topic" : "")
                .markLabel(Mark.HIGHLIGHT, "Found")
                .card(ReportContent.Tone.PLAIN, rows.size(), rows.size() == 1 ? "row" : "rows")
                .card(ReportContent.Tone.PLAIN, located.size(), located.size() == 1 ? "object" : "objects");
        if (!title.equals(statement)) {
            report.line(statement);
        }
        // A store may hold unrelated buildings, so models share a plan only if a row connects them.
        if (pictures
                && rows.stream()
                        .anyMatch(row -> objects(row).stream()
                                        .map(Located::model)
                                        .distinct()
                                        .count()
                                > 1)) {
            report.draw(sources);
        } else if (pictures) {
            sources.forEach(source -> report.draw(List.of(source)));
        }
        return report.build();
    }

    /** Each model has its own author, and so its own topic. */
    private Stream<Topic> topics(String statement, String title, String name, List<Finding> findings) {
        return findings.stream()
                .collect(Collectors.groupingBy(
                        finding -> finding.subjects().isEmpty()
                                ? ""
                                : finding.subjects().get(0).model(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .entrySet()
                .stream()
                .map(model -> Topic.of(
                        String.join("\n", "query", statement, name, model.getKey()),
                        (name.isBlank() ? title : name)
                                + (sources.size() > 1 && !model.getKey().isEmpty() ? " (" + model.getKey() + ")" : ""),
                        model.getValue()));
    }

    private List<Located> objects(Row row) {
        return Item.in(List.of(row)).stream()
                .flatMap(item -> Stream.ofNullable(located.get(item)))
                .toList();
    }

    /** Whether a column only has what every finding starts with: the row's first instance, or one of its standard fields. */
    private boolean repeatsObject(String column, List<Row> rows) {
        int field = OBJECT_COLUMNS.indexOf(column);
        return rows.stream().allMatch(row -> {
            Object value = row.get(column);
            List<Located> objects = objects(row);
            return value instanceof Row.Node node
                    ? !objects.isEmpty() && objects.get(0).equals(locate(node))
                    : field >= 0 && Objects.equals(value, fields(objects).get(field));
        });
    }

    private @Nullable Located locate(Row.Node node) {
        return node.properties().get("model") instanceof String model
                        && node.properties().get("stepId") instanceof Long stepId
                ? located.get(new Item(model, stepId))
                : null;
    }

    private List<Column> columns() {
        List<Column> columns =
                new ArrayList<>(OBJECT_COLUMNS.stream().map(Column::inFiles).toList());
        Set<String> keys = new HashSet<>(OBJECT_COLUMNS);
        for (String name : details) {
            String key = name;
            for (int number = 2; !keys.add(key); number++) {
                key = name + " " + number;
            }
            columns.add(name.equals(TOPIC) || name.equals(KIND) ? Column.inFiles(key) : Column.of(key, name));
        }
        return columns;
    }

    private Finding finding(Row row) {
        List<Located> objects = objects(row);
        List<@Nullable Object> cells = new ArrayList<>(fields(objects));
        details.forEach(column -> cells.add(plain(row.get(column))));
        return new Finding(
                objects.stream().map(object -> object.subject(Mark.HIGHLIGHT)).toList(),
                text(row, KIND),
                objects.stream().findFirst().flatMap(Located::storey),
                Optional.empty(),
                cells);
    }

    /** The values of {@link #OBJECT_COLUMNS} for the first of a row's instances. */
    private static List<@Nullable Object> fields(List<Located> objects) {
        if (objects.isEmpty()) {
            return Collections.nCopies(OBJECT_COLUMNS.size(), null);
        }
        Located first = objects.get(0);
        Ref ref = first.ref();
        return Arrays.asList(
                first.model(),
                ref.stepId(),
                ref.globalId().orElse(null),
                ref.ifcType(),
                ref.name().orElse(null),
                first.storey().orElse(null));
    }

    private String text(Row row, String column) {
        return row.columns().contains(column) ? CellText.exact(plain(row.get(column))) : "";
    }

    /** Replaces each node and relationship in a value with a short text. */
    private @Nullable Object plain(@Nullable Object value) {
        if (value instanceof Row.Node node) {
            Located instance = locate(node);
            return instance == null
                    ? node.properties()
                    : instance.ref().ifcType() + " #" + instance.ref().stepId()
                            + instance.ref().name().map(name -> " " + name).orElse("");
        }
        if (value instanceof List<?> members) {
            return members.stream().map(this::plain).toList();
        }
        if (value instanceof Map<?, ?> entries) {
            Map<String, @Nullable Object> plain = new LinkedHashMap<>();
            entries.forEach((key, member) -> plain.put(String.valueOf(key), plain(member)));
            return plain;
        }
        return value instanceof Row.Relationship relationship ? relationship.type() : value;
    }
}
