package org.ifcgraph.cli;

import org.ifcgraph.cli.output.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "drop",
        description =
                "Remove a model with its edits. Your own nodes stay, unless you added them to the model as instances.")
final class DropCommand extends DatabaseCommand {
    @Parameters(paramLabel = "MODEL", description = "The model's name.")
    private String name;

    @Option(names = "--force", description = "Also remove your relationships to its nodes.")
    private boolean force;

    @Override
    int run(Connection connection) {
        connection.drop(name, force, new Progress(console()));
        console().note("Dropped model '" + name + "'.");
        return Main.DONE;
    }
}
