package org.ifcgraph.importer.internal.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.internal.Failures;
import org.ifcgraph.cypher.internal.Indexes;
import org.ifcgraph.cypher.internal.Names;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.ImportReport;
import org.ifcgraph.importer.internal.job.Destination;
import org.ifcgraph.importer.internal.job.ModelPlan;
import org.ifcgraph.importer.internal.mapping.EdgeKind;
import org.ifcgraph.importer.internal.mapping.Edges;
import org.ifcgraph.importer.internal.mapping.Mapping;
import org.ifcgraph.importer.internal.mapping.Pass;

/**
 * A folder of input for {@code neo4j-admin database import}.
 *
 * <p>That tool cannot read an empty array, an array of one empty string, or a member that holds the delimiter. Such an
 * array is written as one string, each member after a separator of its own, and the closing statements split it.
 */
public final class CsvDestination implements Destination {
    private static final long LOAD = 1;
    private static final int DEFAULT_READ_BUFFER = 4 << 20;
    private static final String PACKED_LABEL = "IfcPackedArrays";
    private static final String PACKED_KEYS = "packedArrays";

    private final Path folder;
    private final CsvFiles nodes;
    private final CsvFiles edges;
    private final Set<String> packedKeys = new TreeSet<>();

    public CsvDestination(Path folder) {
        this.folder = folder;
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
                written.add(new Written(ImportReport.Status.IMPORTED, model(plan, firstId, listener)));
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

    private Pass.Outcome model(ModelPlan plan, long firstId, ImportListener listener) {
        try (Pass pass = plan.mapping().pass()) {
            Pass.Outcome outcome = pass.drain(batch -> {
                batch.nodes()
                        .forEach(row -> node(
                                firstId + row.node(), row.kind().labels(), out -> row.forEach(plan.name(), LOAD, out)));
                relationships(plan.mapping(), firstId, batch.edges());
                listener.progress(plan.name(), ImportListener.Phase.NODES, pass.fraction());
            });
            node(
                    firstId + outcome.instances(),
                    List.of(Names.CATALOG),
                    plan.entry(LOAD, outcome).properties()::forEach);
            return outcome;
        }
    }

    private void node(long id, List<String> labels, Consumer<BiConsumer<String, Object>> properties) {
        List<String> packed = new ArrayList<>();
        nodes.field(":ID", id);
        properties.accept((key, value) -> {
            if (value instanceof String[] texts && needsPacking(texts)) {
                packed.add(key);
                nodes.property(key, pack(texts));
            } else {
                nodes.property(key, value);
            }
        });
        if (!packed.isEmpty()) {
            packedKeys.addAll(packed);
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
        for (String key : packedKeys) {
            statements.add(
                    "MATCH (n:%1$s) WHERE n.%2$s IS :: STRING NOT NULL AND '%3$s' IN n.%4$s SET n.%2$s = CASE n.%2$s WHEN '' THEN [] ELSE tail(split(n.%2$s, left(n.%2$s, 1))) END"
                            .formatted(PACKED_LABEL, Names.quote(key), key, PACKED_KEYS));
        }
        statements.add("MATCH (n:%1$s) REMOVE n:%1$s, n.%2$s".formatted(PACKED_LABEL, PACKED_KEYS));
        Indexes.ALL.forEach(index -> statements.add(index.cypher()));
        statements.add("CALL db.awaitIndexes(86400)");
        return statements.stream().map(statement -> statement + ";\n").collect(Collectors.joining());
    }
}
