package org.outlast.web.work;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the page asks for. Options are by name, with a text for each time that one is given.
 *
 * @param command {@link Installation#RUN_ALL}, or a method's id
 * @param upload the data; null for a method that needs none
 * @param readingOptions the reader's options by their declared names, and {@code reader} to choose it
 * @param methodOptions the methods' options, named as on the command line
 */
public record JobRequest(
        String command,
        @Nullable Upload upload,
        Map<String, List<String>> readingOptions,
        Map<String, List<String>> methodOptions) {
    /** The option of the host that chooses a reader. */
    public static final String READER = "reader";
}
