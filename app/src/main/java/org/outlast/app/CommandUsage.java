package org.outlast.app;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outlast.core.plugin.Parameter;

/**
 * What a command takes, from which its help, its parsing and its completion come.
 *
 * @param purpose one line for the list of commands
 * @param takesFile whether it takes the data file
 * @param sections its options, under headings; one name may stand under several
 * @param notes paragraphs for its help
 * @param example the arguments of an example that runs
 */
record CommandUsage(String purpose, boolean takesFile, List<Section> sections, List<String> notes, String example) {
    /** Options under one heading of the help. */
    record Section(String heading, List<Option> options) {
        static Section of(String heading, List<Parameter<?>> parameters) {
            return new Section(heading, parameters.stream().map(Option::of).toList());
        }
    }

    /** A parameter under the name that reaches it in this command, which is its own unless a user's plugin has that. */
    record Option(String name, Parameter<?> parameter) {
        static Option of(Parameter<?> parameter) {
            return new Option(parameter.name(), parameter);
        }

        String flag() {
            return "--" + name;
        }
    }

    /** Returns each option once, as first declared. */
    Collection<Option> options() {
        Map<String, Option> byName = new LinkedHashMap<>();
        for (Section section : sections) {
            section.options().forEach(option -> byName.putIfAbsent(option.name(), option));
        }
        return byName.values();
    }
}
