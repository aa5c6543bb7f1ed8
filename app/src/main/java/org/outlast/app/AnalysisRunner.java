package org.outlast.app;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outlast.core.RunContext;
import org.outlast.core.io.Input;
import org.outlast.core.io.ReportWriter;
import org.outlast.core.io.Results;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.plugin.Plugin;
import org.outlast.spi.Arguments;
import org.outlast.spi.Host;
import org.outlast.spi.Plugins;

/** Carries data from the file through the methods to the output. */
final class AnalysisRunner {
    private static final VerboseLog LOG = new VerboseLog(AnalysisRunner.class);

    private final Plugins plugins;
    private final InputLoader inputs;
    private final NoticePrinter notices;
    private final StandardStreams streams;
    private final Invocation invocation;

    @Inject
    AnalysisRunner(
            Plugins plugins,
            InputLoader inputs,
            NoticePrinter notices,
            StandardStreams streams,
            Invocation invocation) {
        this.plugins = plugins;
        this.inputs = inputs;
        this.notices = notices;
        this.streams = streams;
        this.invocation = invocation;
    }

    /** Runs those of the methods that apply, and returns the exit code. */
    int run(List<InferenceMethod> methods, Optional<String> file, Map<String, List<String>> given) {
        Map<String, List<String>> forPlugins = new LinkedHashMap<>(given);
        Optional<String> readerId = take(forPlugins, AppOptions.READER);
        OutputDestination destination = OutputDestination.of(take(forPlugins, AppOptions.OUTPUT), file, streams);
        ReportWriter writer = destination.writer(plugins, take(forPlugins, AppOptions.FORMAT));
        List<Plugin> inUse = new ArrayList<>(methods);
        inUse.add(writer);

        Arguments arguments;
        Results results;
        try (ProgressBar bar = ProgressBar.on(streams)) {
            RunContext context = RunContext.create().withListener(bar);
            Input input = null;
            if (file.isEmpty()) {
                arguments = checked(forPlugins, inUse);
            } else {
                try (InputLoader.Opened opened = inputs.open(file.get(), readerId)) {
                    inUse.add(0, opened.reader());
                    arguments = checked(forPlugins, inUse);
                    if (!methods.isEmpty() && !writer.showsHash()) {
                        opened.file().skipHash();
                    }
                    input = opened.read(arguments, context);
                }
            }
            results = Host.run(plugins, methods, input, arguments, context).withCommand(invocation.commandLine());
        }
        LOG.debug(
                "{} reports, {} skipped",
                results.analyses().size(),
                results.skipped().size());
        boolean answered = methods.isEmpty() || !results.analyses().isEmpty();
        if (answered) {
            write(writer, results, arguments, destination);
        }
        notices.print(results, answered && writer.carriesNotices());
        return ExitCodes.of(results);
    }

    /** Refuses a bad value before a long read, and not after it. */
    private Arguments checked(Map<String, List<String>> given, List<Plugin> inUse) {
        Arguments arguments = Arguments.of(given).among(plugins, inUse);
        inUse.forEach(arguments::bind);
        arguments.requireDeclaredBy(inUse);
        return arguments;
    }

    private void write(ReportWriter writer, Results results, Arguments arguments, OutputDestination destination) {
        // On standard output a bar would be drawn among the results.
        try (ProgressBar bar = destination.isFile() ? ProgressBar.on(streams) : new ProgressBar(streams.err())) {
            bar.progress("Writing", 0);
            destination.write(out -> Host.write(writer, results, arguments, out));
        }
    }

    private static Optional<String> take(Map<String, List<String>> given, Parameter<String> option) {
        return Optional.ofNullable(given.remove(option.name())).map(option::parse);
    }
}
