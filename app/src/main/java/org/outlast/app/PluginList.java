package org.outlast.app;

import java.util.List;
import java.util.function.Function;
import org.outlast.core.io.DatasetReader;
import org.outlast.core.io.ReportWriter;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Plugin;
import org.outlast.spi.Plugins;

/** The text of {@code outlast list}. */
final class PluginList {
    private PluginList() {}

    static String of(Plugins plugins) {
        StringBuilder text = new StringBuilder();
        text.append(section("Methods", plugins.methods(), InferenceMethod::question));
        text.append('\n').append(section("Readers", plugins.readers(), DatasetReader::description));
        text.append('\n').append(section("Writers", plugins.writers(), ReportWriter::description));
        if (!plugins.problems().isEmpty()) {
            text.append("\nDisabled:\n");
            plugins.problems()
                    .forEach(problem -> text.append(entry(problem.plugin(), problem.reason(), problem.origin())));
        }
        return text.toString();
    }

    private static <T extends Plugin> String section(String heading, List<T> plugins, Function<T, String> purpose) {
        StringBuilder text = new StringBuilder(heading + (plugins.isEmpty() ? ": none\n" : ":\n"));
        plugins.forEach(plugin -> text.append(entry(plugin.id(), purpose.apply(plugin), Plugins.origin(plugin))));
        return text.toString();
    }

    private static String entry(String id, String purpose, String origin) {
        return Help.entry(id, purpose) + Help.line(origin);
    }
}
