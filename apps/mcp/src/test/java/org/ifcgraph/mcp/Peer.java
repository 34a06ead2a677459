package org.ifcgraph.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** A server in this process, and the lines that pass to and from it. */
final class Peer implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final OutputStream requests;
    private final java.io.BufferedReader answers;
    private final CompletableFuture<Void> served;
    private int id;

    Peer(IfcMcpServer server) throws IOException {
        Pipe in = Pipe.open();
        Pipe out = Pipe.open();
        requests = Channels.newOutputStream(in.sink());
        answers = new java.io.BufferedReader(Channels.newReader(out.source(), UTF_8));
        served = CompletableFuture.runAsync(
                () -> {
                    try (OutputStream to = Channels.newOutputStream(out.sink())) {
                        server.serve(Channels.newInputStream(in.source()), to);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                work -> new Thread(work).start());
        send(
                "initialize",
                Map.of(
                        "protocolVersion",
                        "2025-06-18",
                        "capabilities",
                        Map.of(),
                        "clientInfo",
                        Map.of("name", "test", "version", "1")));
        next();
        line("{\"jsonrpc\":\"2.0\",\"method\":\"notifications/initialized\"}");
    }

    void line(String text) throws IOException {
        requests.write((text + "\n").getBytes(UTF_8));
    }

    /** Gives the request's id. */
    int send(String method, Object parameters) throws IOException {
        line(JSON.writeValueAsString(Map.of("jsonrpc", "2.0", "id", ++id, "method", method, "params", parameters)));
        return id;
    }

    JsonNode next() throws IOException {
        return JSON.readTree(answers.readLine());
    }

    /** The answer's text, after "error: " if it is a tool error. */
    String call(String tool, Map<String, Object> arguments) throws IOException {
        int sent = send("tools/call", Map.of("name", tool, "arguments", arguments));
        JsonNode answer = next();
        assertThat(answer.get("id").asInt()).isEqualTo(sent);
        return (answer.at("/result/isError").asBoolean() ? "error: " : "")
                + answer.at("/result/content/0/text").asText();
    }

    String query(String cypher) throws IOException {
        return call("query", Map.of("cypher", cypher));
    }

    @Override
    public void close() throws IOException {
        requests.close();
        served.join();
        assertThat(answers.readLine()).isNull();
    }
}
