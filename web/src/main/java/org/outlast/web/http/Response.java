package org.outlast.web.http;

import static java.net.HttpURLConnection.HTTP_OK;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** An answer to a request. Each carries a Content-Security-Policy that allows no more than its content needs. */
final class Response {
    private static final String NOTHING = "default-src 'none'; base-uri 'none'; form-action 'none'; ";
    private static final String PAGE_POLICY = NOTHING
            + "script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; frame-src 'self'; "
            + "frame-ancestors 'none'; require-trusted-types-for 'script'";
    private static final String REPORT_POLICY =
            NOTHING + "style-src 'unsafe-inline'; frame-ancestors 'self'; sandbox allow-same-origin";
    private static final String DATA_POLICY = NOTHING + "frame-ancestors 'none'; sandbox";
    private static final String UTF_8 = "; charset=utf-8";

    /** The JDK's server keeps a buffer of twice the largest write for each connection. */
    private static final int MOST_AT_ONCE = 1 << 16;

    private final int status;
    private final String type;
    private final String policy;
    private final byte[] body;

    private Response(int status, String type, String policy, byte[] body) {
        this.status = status;
        this.type = type;
        this.policy = policy;
        this.body = body;
    }

    static Response pageFile(String type, byte[] content) {
        return new Response(HTTP_OK, type + UTF_8, PAGE_POLICY, content);
    }

    /** A writer's page, which has its styles inline and may run no script. */
    static Response report(byte[] html) {
        return new Response(HTTP_OK, "text/html" + UTF_8, REPORT_POLICY, html);
    }

    static Response download(byte[] content) {
        return new Response(HTTP_OK, "application/octet-stream", DATA_POLICY, content);
    }

    static Response json(JsonObject content) throws IOException {
        return new Response(HTTP_OK, "application/json", DATA_POLICY, content.toBytes());
    }

    static Response text(int status, String words) {
        return new Response(status, "text/plain" + UTF_8, DATA_POLICY, words.getBytes(StandardCharsets.UTF_8));
    }

    void sendTo(HttpExchange exchange) throws IOException {
        Headers headers = exchange.getResponseHeaders();
        headers.set("Content-Type", type);
        headers.set("Content-Security-Policy", policy);
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Referrer-Policy", "no-referrer");
        headers.set("Cross-Origin-Opener-Policy", "same-origin");
        headers.set("Cross-Origin-Resource-Policy", "same-origin");
        headers.set("Cache-Control", "no-store");
        if (status != HTTP_OK) {
            headers.set("Connection", "close"); // The request's body may be unread.
        }
        int length = exchange.getRequestMethod().equals("HEAD") ? 0 : body.length;
        exchange.sendResponseHeaders(status, length == 0 ? -1 : length);
        OutputStream out = exchange.getResponseBody();
        for (int sent = 0; sent < length; sent += MOST_AT_ONCE) {
            out.write(body, sent, Math.min(MOST_AT_ONCE, length - sent));
            out.flush();
        }
    }
}
