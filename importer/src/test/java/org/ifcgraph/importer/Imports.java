package org.ifcgraph.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.internal.value.StepText;
import org.ifcgraph.cypher.internal.value.StepValue;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.TestNeo4j;
import org.ifcgraph.importer.internal.step.Blocks;
import org.ifcgraph.importer.internal.step.InstanceIndex;
import org.ifcgraph.importer.internal.step.Source;
import org.ifcgraph.importer.internal.step.StepFile;
import org.ifcgraph.importer.internal.step.Warnings;

/** What the importer's tests share. */
public final class Imports {
    public static final Graph GRAPH = Graph.of(TestNeo4j.driver());
    public static final IfcImporter IMPORTER = IfcImporter.of(GRAPH);
    public static final ImportOptions OPTIONS = ImportOptions.defaults();

    private Imports() {}

    /** Imports IFC4 instances, and replaces any model of that name. */
    public static ImportReport load(String model, String instances) {
        return load(model, Fixtures.file("IFC4", instances).getBytes(UTF_8), OPTIONS.withReplace(true));
    }

    public static ImportReport load(String model, byte[] file, ImportOptions options) {
        return IMPORTER.load(new ByteArrayInputStream(file), "test.ifc", options.withModel(model), ImportListener.NONE);
    }

    /** A Cypher expression over the node n. */
    public static Object value(String model, long stepId, String expression) {
        return single("MATCH (n:IfcInstance {model: $model, stepId: " + stepId + "}) RETURN " + expression, model);
    }

    public static Object single(String cypher, String model) {
        List<Row> rows = GRAPH.write(Statement.of(cypher).with("model", model));
        assertThat(rows).hasSize(1);
        return rows.get(0).values().get(0);
    }

    public static String export(String model) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            IMPORTER.export(model, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(UTF_8);
    }

    /** A file's header and instances as the reader sees them, with integers as reals where that is exact. */
    public static List<Object> content(Path file) {
        StepFile scanned = StepFile.scan(new Source(file, file.toString(), null), header -> {}, fraction -> {});
        InstanceIndex index = scanned.index();
        Map<Long, String> instances = new TreeMap<>();
        try (Blocks blocks = scanned.blocks()) {
            for (Blocks.Block block = blocks.next(); block != null; block = blocks.next()) {
                block.decode(
                        record -> true,
                        new Warnings(),
                        (record, values) -> instances.put(
                                index.stepId(record),
                                scanned.entityNames().get(index.entity(record))
                                        + StepText.of(numeric(new StepValue.Items(values)))));
            }
        }
        List<Object> content = new ArrayList<>(scanned.header().records());
        content.addAll(instances.entrySet());
        return content;
    }

    private static StepValue numeric(StepValue value) {
        if (value instanceof StepValue.Items items) {
            return new StepValue.Items(
                    items.members().stream().map(Imports::numeric).toList());
        }
        if (value instanceof StepValue.Typed typed) {
            return new StepValue.Typed(typed.type(), numeric(typed.value()));
        }
        return value instanceof StepValue.Int whole && whole.value() == (int) whole.value()
                ? new StepValue.Real((double) whole.value())
                : value;
    }

    public static void assertExportMatches(String model, Path source, Path scratch) throws IOException {
        List<Object> exported = content(Files.writeString(scratch.resolve("exported.ifc"), export(model)));
        List<Object> original = content(source);
        for (int i = 0; i < Math.min(original.size(), exported.size()); i++) {
            assertThat(exported.get(i)).isEqualTo(original.get(i));
        }
        assertThat(exported.size()).isEqualTo(original.size());
    }
}
