package org.ifcgraph.importer.internal.csv;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.shared.format.BoxIndex;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.cypher.shared.format.Indexes;
import org.ifcgraph.cypher.shared.format.ShortcutChoice;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.cypher.shared.statement.Failures;
import org.ifcgraph.importer.EnrichReport;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.ImportReport;
import org.ifcgraph.importer.internal.enrich.FileShortcuts;
import org.ifcgraph.importer.internal.enrich.RuleLoader;
import org.ifcgraph.importer.internal.enrich.ShortcutChange;
import org.ifcgraph.importer.internal.mapping.EdgeKind;
import org.ifcgraph.importer.internal.mapping.Edges;
import org.ifcgraph.importer.internal.mapping.Mapping;
import org.ifcgraph.importer.internal.mapping.NodeRow;
import org.ifcgraph.importer.internal.mapping.Pass;
import org.ifcgraph.importer.internal.run.Destination;
import org.ifcgraph.importer.internal.run.ModelPlan;
import org.ifcgraph.instances.shared.shortcut.Shortcuts;
import org.ifcgraph.shared.RealPath;

/**
 * A folder of input for {@code neo4j-admin database import}.
 *
 * <p>That tool cannot read an empty array, an array of one empty string, or a member that holds the delimiter. Such an
 * array is written as one string, each member after a separator of its own, and the closing statements split it. Nor can
 * it read every key in a header: a value with such a key is written under a numbered one, and they move it.
 */
public final class CsvDestination implements Destination {
    private static final long LOAD = 1;
    private static final int DEFAULT_READ_BUFFER = 4 << 20;
    private static final String PACKED_LABEL = "IfcPackedArrays";
    private static final String PACKED_KEYS = "packedArrays";
    private static final String MOVED_KEYS = "packedKeys";
    private static final String MOVED_VALUE = "packedValue";
    private static final Pattern PLAIN_KEY = Pattern.compile("[\\p{L}\\p{N}_]([\\p{L}\\p{N}_. /-]*[\\p{L}\\p{N}_])?");

    private final Path folder;
    private boolean anyShapes;
    private final CsvFiles nodes;
    private final CsvFiles edges;
    private final Map<String, Boolean> plainKeys = new HashMap<>();

    public CsvDestination(Path given) {
        this.folder = RealPath.of(given);
        this.nodes = new CsvFiles(folder, "nodes");
        this.edges = new CsvFiles(folder, "relationships");
    }

    @Override
    public boolean takesAllAtOnce() {
        return true;
    }

    @Override
    public List<Written> write(List<ModelPlan> plans, ImportListener listener) {
        try {
            try (Stream<Path> present = Files.list(Files.createDirectories(folder))) {
                if (present.findAny().isPresent()) {
                    throw new IfcGraphException(
                            folder + ": this folder is not empty. Give a new or empty one for the CSV files.");
                }
            }
            List<Written> written = new ArrayList<>();
            long firstId = 0;
            for (ModelPlan plan : plans) {
                written.add(model(plan, firstId, listener));
                firstId += plan.mapping().nodeCount() + 1L;
            }
            nodes.close();
            edges.close();
            Files.writeString(folder.resolve("indexes.cypher"), closingStatements());
            // Written last, so that a folder that has it is whole.
            Files.write(folder.resolve("import.args"), arguments());
            return written;
        } catch (IOException | UncheckedIOException e) {
            throw new IfcGraphException(
                    folder + ": cannot write the CSV files (" + Failures.root(e) + "). Check the path and the disk.",
                    e);
        }
    }

    private Written model(ModelPlan plan, long firstId, ImportListener listener) {
        ShortcutChoice choice = RuleLoader.of(plan.options());
        anyShapes |= choice.shapes();
        Optional<FileShortcuts> derived = FileShortcuts.of(plan.mapping(), choice);
        Pass.Outcome outcome;
        try (Pass pass =
                derived.map(FileShortcuts::pass).orElseGet(plan.mapping()::pass).withChecksum()) {
            outcome = pass.drain(batch -> {
                for (NodeRow row : derived.map(held -> held.sift(batch)).orElse(batch.nodes())) {
                    node(firstId + row.node(), row.kind().labels(), out -> row.forEach(plan.name(), LOAD, out));
                }
                relationships(plan.mapping(), firstId, batch.edges());
                listener.progress(plan.name(), ImportListener.Phase.NODES, pass.fraction());
            });
        }
        CatalogEntry entry = plan.entry(LOAD, outcome);
        Optional<EnrichReport> shortcuts =
                derived.map(held -> held.finish(entry, listener, (row, change) -> carrier(plan, firstId, row, change)));
        node(
                firstId + outcome.instances(),
                List.of(Names.CATALOG),
                entry.having(choice).properties()::forEach);
        return new Written(ImportReport.Status.IMPORTED, outcome, shortcuts);
    }

    private void carrier(ModelPlan plan, long firstId, NodeRow row, ShortcutChange<Long> change) {
        node(firstId + row.node(), row.kind().labels(), out -> {
            row.forEach(plan.name(), LOAD, out);
            // In one order, so that nodes with the same keys share a file.
            new TreeMap<>(change.properties()).forEach((key, value) -> out.accept(key, requireNonNull(value)));
        });
        for (Shortcuts.Edge edge : change.create()) {
            relationship(firstId + row.node(), edge.type(), firstId + plan.node(edge.toStepId()));
            new TreeMap<>(edge.properties()).forEach(edges::property);
            edges.endLine();
        }
    }

    private void node(long id, List<String> labels, Consumer<BiConsumer<String, Object>> properties) {
        List<String> packed = new ArrayList<>();
        List<String> moved = new ArrayList<>();
        nodes.field(":ID", id);
        properties.accept((name, value) -> {
            String key = name;
            if (!plainKeys.computeIfAbsent(name, PLAIN_KEY.asMatchPredicate()::test)) {
                key = MOVED_VALUE + moved.size();
                moved.add(name);
            }
            if (value instanceof String[] texts && needsPacking(texts)) {
                packed.add(key);
                nodes.property(key, pack(texts));
            } else {
                nodes.property(key, value);
            }
        });
        if (!moved.isEmpty()) {
            packed.add(MOVED_KEYS);
            nodes.property(MOVED_KEYS, pack(moved.toArray(String[]::new)));
        }
        if (!packed.isEmpty()) {
            nodes.property(PACKED_KEYS, packed.toArray(String[]::new));
        }
        nodes.field(
                ":LABEL",
                Stream.concat(labels.stream(), packed.stream().limit(1).map(any -> PACKED_LABEL))
                        .toArray(String[]::new));
        nodes.endLine();
    }

    private static boolean needsPacking(String[] texts) {
        return texts.length == 0
                || (texts.length == 1 && texts[0].isEmpty())
                || Arrays.stream(texts).anyMatch(text -> text.indexOf(CsvFiles.ARRAY_DELIMITER) >= 0);
    }

    private static String pack(String[] texts) {
        String all = String.join("", texts);
        int separator = IntStream.iterate(0xE000, c -> c + 1)
                .filter(c -> all.indexOf(c) < 0)
                .findFirst()
                .orElseThrow();
        return Arrays.stream(texts)
                .map(text -> Character.toString(separator) + text)
                .collect(Collectors.joining());
    }

    private void relationships(Mapping mapping, long firstId, Edges batch) {
        for (Edges.Cursor edge = batch.cursor(); edge.next(); ) {
            EdgeKind kind = mapping.edgeKind(edge.kind());
            relationship(firstId + edge.from(), kind.type(), firstId + edge.to());
            String key = edge.key();
            if (key != null) {
                edges.property(key, edge.value());
            }
            edges.endLine();
            for (String inverse : kind.inverses()) {
                relationship(firstId + edge.to(), inverse, firstId + edge.from());
                edges.property(Names.INVERSE, true);
                edges.endLine();
            }
        }
    }

    private void relationship(long from, String type, long to) {
        edges.field(":START_ID", from);
        edges.field(":END_ID", to);
        edges.field(":TYPE", type);
    }

    private List<String> arguments() {
        List<String> arguments = new ArrayList<>(List.of(
                "--id-type=integer",
                "--array-delimiter=U+001F",
                // This makes the tool read each file on one thread.
                "--multiline-fields=" + nodes.hasLineBreaks(),
                "--legacy-style-quoting=false",
                "--input-encoding=UTF-8",
                "--read-buffer-size=" + Math.max(DEFAULT_READ_BUFFER, 2L * nodes.longestLine())));
        nodes.paths().forEach(path -> arguments.add("--nodes=" + path.getFileName()));
        edges.paths().forEach(path -> arguments.add("--relationships=" + path.getFileName()));
        return arguments;
    }

    private String closingStatements() {
        List<String> statements = new ArrayList<>();
        statements.add(("MATCH (n:%s) UNWIND n.%s AS key WITH n, key, n[key] AS text WHERE text IS :: STRING NOT NULL"
                        + " SET n[key] = CASE text WHEN '' THEN [] ELSE tail(split(text, left(text, 1))) END")
                .formatted(PACKED_LABEL, PACKED_KEYS));
        statements.add(("MATCH (n:%1$s) WHERE n.%2$s IS NOT NULL UNWIND range(0, size(n.%2$s) - 1) AS i"
                        + " WITH n, n.%2$s[i] AS key, '%3$s' + toString(i) AS column WITH n, key, column, n[column] AS value"
                        + " WHERE value IS NOT NULL SET n[key] = value REMOVE n[column]")
                .formatted(PACKED_LABEL, MOVED_KEYS, MOVED_VALUE));
        statements.add("MATCH (n:%1$s) REMOVE n:%1$s, n.%2$s, n.%3$s".formatted(PACKED_LABEL, PACKED_KEYS, MOVED_KEYS));
        Indexes.ALL.forEach(index -> statements.add(index.cypher()));
        if (anyShapes) {
            Arrays.stream(BoxIndex.values()).forEach(index -> statements.add(index.create()));
        }
        Indexes.ALL.forEach(index -> statements.add("CALL db.awaitIndex('" + index.name() + "', 86400)"));
        return statements.stream().map(statement -> statement + ";\n").collect(Collectors.joining());
    }
}
