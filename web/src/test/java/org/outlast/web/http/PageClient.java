package org.outlast.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.outlast.spi.Plugins;
import org.outlast.web.work.Installation;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A server of the test's own, and the page's side of it. It uses a bare socket, so that a test may set any header. */
final class PageClient implements AutoCloseable {
    private static final int PATIENCE_MILLIS = 120_000;
    private static final JsonMapper JSON = new JsonMapper();

    record Reply(int status, Map<String, String> headers, String body) {
        JsonNode json() {
            assertThat(status).as(body).isEqualTo(200);
            return JSON.readTree(body);
        }
    }

    private final Plugins plugins = Plugins.load();
    private final LocalServer server;

    PageClient(Path... pluginFolders) throws IOException {
        server = LocalServer.start(new Installation(plugins, List.of(pluginFolders)), 0);
    }

    int port() {
        return server.address().getPort();
    }

    String token() {
        return server.address().getFragment().substring("token=".length());
    }

    String hostHeader() {
        return "Host: 127.0.0.1:" + port();
    }

    String tokenHeader() {
        return RequestGuard.TOKEN_HEADER + ": " + token();
    }

    /** Sends a request with just these headers. */
    Reply send(String request, String body, String... headers) throws IOException {
        try (Socket socket = new Socket("127.0.0.1", port())) {
            socket.setSoTimeout(PATIENCE_MILLIS);
            List<String> head = new ArrayList<>(List.of(request + " HTTP/1.1", "Connection: close"));
            head.addAll(List.of(headers));
            socket.getOutputStream().write((String.join("\r\n", head) + "\r\n\r\n" + body).getBytes(UTF_8));
            StringBuilder received = new StringBuilder();
            while (received.indexOf("\r\n\r\n") < 0) {
                int next = socket.getInputStream().read();
                assertThat(next).as("the reply so far: %s", received).isNotNegative();
                received.append((char) next);
            }
            Map<String, String> replied = new TreeMap<>();
            received.toString()
                    .strip()
                    .lines()
                    .skip(1)
                    .map(line -> line.split(": ", 2))
                    .forEach(parts -> replied.put(parts[0].toLowerCase(Locale.ROOT), parts[1]));
            byte[] content = socket.getInputStream().readNBytes(Integer.parseInt(replied.get("content-length")));
            return new Reply(Integer.parseInt(received.substring(9, 12)), replied, new String(content, UTF_8));
        }
    }

    /** Sends a request as the page does. */
    Reply call(String request, String body) throws IOException {
        return send(request, body, hostHeader(), tokenHeader(), "Content-Length: " + body.getBytes(UTF_8).length);
    }

    Reply get(String path) throws IOException {
        return call("GET " + path, "");
    }

    /** Encodes fields that are each written {@code name=value}. */
    static String form(String... fields) {
        List<String> encoded = new ArrayList<>();
        for (String field : fields) {
            String[] parts = field.split("=", 2);
            encoded.add(parts[0] + "=" + URLEncoder.encode(parts[1], UTF_8));
        }
        return String.join("&", encoded);
    }

    /** Uploads a file, and returns the field that names it to a job. */
    String upload(String name, String content) throws IOException {
        return "upload="
                + call("POST /api/uploads?" + form("name=" + name), content)
                        .json()
                        .get("id")
                        .asString();
    }

    /** Starts a job, and returns its path. */
    String start(String... fields) throws IOException {
        return "/api/jobs/"
                + call("POST /api/jobs", form(fields)).json().get("id").asString();
    }

    /** Runs a job to its end, and returns its last status. */
    JsonNode run(String... fields) throws IOException {
        String job = start(fields);
        JsonNode status = get(job).json();
        while (status.get("running").asBoolean()) {
            status = get(job).json();
        }
        return status;
    }

    /** Asks for the output, command or report of a job that has ended. */
    Reply fetch(JsonNode status, String what, String... fields) throws IOException {
        return get("/api/jobs/" + status.get("id").asString() + "/" + what + "?" + form(fields));
    }

    @Override
    public void close() {
        server.close();
        plugins.close();
    }
}
