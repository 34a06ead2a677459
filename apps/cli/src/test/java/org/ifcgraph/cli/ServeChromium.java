package org.ifcgraph.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Headless Chromium, driven over the WebDriver protocol. It can resolve no name, so nothing leaves the machine. */
final class ServeChromium implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int TRIES = 600;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Path log;
    private Process driver;
    private String session = "";

    ServeChromium(Path scratch) throws IOException {
        log = scratch.resolve("chromedriver.log");
        driver = start();
    }

    private Process start() throws IOException {
        return new ProcessBuilder("chromedriver", "--port=0")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    static Optional<Path> onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst();
    }

    void open(String address) throws IOException, InterruptedException {
        List<String> options = new ArrayList<>(List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-proxy-server",
                "--disable-dev-shm-usage",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--window-size=1500,1150"));
        if (System.getProperty("user.name").equals("root")) {
            options.add("--no-sandbox");
        }
        Map<String, Object> wanted = Map.of(
                "goog:chromeOptions",
                        Map.of("binary", onPath("chromium").orElseThrow().toString(), "args", options),
                "goog:loggingPrefs", Map.of("performance", "ALL", "browser", "SEVERE"),
                "timeouts", Map.of("implicit", 60_000));
        session = "http://127.0.0.1:" + port() + "/session";
        session += "/"
                + post("", Map.of("capabilities", Map.of("alwaysMatch", wanted)))
                        .get("sessionId")
                        .asText();
        go(address);
    }

    /** Another page, in the browser that is open. */
    void go(String address) throws IOException, InterruptedException {
        post("/url", Map.of("url", address));
    }

    /** Gives the page a window of this size, also one that is narrower than a desktop browser allows. */
    void resize(int width, int height) throws IOException, InterruptedException {
        post(
                "/goog/cdp/execute",
                Map.of(
                        "cmd",
                        "Emulation.setDeviceMetricsOverride",
                        "params",
                        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false)));
    }

    private String port() throws IOException, InterruptedException {
        for (int tries = 0; tries < TRIES; tries++) {
            Matcher started = Pattern.compile("successfully on port (\\d+)\\.").matcher(Files.readString(log));
            if (started.find()) {
                return started.group(1);
            }
            // It picks a port that is free for IPv6, and gives up if that one is taken for IPv4.
            if (!driver.isAlive() && Files.readString(log).contains("port not available")) {
                driver = start();
            }
            Thread.sleep(100);
        }
        throw new AssertionError("ChromeDriver did not start: " + Files.readString(log));
    }

    void type(String selector, String text) throws IOException, InterruptedException {
        post(element(selector) + "/value", Map.of("text", text));
    }

    void click(String selector) throws IOException, InterruptedException {
        post(element(selector) + "/click", Map.of());
    }

    /** Presses each key in turn, wherever the focus is. WebDriver has a private character for each key that has none. */
    void press(String keys) throws IOException, InterruptedException {
        act(
                "key",
                keys.chars()
                        .mapToObj(Character::toString)
                        .flatMap(key -> Stream.of(
                                Map.of("type", "keyDown", "value", key), Map.of("type", "keyUp", "value", key)))
                        .toList());
    }

    /** Presses the mouse at a point of the window, and lets go so far from it. */
    void drag(int x, int y, int right, int down) throws IOException, InterruptedException {
        act(
                "pointer",
                List.of(
                        Map.of("type", "pointerMove", "x", x, "y", y),
                        Map.of("type", "pointerDown", "button", 0),
                        Map.of("type", "pointerMove", "x", x + right, "y", y + down),
                        Map.of("type", "pointerUp", "button", 0)));
    }

    void wheel(int x, int y, int down) throws IOException, InterruptedException {
        act("wheel", List.of(Map.of("type", "scroll", "x", x, "y", y, "deltaX", 0, "deltaY", down)));
    }

    private void act(String device, List<?> actions) throws IOException, InterruptedException {
        post("/actions", Map.of("actions", List.of(Map.of("type", device, "id", device, "actions", actions))));
    }

    /** The page's errors, among them whatever its content security policy stopped. */
    List<String> errors() throws IOException, InterruptedException {
        return post("/se/log", Map.of("type", "browser")).findValuesAsText("message");
    }

    private String element(String selector) throws IOException, InterruptedException {
        return "/element/"
                + post("/element", Map.of("using", "css selector", "value", selector))
                        .elements()
                        .next()
                        .asText();
    }

    /** The value of a JavaScript expression, once it is truthy. */
    JsonNode await(String expression) throws IOException, InterruptedException {
        for (int tries = 0; tries < TRIES; tries++) {
            JsonNode value = evaluate("(" + expression + ") || null");
            if (!value.isNull()) {
                return value;
            }
            Thread.sleep(100);
        }
        throw new AssertionError("Never true: " + expression + "\n"
                + evaluate("document.body.innerText").asText());
    }

    JsonNode evaluate(String expression) throws IOException, InterruptedException {
        return post("/execute/sync", Map.of("script", "return " + expression, "args", List.of()));
    }

    void screenshot(Path file) throws IOException, InterruptedException {
        Files.write(
                file,
                Base64.getDecoder().decode(send(request("/screenshot").GET()).asText()));
    }

    /** Every address that the page asked for, less those that its content security policy stopped before they were sent. */
    List<String> requests() throws IOException, InterruptedException {
        Map<String, String> byId = new LinkedHashMap<>();
        for (JsonNode entry : post("/se/log", Map.of("type", "performance"))) {
            JsonNode event = JSON.readTree(entry.get("message").asText()).get("message");
            String id = event.at("/params/requestId").asText();
            switch (event.get("method").asText()) {
                case "Network.requestWillBeSent" ->
                    byId.put(id, event.at("/params/request/url").asText());
                case "Network.webSocketCreated" ->
                    byId.put(id, event.at("/params/url").asText());
                default -> {
                    if (event.at("/params/blockedReason").asText().equals("csp")) {
                        byId.remove(id);
                    }
                }
            }
        }
        return byId.values().stream().filter(url -> url.matches("(http|ws).*")).toList();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(session + path)).timeout(Duration.ofMinutes(2));
    }

    private JsonNode post(String path, Object body) throws IOException, InterruptedException {
        return send(request(path).POST(HttpRequest.BodyPublishers.ofString(JSON.writeValueAsString(body))));
    }

    private JsonNode send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
        JsonNode value = JSON.readTree(response.body()).get("value");
        if (response.statusCode() != 200) {
            throw new IOException(value.path("message").asText());
        }
        return value;
    }

    @Override
    public void close() throws IOException, InterruptedException {
        try {
            if (session.contains("/session/")) {
                send(request("").DELETE());
            }
        } finally {
            driver.descendants().forEach(ProcessHandle::destroyForcibly);
            driver.destroyForcibly().waitFor();
        }
    }
}
