package org.ifcgraph.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cli.output.Console;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.importer.IfcFile;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.importer.internal.run.Input;
import org.jspecify.annotations.Nullable;

/** The models that a command's {@code --model} or {@code --file} name. A file is read only when its turn comes. */
final class Sources {
    private Sources() {}

    /** The stored model of that name, or else all of them. */
    static List<ModelSource> stored(Graph graph, @Nullable String model, String verb) {
        List<String> names = model != null
                ? List.of(model)
                : graph.models().stream().map(Model::name).toList();
        if (names.isEmpty()) {
            throw new IfcGraphException("There is no model to " + verb + ". Import one, or name a file with --file.");
        }
        return names.stream().map(name -> ModelSource.of(graph, name)).toList();
    }

    /** A file whose name an earlier one has taken goes by its path. */
    static void eachFile(List<Path> files, ImportOptions options, Console console, Consumer<ModelSource> work) {
        each(files, IfcFile::read, options, console, work);
    }

    /** The same for work on shapes, which needs only a part of each file. */
    static void eachSkimmed(List<Path> files, ImportOptions options, Console console, Consumer<ModelSource> work) {
        each(files, IfcFile::skim, options, console, work);
    }

    private static void each(
            List<Path> files,
            BiFunction<Path, ImportOptions, IfcFile> reader,
            ImportOptions options,
            Console console,
            Consumer<ModelSource> work) {
        Set<String> names = new HashSet<>();
        for (Path file : new LinkedHashSet<>(files)) {
            IfcFile read = reader.apply(
                    file, names.add(Input.of(file).defaultModel()) ? options : options.withModel(file.toString()));
            read.warnings().forEach(warning -> console.warn(file + ": " + warning));
            work.accept(read);
        }
    }
}
