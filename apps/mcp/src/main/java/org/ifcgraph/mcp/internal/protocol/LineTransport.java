package org.ifcgraph.mcp.internal.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.modelcontextprotocol.json.TypeRef;
import io.modelcontextprotocol.spec.McpSchema;
import io.modelcontextprotocol.spec.McpServerSession;
import io.modelcontextprotocol.spec.McpServerTransport;
import io.modelcontextprotocol.spec.McpServerTransportProvider;
import io.modelcontextprotocol.spec.ProtocolVersions;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reactor.core.Disposable;
import reactor.core.Disposables;
import reactor.core.publisher.Mono;

/**
 * Reads and writes one message or batch on each line. It replaces the SDK's stdio transport, which does not accept
 * batches, forward cancellations or report the end of its input.
 */
final class LineTransport implements McpServerTransportProvider, McpServerTransport {
    private static final int MAX_LINE = 32 << 20;
    private static final CompletableFuture<Optional<Object>> SILENCE =
            CompletableFuture.completedFuture(Optional.empty());

    /** A request that the SDK is working on. */
    private record Open(CompletableFuture<Optional<Object>> answer, Disposable.Swap work) {
        void cancel() {
            work.dispose();
            answer.complete(Optional.empty());
        }
    }

    private final ObjectMapper json;
    private final OutputStream out;
    private final StatelessServer stateless;
    private final Map<Object, Open> open = new ConcurrentHashMap<>();
    private final List<CompletableFuture<?>> unwritten = new ArrayList<>();
    private @Nullable McpServerSession session;
    private volatile ProtocolRevision revision = new ProtocolRevision(ProtocolVersions.MCP_2025_11_25);
    private boolean initialized;

    LineTransport(ObjectMapper json, OutputStream out, StatelessServer stateless) {
        this.stateless = stateless;
        this.json = json;
        this.out = out;
    }

    void read(InputStream input) throws IOException {
        InputStream in = new BufferedInputStream(input);
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = 0; next >= 0; ) {
            next = in.read();
            if (next >= 0 && next != '\n') {
                if (line.size() <= MAX_LINE) {
                    line.write(next);
                }
                continue;
            }
            if (line.size() > MAX_LINE) {
                write(RpcError.invalid("A message may have " + (MAX_LINE >> 20) + " MB at most.")
                        .to(json.nullNode(), revision));
            } else if (!line.toString(UTF_8).isBlank()) {
                receive(line.toString(UTF_8));
            }
            line = new ByteArrayOutputStream();
        }
        unwritten.forEach(CompletableFuture::join);
    }

    private void receive(String line) {
        JsonNode message;
        try {
            message = json.reader()
                    .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(line);
        } catch (IOException e) {
            write(RpcError.notJson().to(json.nullNode(), revision));
            return;
        }
        CompletableFuture<?> written = (message.isArray() ? batch(message) : one(message, false))
                .thenAccept(answer -> answer.ifPresent(this::write));
        unwritten.removeIf(CompletableFuture::isDone);
        unwritten.add(written);
    }

    /**
     * Answers a batch with one array, once all its requests are answered or cancelled. A batch of only notifications
     * gets no answer.
     */
    private CompletableFuture<Optional<Object>> batch(JsonNode messages) {
        if (messages.isEmpty() || !revision.hasBatches()) {
            return refuse(
                    messages,
                    RpcError.invalid(
                            messages.isEmpty()
                                    ? "A batch cannot be empty."
                                    : "A batch needs a session of revision 2025-03-26. Send one message on each line."));
        }
        List<CompletableFuture<Optional<Object>>> answers = new ArrayList<>();
        messages.forEach(message -> answers.add(one(message, true)));
        return CompletableFuture.allOf(answers.toArray(CompletableFuture<?>[]::new))
                .thenApply(done -> {
                    List<Object> all = answers.stream()
                            .flatMap(answer -> answer.join().stream())
                            .toList();
                    return all.isEmpty() ? Optional.empty() : Optional.of(all);
                });
    }

    private CompletableFuture<Optional<Object>> one(JsonNode message, boolean inBatch) {
        if (!message.has("method") && (message.has("result") || message.has("error"))) {
            // This server sends no requests, so it ignores responses.
            return SILENCE;
        }
        Optional<RpcError> malformed = RpcError.ofForm(message);
        if (malformed.isPresent()) {
            return refuse(message, malformed.get());
        }
        if (!message.has("id")) {
            notice(message);
            return SILENCE;
        }
        McpSchema.JSONRPCRequest request = new McpSchema.JSONRPCRequest(
                McpSchema.JSONRPC_VERSION,
                message.path("method").asText(),
                id(message.path("id")),
                parameters(message));
        if (!inBatch && StatelessServer.accepts(message, Optional.of(revision).filter(any -> initialized))) {
            return start(
                    request,
                    () -> stateless
                            .handle(request.method(), request.id(), request.params())
                            .doOnNext(response -> respond(request.id(), response)));
        }
        // Before initialization, the SDK would never answer a ping, and the server could then never finish.
        if (!initialized && request.method().equals("ping")) {
            return CompletableFuture.completedFuture(
                    Optional.of(Map.of("jsonrpc", "2.0", "id", request.id(), "result", Map.of())));
        }
        if (request.method().equals("initialize") ? inBatch : !initialized) {
            return refuse(
                    message,
                    RpcError.invalid(
                            "Send initialize, on its own, and notifications/initialized first. Or, for revision 2026-07-28, give the protocol version and the client's capabilities in each request's _meta."));
        }
        return RpcError.ofParameters(request, revision)
                .map(refusal -> refuse(message, refusal))
                .orElseGet(() -> start(request, () -> requireNonNull(session).handle(request)));
    }

    private static Object id(JsonNode id) {
        return id.isTextual() ? id.asText() : Long.valueOf(id.asLong());
    }

    private @Nullable Object parameters(JsonNode message) {
        return json.convertValue(message.get("params"), Object.class);
    }

    private void notice(JsonNode message) {
        String method = message.path("method").asText();
        JsonNode about = message.path("params").path("requestId");
        if (method.equals("notifications/cancelled") && RpcError.isId(about)) {
            Optional.ofNullable(open.remove(id(about))).ifPresent(Open::cancel);
        } else if (method.equals("notifications/initialized")) {
            initialized = true;
            requireNonNull(session)
                    .handle(new McpSchema.JSONRPCNotification(McpSchema.JSONRPC_VERSION, method, parameters(message)))
                    .onErrorComplete()
                    .subscribe();
        }
    }

    /** Starts the work on a request. The work ends by calling {@link #respond}, unless it fails or is cancelled. */
    private CompletableFuture<Optional<Object>> start(McpSchema.JSONRPCRequest request, Supplier<Mono<?>> work) {
        if (open.containsKey(request.id())) {
            return refuse(
                    json.valueToTree(request), RpcError.invalid("A request with this id has not been answered yet."));
        }
        Open started = new Open(new CompletableFuture<>(), Disposables.swap());
        open.put(request.id(), started);
        started.work().update(Mono.defer(work).subscribe(null, failure -> {
            open.remove(request.id(), started);
            started.answer().complete(Optional.of(RpcError.failed(failure).to(json.valueToTree(request), revision)));
        }));
        return started.answer();
    }

    private void respond(Object id, Object response) {
        Optional.ofNullable(open.remove(id))
                .ifPresent(request -> request.answer().complete(Optional.of(response)));
    }

    private CompletableFuture<Optional<Object>> refuse(JsonNode message, RpcError refusal) {
        return CompletableFuture.completedFuture(Optional.of(refusal.to(message, revision)));
    }

    private synchronized void write(Object message) {
        try {
            out.write(json.writeValueAsBytes(message));
            out.write('\n');
            out.flush();
        } catch (IOException e) {
            // The client has disconnected, so nobody is waiting for the open calls.
            open.values().forEach(Open::cancel);
        }
    }

    @Override
    public Mono<Void> sendMessage(McpSchema.JSONRPCMessage message) {
        return Mono.fromRunnable(() -> {
            if (!(message instanceof McpSchema.JSONRPCResponse response)) {
                write(message);
                return;
            }
            if (response.result() instanceof McpSchema.InitializeResult agreed) {
                revision = new ProtocolRevision(agreed.protocolVersion());
            }
            respond(response.id(), response);
        });
    }

    @Override
    public <T> T unmarshalFrom(Object data, TypeRef<T> type) {
        return json.convertValue(data, json.constructType(type.getType()));
    }

    @Override
    public void setSessionFactory(McpServerSession.Factory sessions) {
        session = sessions.create(this);
    }

    @Override
    public Mono<Void> notifyClients(String method, Object parameters) {
        return requireNonNull(session).sendNotification(method, parameters);
    }

    @Override
    public List<String> protocolVersions() {
        return McpServerTransportProvider.super.protocolVersions();
    }

    @Override
    public Mono<Void> closeGracefully() {
        return Mono.empty();
    }

    @Override
    public void close() {}
}
