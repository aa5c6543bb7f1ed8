package org.outlast.web.http;

import static java.net.HttpURLConnection.HTTP_FORBIDDEN;

import com.sun.net.httpserver.Headers;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Admits the server's own page, and neither another site in the user's browser nor another user of the machine. */
final class RequestGuard {
    static final String TOKEN_HEADER = "X-Outlast-Token";

    private static final SecureRandom RANDOM = new SecureRandom();

    private final List<String> hosts;
    private final String token;

    RequestGuard(int port) {
        String suffix = port == 80 ? "" : ":" + port; // A browser leaves out the default port.
        hosts = List.of("127.0.0.1" + suffix, "localhost" + suffix);
        byte[] secret = new byte[16];
        RANDOM.nextBytes(secret);
        token = HexFormat.of().formatHex(secret);
    }

    String token() {
        return token;
    }

    /** Refuses another site's name that resolves to this machine, and a request that another site's page has made. */
    void checkHostAndOrigin(Headers headers) {
        List<String> host = headers.getOrDefault("Host", List.of());
        if (host.size() != 1 || !hosts.contains(host.get(0).toLowerCase(Locale.ROOT))) {
            throw new RefusedRequestException(HTTP_FORBIDDEN, "Outlast answers only as " + hosts.get(0) + ".");
        }
        if (!headers.getOrDefault("Origin", List.of()).stream().allMatch(("http://" + host.get(0))::equalsIgnoreCase)) {
            throw new RefusedRequestException(HTTP_FORBIDDEN, "Outlast answers only its own page.");
        }
    }

    void checkToken(@Nullable String given) {
        if (given == null
                || !MessageDigest.isEqual(
                        token.getBytes(StandardCharsets.UTF_8), given.getBytes(StandardCharsets.UTF_8))) {
            throw new RefusedRequestException(
                    HTTP_FORBIDDEN,
                    "This address lacks the right token. Open the whole address that \"outlast serve\" printed.");
        }
    }
}
