package org.outlast.web.http;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The page's own files, from this jar. They hold no data, and are all that is served without the token. */
final class PageFiles {
    private static final Pattern NAME = Pattern.compile("/[a-z]+\\.([a-z]+)");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

    private PageFiles() {}

    static Optional<Response> find(String path) throws IOException {
        Matcher name = NAME.matcher(path.equals("/") ? "/index.html" : path);
        String type = name.matches() ? TYPES.get(name.group(1)) : null;
        if (type == null) {
            return Optional.empty();
        }
        try (InputStream in = PageFiles.class.getResourceAsStream("/org/outlast/web/page" + name.group())) {
            return in == null ? Optional.empty() : Optional.of(Response.pageFile(type, in.readAllBytes()));
        }
    }
}
