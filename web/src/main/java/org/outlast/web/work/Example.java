package org.outlast.web.work;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.outlast.core.InvalidInputException;

/**
 * A file of {@code examples/data}, which the build packs into this jar with the README that lists it.
 *
 * @param name the file's name
 * @param holds what it holds, in the README's words, and whether it is synthetic
 */
public record Example(String name, String holds) {
    private static final Pattern README_ROW =
            Pattern.compile("^\\| `([^`]+)` \\| (.+?) \\|( \\W*Synthetic)?", Pattern.MULTILINE);

    /** Returns the examples in the README's order. */
    public static List<Example> all() throws IOException {
        return README_ROW
                .matcher(new String(packed("README.md"), StandardCharsets.UTF_8))
                .results()
                .map(row -> new Example(
                        row.group(1),
                        row.group(2).replaceAll("[`*]", "") + (row.group(3) == null ? "" : " (synthetic)")))
                .toList();
    }

    /**
     * Returns an example's data, named by its path in the checkout and in the archive.
     *
     * @throws InvalidInputException if the README lists no such file
     */
    public static Upload load(String name) throws IOException {
        for (Example example : all()) {
            if (example.name().equals(name)) {
                return new Upload("examples/data/" + example.name(), packed(example.name()));
            }
        }
        throw new InvalidInputException("There is no example \"" + name + "\".");
    }

    private static byte[] packed(String name) throws IOException {
        try (InputStream in = Example.class.getResourceAsStream("/org/outlast/web/examples/" + name)) {
            if (in == null) {
                throw new IOException("The build did not pack examples/data/" + name);
            }
            return in.readAllBytes();
        }
    }
}
