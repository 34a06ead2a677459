package org.ifcgraph.mcp.internal.protocol;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.modelcontextprotocol.json.jackson2.JacksonMcpJsonMapper;
import io.modelcontextprotocol.json.schema.jackson2.DefaultJsonSchemaValidator;
import io.modelcontextprotocol.server.McpServer;
import io.modelcontextprotocol.spec.McpSchema;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.shared.statement.ReadTransaction;
import org.ifcgraph.mcp.internal.tool.Guidance;
import org.ifcgraph.mcp.internal.tool.Limits;
import org.ifcgraph.mcp.internal.tool.Tool;
import org.ifcgraph.mcp.internal.tool.Tools;

/** Puts the tools behind the SDK's server, for one client. */
public final class Session {
    private Session() {}

    public static void serve(Graph graph, Limits limits, InputStream in, OutputStream out) throws IOException {
        ObjectMapper json = new ObjectMapper();
        LineTransport transport = new LineTransport(json, out);
        try (Calls calls = new Calls((ReadTransaction.Host) graph, limits)) {
            McpServer.AsyncSpecification<?> server = McpServer.async(transport)
                    .jsonMapper(new JacksonMcpJsonMapper(json))
                    .jsonSchemaValidator(new DefaultJsonSchemaValidator())
                    // The tools check their arguments themselves, and say how to mend them.
                    .validateToolInputs(false)
                    .serverInfo(
                            "ifcgraph",
                            requireNonNullElse(Session.class.getPackage().getImplementationVersion(), "0"))
                    .capabilities(
                            McpSchema.ServerCapabilities.builder().tools(false).build())
                    .instructions(Guidance.of(graph.models()));
            for (Tool tool : Tools.ALL) {
                server.toolCall(
                        declaration(tool),
                        (exchange, request) -> calls.start(tool, requireNonNullElse(request.arguments(), Map.of())));
            }
            server.build();
            transport.read(in);
        }
    }

    private static McpSchema.Tool declaration(Tool tool) {
        return McpSchema.Tool.builder(tool.name(), tool.schema())
                .description(tool.description())
                .annotations(McpSchema.ToolAnnotations.builder()
                        .readOnlyHint(true)
                        .destructiveHint(false)
                        .idempotentHint(true)
                        .openWorldHint(false)
                        .build())
                .build();
    }
}
