package org.outlast.web.http;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The fields of a query or of a posted form, in their order. */
final class FormFields {
    private final Map<String, List<String>> values = new LinkedHashMap<>();

    FormFields(@Nullable String encoded) {
        for (String pair : encoded == null || encoded.isEmpty() ? new String[0] : encoded.split("&", -1)) {
            String[] parts = pair.split("=", 2);
            values.computeIfAbsent(decode(parts[0]), name -> new ArrayList<>())
                    .add(parts.length == 2 ? decode(parts[1]) : "");
        }
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw new RefusedRequestException(HTTP_BAD_REQUEST, "The request's fields are not URL-encoded.");
        }
    }

    Optional<String> find(String name) {
        return values.getOrDefault(name, List.of()).stream().findFirst();
    }

    String get(String name) {
        return find(name)
                .orElseThrow(
                        () -> new RefusedRequestException(HTTP_BAD_REQUEST, "The request lacks its " + name + "."));
    }

    /** Returns the fields whose names start with a prefix, by the rest of their names. */
    Map<String, List<String>> under(String prefix) {
        Map<String, List<String>> found = new LinkedHashMap<>();
        values.forEach((name, texts) -> {
            if (name.startsWith(prefix)) {
                found.put(name.substring(prefix.length()), List.copyOf(texts));
            }
        });
        return found;
    }
}
