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

/** Why a message is answered with a JSON-RPC error before the SDK sees it, which would call most of these internal errors. */
record Refusal(int code, String reason) {
    private static final int INVALID_PARAMS = -32602;

    static Refusal notJson() {
        return new Refusal(-32700, "This line is no JSON.");
    }

    static Refusal invalid(String reason) {
        return new Refusal(-32600, reason);
    }

    /** The SDK fails in this way when it cannot read the parameters as its own types. */
    static Refusal failed(Throwable failure) {
        return new Refusal(
                failure instanceof IllegalArgumentException ? INVALID_PARAMS : -32603,
                String.valueOf(failure.getMessage()));
    }

    static boolean isId(JsonNode id) {
        return id.isTextual() || (id.isIntegralNumber() && id.canConvertToLong());
    }

    /** What makes it neither a request nor a notification. */
    static Optional<Refusal> ofForm(JsonNode message) {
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

    static Optional<Refusal> ofParameters(McpSchema.JSONRPCRequest request, Revision revision) {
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
                        : parameters("There is no such cursor. The tools fit one page.");
            case "tools/call" -> ofCall(given, revision);
            default -> Optional.empty();
        };
    }

    private static Optional<Refusal> ofCall(Map<?, ?> given, Revision revision) {
        Optional<Tool> tool = Tools.ALL.stream()
                .filter(each -> each.name().equals(given.get("name")))
                .findFirst();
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
                        .flatMap(Refusal::parameters);
    }

    private static Optional<Refusal> parameters(String reason) {
        return Optional.of(new Refusal(INVALID_PARAMS, reason));
    }

    /** The answer to a message. Its id is null if the message has none that can be read. */
    JsonNode to(JsonNode message) {
        ObjectNode answer = JsonNodeFactory.instance.objectNode().put("jsonrpc", "2.0");
        answer.set("id", isId(message.path("id")) ? message.path("id") : answer.nullNode());
        answer.putObject("error").put("code", code).put("message", reason);
        return answer;
    }
}
