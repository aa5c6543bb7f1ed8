package org.outlast.app;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the first word of a command line names. */
interface Command {
    String name();

    /** Returns what it takes. Only the command in use is asked, but for help and completion. */
    CommandUsage usage();

    /**
     * Does the work, and returns the exit code.
     *
     * @param file the data file; empty if it takes none
     * @param options what was typed for each option, by its name
     */
    int run(Optional<String> file, Map<String, List<String>> options);
}
