package org.ifcgraph.importer.shared;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.importer.internal.export.Exporter;
import org.ifcgraph.importer.internal.file.FileModel;
import org.ifcgraph.importer.internal.mapping.FileMapper;
import org.ifcgraph.importer.internal.mapping.Mapping;
import org.ifcgraph.importer.internal.mapping.Pass;
import org.ifcgraph.importer.internal.run.Input;
import org.ifcgraph.importer.internal.run.ModelPlan;
import org.ifcgraph.importer.internal.step.PatchedText;
import org.ifcgraph.importer.internal.step.StepSource;
import org.ifcgraph.importer.internal.stored.ImportChecksum;
import org.ifcgraph.instances.shared.edit.Patch;
import org.jspecify.annotations.Nullable;

/** An IFC file that can be read as a model, and copied with changes. Closing it deletes the file if it is a temporary one. */
public final class PatchableFile implements AutoCloseable {
    private final Mapping mapping;
    private final ImportOptions options;
    private final Optional<Input.Copy> temporary;
    private @Nullable FileModel model;

    private PatchableFile(StepSource source, ImportOptions options, Optional<Input.Copy> temporary) {
        this.mapping = FileMapper.map(source, options, fraction -> {});
        this.options = options;
        this.temporary = temporary;
    }

    public static PatchableFile read(Path file) {
        ImportOptions options =
                ImportOptions.defaults().withModel(Input.of(file).defaultModel());
        return new PatchableFile(FileMapper.source(file, file.toString(), options), options, Optional.empty());
    }

    /** A stored model as the graph has it now, in a temporary file. */
    static PatchableFile export(Graph graph, Model stored) {
        ImportOptions options = ImportOptions.defaults()
                .withModel(stored.name())
                .withSchema(stored.schema())
                .withReplace(true);
        return temporary(stored.sourceName(), out -> new Exporter(graph, stored).write(out), options);
    }

    private static PatchableFile temporary(String label, Input.Content content, ImportOptions options) {
        Input.Copy copy = Input.write(label, content);
        try {
            return new PatchableFile(new StepSource(copy.input().path(), label, null), options, Optional.of(copy));
        } catch (RuntimeException e) {
            copy.close();
            throw e;
        }
    }

    public ModelSource model() {
        if (model == null) {
            model = FileModel.skim(
                    mapping,
                    plan("", "", "", Optional.empty())
                            .entry(1, new Pass.Outcome(mapping.nodeCount(), 0, 0, List.of())));
        }
        return model;
    }

    public long firstFreeId() {
        return PatchedText.firstFreeId(mapping.file());
    }

    public void write(Patch patch, OutputStream out) throws IOException {
        PatchedText.write(mapping.file(), patch, out);
    }

    /** A temporary copy with changes. */
    PatchableFile patched(Patch patch) {
        return temporary(mapping.file().source().label(), out -> write(patch, out), options);
    }

    ImportChecksum checksum() {
        try (Pass pass = mapping.pass().withChecksum()) {
            return pass.drain(batch -> {}).checksum().orElseThrow();
        }
    }

    ModelPlan plan(String sourceName, String sourceHash, String fingerprint, Optional<ModelPlan.Edits> edits) {
        return new ModelPlan(
                options.model().orElseThrow(), sourceName, sourceHash, fingerprint, options, mapping, edits);
    }

    @Override
    public void close() {
        temporary.ifPresent(Input.Copy::close);
    }
}
