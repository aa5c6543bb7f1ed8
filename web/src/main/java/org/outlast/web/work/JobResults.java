package org.outlast.web.work;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.outlast.core.InvalidInputException;
import org.outlast.core.io.ReportWriter;
import org.outlast.core.io.Results;
import org.outlast.core.plugin.Plugin;
import org.outlast.spi.Host;
import org.outlast.spi.Plugins;

/** What a job found. It gives each format with the command line that prints the very same bytes. Immutable. */
public final class JobResults {
    private final Plugins plugins;
    private final Results results;
    private final List<String> leadingWords;
    private final CommandOptions options;
    private final byte[] report;

    JobResults(Plugins plugins, Results results, List<String> leadingWords, CommandOptions options) throws IOException {
        this.plugins = plugins;
        this.results = results;
        this.leadingWords = List.copyOf(leadingWords);
        this.options = options;
        report = write("html", Map.of());
    }

    /** Returns the HTML writer's page. It is written as part of the job, whose problem any failure then is. */
    public byte[] report() {
        return report.clone();
    }

    /** Returns the results, without a command line. */
    public Results results() {
        return results;
    }

    /**
     * Returns the command line that prints these results in a format.
     *
     * @throws InvalidInputException if there is no such format, or it does not allow these options
     */
    public String commandLine(String format, Map<String, List<String>> formatOptions) {
        ReportWriter writer = plugins.writer(format);
        return commandLine(writer, optionsWith(writer, formatOptions));
    }

    private String commandLine(ReportWriter writer, CommandOptions all) {
        List<String> words = new ArrayList<>(leadingWords);
        words.addAll(all.words());
        words.addAll(List.of("--format", writer.id()));
        return Host.commandLine(words);
    }

    /**
     * Returns the results in a format.
     *
     * @throws InvalidInputException if there is no such format, or the options do not fit it or the results
     */
    public byte[] write(String format, Map<String, List<String>> formatOptions) throws IOException {
        ReportWriter writer = plugins.writer(format);
        CommandOptions all = optionsWith(writer, formatOptions);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Host.write(writer, results.withCommand(commandLine(writer, all)), all.arguments(), out);
        return out.toByteArray();
    }

    /** On a command line, a writer's option that shares its name could change the results, which are already made. */
    private CommandOptions optionsWith(ReportWriter writer, Map<String, List<String>> formatOptions) {
        CommandOptions all = options.with(writer, formatOptions);
        for (Plugin plugin : options.inUse()) {
            if (!inForce(all, plugin).equals(inForce(options, plugin))) {
                throw new InvalidInputException("The format " + writer.id() + " shares the name of an option with "
                        + plugin.id() + ". Use the command line for the two together.");
            }
        }
        return all;
    }

    private static Map<String, Object> inForce(CommandOptions given, Plugin plugin) {
        return given.arguments().bind(plugin).inForce(plugin.parameters());
    }
}
