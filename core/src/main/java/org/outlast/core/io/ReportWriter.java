package org.outlast.core.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.outlast.core.InvalidInputException;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Plugin;

/**
 * Writes results in one format. Its id is the value of {@code --format}. Any text in the results may be a user's own, so
 * a writer keeps it from being taken as markup, a formula or a control code.
 */
public interface ReportWriter extends Plugin {
    /** Returns what it writes, in one short line. */
    String description();

    /** Returns the file extensions, in lower case and without the dot, that choose it for {@code --output}. */
    default List<String> extensions() {
        return List.of(id());
    }

    /** Says whether its format has room for notices and skipped methods. If not, the host shows them itself. */
    default boolean carriesNotices() {
        return true;
    }

    /**
     * Says whether it shows {@link Input#sha256()} beside the methods' reports. If not, a host that runs methods may save
     * the time and leave the hash empty.
     */
    default boolean showsHash() {
        return true;
    }

    /**
     * Writes the results and flushes, but does not close, the stream. Text is UTF-8.
     *
     * @throws InvalidInputException before anything is written, if the options do not fit the results
     */
    void write(Results results, Options options, OutputStream out) throws IOException;
}
