package org.ifcgraph.cli;

import java.io.IOException;
import org.ifcgraph.mcp.IfcMcpServer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "mcp",
        description =
                "Let an assistant ask about the models, over the Model Context Protocol on standard input and output.")
final class McpCommand extends DatabaseCommand {
    @Option(
            names = "--max-rows",
            paramLabel = "N",
            description = "The maximum number of rows in an answer (default: 500).")
    private @Nullable Integer rows;

    @Option(
            names = "--max-bytes",
            paramLabel = "N",
            description = "The maximum number of bytes in an answer (default: 100000).")
    private @Nullable Integer bytes;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "The time limit for a call (default: 60).")
    private @Nullable Integer seconds;

    @Override
    int run(Connection connection) throws IOException {
        IfcMcpServer server = IfcMcpServer.of(connection.lastingGraph());
        server = rows == null ? server : server.withMaxRows(rows);
        server = bytes == null ? server : server.withMaxBytes(bytes);
        server = seconds == null ? server : server.withTimeLimit(java.time.Duration.ofSeconds(seconds));
        server.serve(System.in, console().out());
        return Main.DONE;
    }
}
