package org.ifcgraph.importer;

import java.nio.file.Path;
import java.util.List;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.importer.internal.file.FileModel;
import org.ifcgraph.importer.internal.file.SkimmedModel;
import org.ifcgraph.importer.internal.mapping.FileMapper;
import org.ifcgraph.importer.internal.mapping.Mapping;
import org.ifcgraph.importer.internal.run.Input;
import org.ifcgraph.importer.internal.run.ModelPlan;
import org.ifcgraph.importer.internal.step.StepSource;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;

/**
 * An IFC file in memory, which gives the same answers as its imported model and needs no database. It takes the size of
 * its text and about 55 bytes for each instance, writes nothing and holds no file open. Safe to share between threads.
 */
public abstract sealed class IfcFile implements ModelSource {

    private IfcFile() {}

    /** Reads a file with the default options. See {@link #read(Path, ImportOptions)}. */
    public static IfcFile read(Path file) {
        return read(file, ImportOptions.defaults());
    }

    /**
     * Reads an .ifc, .ifczip or .ifc.gz file as an import with these options would. Those that concern a database, such
     * as replace and enrich, have no effect.
     *
     * @throws org.ifcgraph.IfcGraphException if the file is refused
     */
    public static IfcFile read(Path file, ImportOptions options) {
        Input input = Input.of(file);
        StepSource source = FileMapper.source(file, input.label(), options);
        ModelPlan plan = new ModelPlan(
                options.model().orElseGet(input::defaultModel),
                input.fileName(),
                source.hash(),
                "",
                options.withEnrich(false),
                FileMapper.map(source, options, fraction -> {}));
        FileModel model = FileModel.read(plan.mapping(), outcome -> plan.entry(1, outcome));
        if (options.strict() && !model.warnings().isEmpty()) {
            throw FileMapper.strictRefusal(source, model.warnings());
        }
        return new Read(model);
    }

    /**
     * Like {@link #read}, but checks only the syntax, and decodes an instance when it is first asked for. It gives the same answers, and is
     * several times as quick where most of a file is not needed, as for shapes. Its {@link #warnings()} leave out faults of
     * single values. Its model's hash, warnings and counts of references read the file again, and so does strict reading.
     *
     * @throws org.ifcgraph.IfcGraphException if the file is refused
     */
    public static IfcFile skim(Path file, ImportOptions options) {
        if (options.strict()) {
            return read(file, options);
        }
        Input input = Input.of(file);
        StepSource source = FileMapper.source(file, input.label(), options);
        Mapping mapping = FileMapper.map(source, options, fraction -> {});
        return new Read(FileModel.skim(
                mapping,
                new SkimmedModel(options.model().orElseGet(input::defaultModel), input.fileName(), mapping, () -> {
                    source.requireUnchanged();
                    return read(file, options).model();
                })));
    }

    /** The file's faults, by kind. */
    public abstract List<Warning> warnings();

    @Override
    public String toString() {
        return model().sourceName();
    }

    private static final class Read extends IfcFile implements Openable {
        private final FileModel file;

        Read(FileModel file) {
            this.file = file;
        }

        @Override
        public Model model() {
            return file.model();
        }

        @Override
        public List<Warning> warnings() {
            return file.warnings();
        }

        @Override
        public Instances open() {
            return file.open();
        }
    }
}
