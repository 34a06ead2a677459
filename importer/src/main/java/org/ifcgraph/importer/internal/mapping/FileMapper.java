package org.ifcgraph.importer.internal.mapping;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.importer.Warning;
import org.ifcgraph.importer.internal.step.Header;
import org.ifcgraph.importer.internal.step.StepFile;
import org.ifcgraph.importer.internal.step.StepSource;
import org.ifcgraph.importer.internal.step.Warnings;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.schema.Schemas;

/** Takes a file from its path to its mapping, as the options say. */
public final class FileMapper {
    private FileMapper() {}

    /** Refuses what is no file. */
    public static StepSource source(Path path, String label, ImportOptions options) {
        if (Files.isDirectory(path)) {
            throw new IfcGraphException(label + ": this is a folder. Name an IFC file.");
        }
        StepSource source = new StepSource(path, label, options.encoding().orElse(null), options.salvage());
        if (!Files.isRegularFile(path)) {
            throw new IfcGraphException(
                    label + ": this is a pipe or a device, and a model is read twice. Save it to a file first.");
        }
        return source;
    }

    /**
     * Runs the first pass, and picks the edition.
     *
     * @param progress hears what part of the file has been read
     */
    public static Mapping map(StepSource source, ImportOptions options, DoubleConsumer progress) {
        StepFile file = StepFile.scan(source, header -> candidates(source, header, options), progress);
        Schema schema = options.schema()
                .orElseGet(() -> EditionChooser.bestFit(candidates(source, file.header(), options), file));
        StepFile remarked = EditionChooser.preRelease(file.header())
                .filter(name ->
                        options.schema().isEmpty() && options.schemaIdentifier().isEmpty())
                .map(name -> file.with(
                        Warning.Kind.PRE_RELEASE_SCHEMA,
                        "'" + Warnings.excerpt(name) + "' was read as " + schema.edition()))
                .orElse(file);
        Mapping mapping = new Mapping(remarked, schema);
        return options.geometry() ? mapping : mapping.withoutGeometry();
    }

    private static List<String> candidates(StepSource source, Header header, ImportOptions options) {
        return options.schema().isPresent()
                ? List.of()
                : options.schemaIdentifier()
                        .map(Schemas::candidates)
                        .orElseGet(() -> EditionChooser.candidates(source.label(), header));
    }

    /** What {@code --strict} says of a file with these warnings. */
    public static IfcGraphException strictRefusal(StepSource source, List<Warning> warnings) {
        return new IfcGraphException(source.label()
                + ": refused by --strict. Correct the file, or import it without that option."
                + warnings.stream()
                        .map(warning -> "\n  " + Warnings.headline(warning))
                        .collect(Collectors.joining()));
    }
}
