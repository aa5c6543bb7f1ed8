package org.outlast.formats.write.html;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One tab of a headless Chromium of its own, driven over the DevTools protocol on the loopback address. */
final class Chromium implements AutoCloseable {
    private static final JsonMapper JSON = new JsonMapper();
    private static final long PATIENCE_SECONDS = 120;

    private final BlockingQueue<JsonNode> inbox = new LinkedBlockingQueue<>();
    private final List<JsonNode> events = new ArrayList<>();
    private final Process process;
    private WebSocket socket;
    private String session;
    private int lastId;

    /** Starts the browser, with its profile and log in an empty folder. */
    Chromium(Path folder) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                onPath().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--remote-debugging-port=0",
                "--user-data-dir=" + folder));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox"); // Chromium refuses to start as root with its sandbox.
        }
        command.add("about:blank");
        Path log = folder.resolve("chromium.log");
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("TMPDIR", folder.toString());
        process = builder.redirectOutput(log.toFile()).start();
        try {
            connect(address(folder.resolve("DevToolsActivePort"), log));
        } catch (Exception e) {
            process.destroyForcibly();
            throw e;
        }
    }

    private static Path onPath() {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome", "chrome.exe")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("The browser test needs chromium on PATH."));
    }

    private URI address(Path portFile, Path log) throws IOException, InterruptedException {
        for (int tries = 0; tries < PATIENCE_SECONDS * 10 && process.isAlive(); tries++) {
            List<String> lines = Files.exists(portFile) ? Files.readAllLines(portFile) : List.of();
            if (lines.size() == 2) {
                return URI.create("ws://127.0.0.1:" + lines.get(0) + lines.get(1));
            }
            Thread.sleep(100);
        }
        throw new IOException("Chromium did not start:\n" + Files.readString(log));
    }

    private void connect(URI address) throws Exception {
        WebSocket.Listener listener = new WebSocket.Listener() {
            private final StringBuilder message = new StringBuilder();

            @Override
            public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
                message.append(part);
                if (last) {
                    inbox.add(JSON.readTree(message.toString()));
                    message.setLength(0);
                }
                from.request(1);
                return null;
            }
        };
        socket = HttpClient.newBuilder()
                .proxy(HttpClient.Builder.NO_PROXY)
                .build()
                .newWebSocketBuilder()
                .buildAsync(address, listener)
                .get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        String target = call("Target.createTarget", Map.of("url", "about:blank"))
                .get("targetId")
                .asString();
        session = call("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
                .get("sessionId")
                .asString();
        for (String domain : List.of("Page", "Network", "Log", "Runtime")) {
            call(domain + ".enable", Map.of());
        }
    }

    /** Loads a local page at this width, for {@code screen} or {@code print}, and forgets earlier events. */
    void open(Path page, int width, String media) throws Exception {
        call(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
        call("Emulation.setEmulatedMedia", Map.of("media", media));
        events.clear();
        call("Page.navigate", Map.of("url", page.toUri().toString()));
        while (events("Page.loadEventFired").findAny().isEmpty()) {
            await(message -> message.has("method"));
        }
    }

    JsonNode evaluate(String script) throws Exception {
        JsonNode result = call("Runtime.evaluate", Map.of("expression", script, "returnByValue", true));
        if (result.has("exceptionDetails")) {
            throw new IllegalStateException(result.toString());
        }
        return result.at("/result/value");
    }

    /** Returns all that the console has shown since the page was opened. */
    List<String> console() {
        return Stream.of("Log.entryAdded", "Runtime.consoleAPICalled", "Runtime.exceptionThrown")
                .flatMap(this::events)
                .map(JsonNode::toString)
                .toList();
    }

    /** Returns every address that was asked for, the page's own included. */
    List<URI> requests() {
        return events("Network.requestWillBeSent")
                .map(event -> URI.create(event.at("/params/request/url").asString()))
                .toList();
    }

    private Stream<JsonNode> events(String method) {
        return events.stream().filter(event -> event.path("method").asString("").equals(method));
    }

    private JsonNode call(String method, Map<String, Object> parameters) throws Exception {
        int id = ++lastId;
        Map<String, Object> request = session == null
                ? Map.of("id", id, "method", method, "params", parameters)
                : Map.of("id", id, "method", method, "params", parameters, "sessionId", session);
        socket.sendText(JSON.writeValueAsString(request), true).get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        JsonNode reply = await(message -> message.path("id").asInt(0) == id);
        if (reply.has("error")) {
            throw new IllegalStateException(method + ": " + reply);
        }
        return reply.get("result");
    }

    private JsonNode await(Predicate<JsonNode> wanted) throws InterruptedException {
        while (true) {
            JsonNode message = inbox.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
            if (message == null) {
                throw new IllegalStateException("Chromium stopped answering.");
            }
            events.add(message);
            if (wanted.test(message)) {
                return message;
            }
        }
    }

    /** Ends the processes that the browser started too, since they write to its folder. */
    @Override
    public void close() {
        List<ProcessHandle> all = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        socket.abort();
        all.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }
}
