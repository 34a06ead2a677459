package org.ifcgraph.mcp.internal.protocol;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.modelcontextprotocol.common.McpTransportContext;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.schema.JsonSchemaValidator;
import io.modelcontextprotocol.modern.JsonRpc;
import io.modelcontextprotocol.modern.McpException;
import io.modelcontextprotocol.modern.McpSchema;
import io.modelcontextprotocol.modern.server.McpAsyncResponse;
import io.modelcontextprotocol.modern.server.McpRequestContext;
import io.modelcontextprotocol.modern.server.McpServer;
import io.modelcontextprotocol.modern.server.McpTransportResponse;
import io.modelcontextprotocol.modern.server.feature.McpAsyncTool;
import io.modelcontextprotocol.modern.server.feature.McpAsyncToolRepository;
import io.modelcontextprotocol.modern.server.feature.ToolsFeature;
import io.modelcontextprotocol.modern.server.feature.ToolsPage;
import java.util.Map;
import java.util.Optional;
import org.ifcgraph.mcp.internal.tool.Tool;
import org.ifcgraph.mcp.internal.tool.Tools;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/**
 * Serves revision 2026-07-28 of the protocol. It has no handshake: every request names its revision in {@code _meta}. The SDK
 * implements it with a separate server and separate types.
 */
final class StatelessServer {
    /** The tools check their own arguments, because their messages say how to correct a call. */
    private static final JsonSchemaValidator ACCEPT_ALL =
            (schema, arguments) -> JsonSchemaValidator.ValidationResponse.asValid("");

    private final McpServer server;

    StatelessServer(McpJsonMapper json, String version, String instructions, ToolExecutor executor) {
        server = McpServer.builder()
                .jsonMapper(json)
                .serverInfo(McpSchema.Implementation.builder(McpSession.SERVER_NAME, version)
                        .build())
                .instructions(instructions)
                // The instructions list the user's models, so clients must not share or keep them.
                .discoverCache(0, McpSchema.CacheScope.PRIVATE)
                .feature(ToolsFeature.ofAsync(
                        new Repository(executor), json, ACCEPT_ALL, 0, McpSchema.CacheScope.PRIVATE))
                .build();
    }

    /** Whether a request is meant for this server, and not for a session that began with {@code initialize}. */
    static boolean accepts(JsonNode request, Optional<ProtocolRevision> session) {
        String method = request.path("method").asText();
        JsonNode meta = request.path("params").path("_meta");
        String revision = meta.path(McpSchema.MetaKeys.PROTOCOL_VERSION).asText();
        if (method.equals("initialize")
                || session.filter(agreed -> agreed.name().equals(revision)).isPresent()) {
            return false;
        }
        return method.equals("server/discover")
                || meta.has(McpSchema.MetaKeys.PROTOCOL_VERSION)
                || meta.has(McpSchema.MetaKeys.CLIENT_CAPABILITIES);
    }

    /** The JSON-RPC response to a request. No tool streams, so there is exactly one. */
    Mono<JsonRpc.JSONRPCResponse> handle(String method, Object id, @Nullable Object parameters) {
        return server.handle(McpTransportContext.EMPTY, new JsonRpc.JSONRPCRequest(method, id, parameters))
                .map(response -> response instanceof McpTransportResponse.Error error
                        ? error.response()
                        : ((McpTransportResponse.Result) response).response());
    }

    private record Repository(ToolExecutor executor) implements McpAsyncToolRepository {
        @Override
        public Mono<ToolsPage> list(McpRequestContext context, @Nullable String cursor) {
            return cursor == null || cursor.isEmpty()
                    ? Mono.just(ToolsPage.of(
                            Tools.ALL.stream().map(StatelessServer::declaration).toList()))
                    : Mono.error(McpException.invalidParams(RpcError.NO_SUCH_CURSOR));
        }

        @Override
        public Mono<McpAsyncTool> find(McpRequestContext context, String name) {
            return Mono.justOrEmpty(Tools.named(name))
                    .map(tool -> McpAsyncTool.of(
                            declaration(tool),
                            (ignored, request) -> executor.start(
                                            tool, requireNonNullElse(request.arguments(), Map.of()))
                                    .map(result -> McpAsyncResponse.result(outcome(result)))));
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

    private static McpSchema.CallToolOutcome outcome(ToolResult result) {
        McpSchema.CallToolResult.Builder outcome = McpSchema.CallToolResult.builder()
                .addContent(McpSchema.TextContent.builder(result.text()).build());
        result.pictures()
                .forEach(png -> outcome.addContent(
                        McpSchema.ImageContent.builder(png, "image/png").build()));
        return outcome.isError(result.isError()).build();
    }
}
