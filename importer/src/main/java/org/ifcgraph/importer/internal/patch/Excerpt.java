package org.ifcgraph.importer.internal.patch;

import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.importer.internal.mapping.FileMapper;
import org.ifcgraph.importer.internal.mapping.Mapping;
import org.ifcgraph.importer.internal.mapping.Pass;
import org.ifcgraph.importer.internal.run.Input;
import org.ifcgraph.importer.internal.step.StepSource;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.StepWriter;
import org.ifcgraph.instances.shared.edit.Patch;

/**
 * Some instances of a model in a small temporary file, so that the importer's mapping can turn them into rows. Each other instance
 * that they refer to is there as a stub with no values, since only its entity decides what a reference to it becomes.
 */
public final class Excerpt implements AutoCloseable {
    private final Input.Copy file;
    private final Mapping mapping;
    private final BitSet nodes = new BitSet();

    /** The instances that a patch writes, as they will be in the patched model. */
    Excerpt(Instances model, Patch patch) {
        SortedMap<Long, Patch.Line> lines = new TreeMap<>(patch.written());
        long[] targets = patch.written().values().stream()
                .flatMapToLong(Patch.Line::references)
                .filter(stepId -> !patch.touches(stepId))
                .distinct()
                .toArray();
        model.withStepIds(targets).forEach(target -> lines.put(target.stepId(), Patch.Line.empty(target.ifcType())));
        String label = model.model().sourceName();
        file = Input.write(label, out -> write(model.model(), lines, out));
        try {
            mapping = FileMapper.map(
                    new StepSource(file.input().path(), label, null),
                    ImportOptions.defaults().withSchema(model.model().schema()),
                    fraction -> {});
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
        patch.written()
                .keySet()
                .forEach(stepId -> nodes.set(mapping.node(mapping.file().index().find(stepId))));
    }

    private static void write(Model model, SortedMap<Long, Patch.Line> lines, OutputStream stream) throws IOException {
        StepWriter out = new StepWriter(model, stream);
        for (Map.Entry<Long, Patch.Line> line : lines.entrySet()) {
            out.write(line.getValue().text(line.getKey()) + "\n");
        }
        out.finish();
    }

    public Mapping mapping() {
        return mapping;
    }

    /** Gives the rows of the instances that are not stubs, and returns their counts and their checksum. */
    public Pass.Outcome read(Consumer<Pass.Batch> out) {
        try (Pass pass = mapping.passOver(nodes).withChecksum()) {
            Pass.Outcome all = pass.drain(out);
            return new Pass.Outcome(
                    nodes.cardinality(), all.forwardEdges(), all.inverseEdges(), List.of(), all.checksum());
        }
    }

    @Override
    public void close() {
        file.close();
    }
}
