package org.outlast.app;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outlast.core.plugin.Parameter;

/**
 * A command: what it takes and what it does.
 *
 * @param purpose one line for the list of commands
 * @param takesFile whether it takes the data file
 * @param sections its options, under headings; one name may stand under several
 * @param notes paragraphs for its help
 * @param example the arguments of an example that runs
 */
record Command(
        String name,
        String purpose,
        boolean takesFile,
        List<Section> sections,
        List<String> notes,
        String example,
        Action action) {
    /** Options under one heading of the help. */
    record Section(String heading, List<Parameter<?>> parameters) {}

    /** What a command does with its file, which is empty if it takes none, and its options. Returns the exit code. */
    @FunctionalInterface
    interface Action {
        int run(Optional<String> file, Map<String, List<String>> options);
    }

    /** Returns each option once, as first declared. */
    Collection<Parameter<?>> parameters() {
        Map<String, Parameter<?>> byName = new LinkedHashMap<>();
        for (Section section : sections) {
            section.parameters().forEach(parameter -> byName.putIfAbsent(parameter.name(), parameter));
        }
        return byName.values();
    }
}
