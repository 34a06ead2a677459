package org.ifcgraph.mcp.internal.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.modelcontextprotocol.spec.McpSchema;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.mcp.internal.tool.Tool;
import org.ifcgraph.mcp.internal.tool.Tools;

/**
 * A JSON-RPC error. Messages are checked before the SDK sees them, because it would report most of these faults as
 * internal errors.
 */
record RpcError(int code, String reason) {
    static final String NO_SUCH_CURSOR = "There is no such cursor. All tools fit on one page.";
    private static final int INVALID_PARAMS = -32602;

    static RpcError notJson() {
        return new RpcError(-32700, "This line is not valid JSON.");
    }

    static RpcError invalid(String reason) {
        return new RpcError(-32600, reason);
    }

    /** The SDK fails in this way when it cannot read the parameters as its own types. */
    static RpcError failed(Throwable failure) {
        return new RpcError(
                failure instanceof IllegalArgumentException ? INVALID_PARAMS : -32603,
                String.valueOf(failure.getMessage()));
    }

    static boolean isId(JsonNode id) {
        return id.isTextual() || (id.isIntegralNumber() && id.canConvertToLong());
    }

    /** The error for a message that is neither a valid request nor a valid notification. */
    static Optional<RpcError> ofForm(JsonNode message) {
        if (!"2.0".equals(message.path("jsonrpc").textValue())
                || !message.path("method").isTextual()) {
            return Optional.of(invalid("A request is an object with \"jsonrpc\": \"2.0\" and a method's name."));
        }
        if (message.has("id") && !isId(message.path("id"))) {
            return Optional.of(invalid("A request's id is a string or an integer."));
        }
        return message.hasNonNull("params") && !message.path("params").isContainerNode()
                ? Optional.of(invalid("A request's params are an object."))
                : Optional.empty();
    }

    static Optional<RpcError> ofParameters(McpSchema.JSONRPCRequest request, ProtocolRevision revision) {
        if (request.params() instanceof List) {
            return parameters("Give params as an object.");
        }
        Map<?, ?> given = request.params() instanceof Map<?, ?> named ? named : Map.of();
        if (given.get("_meta") != null && !(given.get("_meta") instanceof Map)) {
            return parameters("Give _meta as an object.");
        }
        return switch (request.method()) {
            case "initialize" ->
                given.get("protocolVersion") instanceof String
                                && Stream.of("capabilities", "clientInfo")
                                        .map(given::get)
                                        .allMatch(part -> part == null || part instanceof Map)
                        ? Optional.empty()
                        : parameters("initialize needs a protocolVersion, and capabilities and clientInfo as objects.");
            case "tools/list" ->
                given.get("cursor") == null || "".equals(given.get("cursor"))
                        ? Optional.empty()
                        : parameters(NO_SUCH_CURSOR);
            case "tools/call" -> ofCall(given, revision);
            default -> Optional.empty();
        };
    }

    private static Optional<RpcError> ofCall(Map<?, ?> given, ProtocolRevision revision) {
        Optional<Tool> tool = Tools.named(given.get("name"));
        if (tool.isEmpty()) {
            return parameters((given.get("name") instanceof String name
                            ? "Unknown tool: " + name + "."
                            : "Give a tool's name.")
                    + Tools.ALL.stream().map(Tool::name).collect(Collectors.joining(", ", " The tools are ", ".")));
        }
        Object arguments = given.get("arguments");
        if (arguments != null && !(arguments instanceof Map)) {
            return parameters("Give arguments as an object.");
        }
        return revision.leavesArgumentsToTools()
                ? Optional.empty()
                : tool.get()
                        .misfit(arguments instanceof Map<?, ?> named ? named : Map.of())
                        .flatMap(RpcError::parameters);
    }

    private static Optional<RpcError> parameters(String reason) {
        return Optional.of(new RpcError(INVALID_PARAMS, reason));
    }

    /** The response to a message. If the message has no valid id, the revision decides whether the id is null or omitted. */
    JsonNode to(JsonNode message, ProtocolRevision revision) {
        ObjectNode answer = JsonNodeFactory.instance.objectNode().put("jsonrpc", "2.0");
        if (isId(message.path("id"))) {
            answer.set("id", message.path("id"));
        } else if (revision.hasNullIds()) {
            answer.putNull("id");
        }
        answer.putObject("error").put("code", code).put("message", reason);
        return answer;
    }
}
