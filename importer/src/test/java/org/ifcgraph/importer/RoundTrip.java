package org.ifcgraph.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.shared.value.StepText;
import org.ifcgraph.cypher.shared.value.StepValue;
import org.ifcgraph.importer.internal.step.Blocks;
import org.ifcgraph.importer.internal.step.InstanceIndex;
import org.ifcgraph.importer.internal.step.StepFile;
import org.ifcgraph.importer.internal.step.StepSource;
import org.ifcgraph.importer.internal.step.Warnings;

/** Compares a model's export with the file that it came from. */
final class RoundTrip {
    private RoundTrip() {}

    static void assertExportMatches(Graph graph, String model, Path source, Path scratch) throws IOException {
        try (OutputStream out = Files.newOutputStream(scratch.resolve("exported.ifc"))) {
            IfcImporter.of(graph).export(model, out);
        }
        List<Object> exported = content(scratch.resolve("exported.ifc"));
        List<Object> original = content(source);
        IntStream.range(0, Math.min(original.size(), exported.size()))
                .filter(i -> !exported.get(i).equals(original.get(i)))
                .forEach(i -> assertThat(exported.get(i)).isEqualTo(original.get(i)));
        assertThat(exported.size()).isEqualTo(original.size());
    }

    /** A file's header and instances as the reader sees them, with integers as reals where that is exact. */
    private static List<Object> content(Path file) {
        StepFile scanned = StepFile.scan(new StepSource(file, file.toString(), null), header -> {}, fraction -> {});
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
                    items.members().stream().map(RoundTrip::numeric).toList());
        }
        if (value instanceof StepValue.Typed typed) {
            return new StepValue.Typed(typed.type(), numeric(typed.value()));
        }
        return value instanceof StepValue.Int whole && whole.value() == (int) whole.value()
                ? new StepValue.Real((double) whole.value())
                : value;
    }
}
