package org.ifcgraph.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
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

    /** The file that a model was read from by {@link #eachFile} or {@link #eachSkimmed}. */
    static Path fileOf(ModelSource source, List<Path> files) {
        String name = source.model().name();
        return files.stream()
                .filter(file -> name.equals(Input.of(file).defaultModel()) || name.equals(file.toString()))
                .findFirst()
                .orElseThrow();
    }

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

    /**
     * Reads each file and works on it. If an earlier file has the same name, the model is named by the file's path.
     *
     * @return the files that failed while others did not. Each was reported as an error, and the command must exit with {@link Main#FAILED}
     * @throws IfcGraphException if every file failed
     */
    static List<Path> eachFile(List<Path> files, ImportOptions options, Console console, Consumer<ModelSource> work) {
        return each(files, warning(IfcFile::read, console), options, console, work);
    }

    /** Like {@link #eachFile}, but decodes instances only on demand, which suits work on shapes. */
    static List<Path> eachSkimmed(
            List<Path> files, ImportOptions options, Console console, Consumer<ModelSource> work) {
        return each(files, warning(IfcFile::skim, console), options, console, work);
    }

    /** Like {@link #eachFile}, but reads what it can of a damaged file, and leaves it to the caller to report the file's warnings. */
    static List<Path> eachDamagedOrNot(List<Path> files, Console console, Consumer<ModelSource> work) {
        return each(files, IfcFile::read, ImportOptions.defaults().withSalvage(true), console, work);
    }

    /** The same reader, which also prints each file's warnings. */
    private static BiFunction<Path, ImportOptions, IfcFile> warning(
            BiFunction<Path, ImportOptions, IfcFile> reader, Console console) {
        return (file, options) -> {
            IfcFile read = reader.apply(file, options);
            read.warnings().forEach(warning -> console.warn(file + ": " + warning));
            return read;
        };
    }

    private static List<Path> each(
            List<Path> files,
            BiFunction<Path, ImportOptions, IfcFile> reader,
            ImportOptions options,
            Console console,
            Consumer<ModelSource> work) {
        Set<String> names = new HashSet<>();
        Set<Path> distinct = new LinkedHashSet<>(files);
        List<Path> failed = new ArrayList<>();
        for (Path file : distinct) {
            try {
                IfcFile read = reader.apply(
                        file, names.add(Input.of(file).defaultModel()) ? options : options.withModel(file.toString()));
                work.accept(read);
            } catch (IfcGraphException e) {
                failed.add(file);
                if (failed.size() == distinct.size()) {
                    throw e;
                }
                console.error(String.valueOf(e.getMessage()));
            }
        }
        return failed;
    }

    /** The only stored model. */
    static ModelSource only(Graph graph, String verb) {
        List<ModelSource> all = stored(graph, null, verb);
        if (all.size() > 1) {
            throw new IfcGraphException("There are several models: "
                    + all.stream().map(each -> each.model().name()).collect(Collectors.joining(", "))
                    + ". Name the one to " + verb + " with --model.");
        }
        return all.get(0);
    }
}
