package org.outlast.app;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.outlast.core.io.DatasetReader;
import org.outlast.core.io.ReportWriter;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Plugin;
import org.outlast.spi.HostCommand;
import org.outlast.spi.Plugins;

/** {@code outlast list}: the plugins, with their jars. */
final class ListCommand implements Command {
    private final Plugins plugins;
    private final StandardStreams streams;

    @Inject
    ListCommand(Plugins plugins, StandardStreams streams) {
        this.plugins = plugins;
        this.streams = streams;
    }

    @Override
    public String name() {
        return "list";
    }

    @Override
    public CommandUsage usage() {
        return new CommandUsage(
                "List the plugins found, with their jars.", false, List.of(AppOptions.GENERAL), List.of(), "");
    }

    @Override
    public int run(Optional<String> file, Map<String, List<String>> options) {
        StringBuilder text = new StringBuilder();
        text.append(section("Methods", plugins.methods(), InferenceMethod::question));
        text.append('\n').append(section("Readers", plugins.readers(), DatasetReader::description));
        text.append('\n').append(section("Writers", plugins.writers(), ReportWriter::description));
        if (!plugins.commands().isEmpty()) {
            text.append('\n').append(section("Commands", plugins.commands(), HostCommand::description));
        }
        if (!plugins.problems().isEmpty()) {
            text.append("\nDisabled:\n");
            plugins.problems()
                    .forEach(problem -> text.append(entry(problem.plugin(), problem.reason(), problem.origin())));
        }
        streams.print(text.toString());
        return ExitCodes.DONE;
    }

    private static <T extends Plugin> String section(String heading, List<T> plugins, Function<T, String> purpose) {
        StringBuilder text = new StringBuilder(heading + (plugins.isEmpty() ? ": none\n" : ":\n"));
        plugins.forEach(plugin -> text.append(entry(plugin.id(), purpose.apply(plugin), Plugins.origin(plugin))));
        return text.toString();
    }

    private static String entry(String id, String purpose, String origin) {
        return HelpPages.entry(id, purpose) + HelpPages.line(origin);
    }
}
