package org.ifcgraph.cli;

import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;

/** The commands, in the order of the help. */
final class Commands {
    private static final List<Class<?>> ALL = List.of(
            ImportCommand.class,
            EnrichCommand.class,
            ResolveCommand.class,
            CompileCommand.class,
            DescribeCommand.class,
            TableCommand.class,
            ShapesCommand.class,
            RouteCommand.class,
            DrawCommand.class,
            CheckCommand.class,
            IdsCommand.class,
            ValidateCommand.class,
            ClashCommand.class,
            TraceCommand.class,
            IsolateCommand.class,
            DiffCommand.class,
            QueryCommand.class,
            EditCommand.class,
            EditsCommand.class,
            ExportCommand.class,
            ModelsCommand.class,
            DropCommand.class,
            ServeCommand.class,
            McpCommand.class,
            CommandLine.HelpCommand.class,
            AutoComplete.GenerateCompletion.class);

    private Commands() {}

    /** Adds the command that the first argument names, or else all: picocli takes long to read each one's options. */
    static CommandLine addTo(CommandLine main, String first) {
        for (Class<?> command : ALL) {
            if (Subcommand.class.isAssignableFrom(command)
                    && command.getAnnotation(CommandLine.Command.class).name().equals(first)) {
                return main.addSubcommand(new CommandLine(command));
            }
        }
        ALL.forEach(command -> main.addSubcommand(new CommandLine(command)));
        return main;
    }
}
