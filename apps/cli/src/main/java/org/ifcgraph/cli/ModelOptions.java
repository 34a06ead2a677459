package org.ifcgraph.cli;
import picocli.CommandLine;
import java.util.List;
import picocli.CommandLine.Option;
import org.ifcgraph.cypher.ModelSource;
import picocli.CommandLine.Model.CommandSpec;
import java.nio.file.Path;
import java.util.ArrayList;
import org.ifcgraph.cypher.Graph;

/** The options {@code --model} and {@code --file}, for a command that takes several models. */
final class ModelOptions {
    @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--model", paramLabel = "NAME", arity = "1..*", description = "The stored models to use (default: all).")
    private List<String> names = new ArrayList<>();

    @Option(names = "--file", paramLabel = "MODEL.ifc", arity = "1..*", description = "Use these files instead of stored models.")
    private List<Path> files = new ArrayList<>();

    /** The files, which are none if the command works on stored models. */
    List<Path> files() {
        if (!names.isEmpty() && !files.isEmpty()) {
            throw new CommandLine.ParameterException(command.commandLine(), "Give --model or --file, not both.");
        }
        return files;
    }

    /** Whether the user has named the models, instead of taking all that the store has. */
    boolean areNamed() {
        return !names.isEmpty() || !files.isEmpty();
    }

    /** @param verb what the command does, for the message if there is no model */
    List<ModelSource> stored(Connection connection, String verb) {
        Graph graph = connection.graph();
        return names.isEmpty() ? Sources.stored(graph, null, verb) : names.stream().distinct().map(name -> ModelSource.of(graph, name)).toList();
    }
}
