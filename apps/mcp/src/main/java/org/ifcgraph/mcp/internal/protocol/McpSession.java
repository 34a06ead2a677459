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
import org.ifcgraph.mcp.internal.tool.CallLimits;
import org.ifcgraph.mcp.internal.tool.Instructions;
import org.ifcgraph.mcp.internal.tool.Tool;
import org.ifcgraph.mcp.internal.tool.Tools;

/** Serves the tools to one client, in whichever revision of the protocol it uses. */
public final class McpSession {
    static final String SERVER_NAME = "ifcgraph";

    private McpSession() {}

    public static void serve(Graph graph, CallLimits limits, InputStream in, OutputStream out) throws IOException {
        ObjectMapper json = new ObjectMapper();
        String version = requireNonNullElse(McpSession.class.getPackage().getImplementationVersion(), "0");
        String instructions = Instructions.of(graph.models());
        try (ToolExecutor calls = new ToolExecutor((ReadTransaction.Host) graph, limits)) {
            LineTransport transport = new LineTransport(
                    json, out, new StatelessServer(new JacksonMcpJsonMapper(json), version, instructions, calls));
            McpServer.AsyncSpecification<?> server = McpServer.async(transport)
                    .jsonMapper(new JacksonMcpJsonMapper(json))
                    .jsonSchemaValidator(new DefaultJsonSchemaValidator())
                    // The tools check their arguments themselves, and say how to correct them.
                    .validateToolInputs(false)
                    .serverInfo(SERVER_NAME, version)
                    .capabilities(
                            McpSchema.ServerCapabilities.builder().tools(false).build())
                    .instructions(instructions);
            for (Tool tool : Tools.ALL) {
                server.toolCall(
                        declaration(tool),
                        (exchange, request) -> calls.start(tool, requireNonNullElse(request.arguments(), Map.of()))
                                .map(McpSession::outcome));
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

    private static McpSchema.CallToolResult outcome(ToolResult result) {
        McpSchema.CallToolResult.Builder outcome =
                McpSchema.CallToolResult.builder().addTextContent(result.text());
        result.pictures()
                .forEach(png -> outcome.addContent(
                        McpSchema.ImageContent.builder(png, "image/png").build()));
        return outcome.isError(result.isError()).build();
    }
}
