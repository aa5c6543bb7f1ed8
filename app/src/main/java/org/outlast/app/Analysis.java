package org.outlast.app;

import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outlast.core.RunContext;
import org.outlast.core.io.DatasetReader;
import org.outlast.core.io.Input;
import org.outlast.core.io.ReportWriter;
import org.outlast.core.io.Results;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.plugin.Plugin;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.spi.Arguments;
import org.outlast.spi.Host;
import org.outlast.spi.InputFile;
import org.outlast.spi.Plugins;

/** Carries data from the file through the methods to the output. With no methods, that is {@code inspect}. */
final class Analysis {
    private static final int MOST_MESSAGES = 20;

    private final Plugins plugins;
    private final Console console;
    private final Invocation invocation;

    @Inject
    Analysis(Plugins plugins, Console console, Invocation invocation) {
        this.plugins = plugins;
        this.console = console;
        this.invocation = invocation;
    }

    /** Runs those of the methods that apply. */
    int runAll(List<InferenceMethod> methods, Optional<String> file, Map<String, List<String>> given) {
        if (methods.isEmpty()) {
            console.error("No method is installed. outlast list shows the plugins found.");
            return Exit.NOT_APPLICABLE;
        }
        return run(methods, file, given, List.of());
    }

    /** Runs methods that were asked for by name, so that an option which they require and lack is bad usage. */
    int run(List<InferenceMethod> methods, Optional<String> file, Map<String, List<String>> given) {
        return run(
                methods,
                file,
                given,
                methods.stream()
                        .flatMap(method -> method.parameters().stream())
                        .filter(Parameter::isRequired)
                        .toList());
    }

    private int run(
            List<InferenceMethod> methods,
            Optional<String> file,
            Map<String, List<String>> given,
            List<Parameter<?>> required) {
        Map<String, List<String>> forPlugins = new LinkedHashMap<>(given);
        Optional<String> readerId = take(forPlugins, AppOptions.READER);
        Destination destination = Destination.of(take(forPlugins, AppOptions.OUTPUT), file, console);
        ReportWriter writer = destination.writer(plugins, take(forPlugins, AppOptions.FORMAT));
        Arguments arguments = Arguments.of(forPlugins);
        List<Plugin> inUse = new ArrayList<>(methods);
        inUse.add(writer);
        inUse.forEach(arguments::bind); // A bad value is refused before a long read, not after it.
        required.stream()
                .filter(parameter -> !given.containsKey(parameter.name()))
                .forEach(Options.none()::get);

        Results results;
        try (ProgressBar bar = ProgressBar.on(console)) {
            RunContext context = RunContext.create().withListener(bar);
            Input input = file.map(name -> read(name, readerId, arguments, inUse, context))
                    .orElse(null);
            if (input == null) {
                arguments.requireDeclaredBy(inUse);
            }
            results = Host.run(plugins, methods, input, arguments, context)
                    .withCommand(invocation.commandLine());
            Logging.debug(
                    "{} reports, {} skipped",
                    results.analyses().size(),
                    results.skipped().size());
        }
        boolean answered = methods.isEmpty() || !results.analyses().isEmpty();
        if (answered) {
            // On standard output a bar would be drawn among the results.
            try (ProgressBar bar = destination.isFile() ? ProgressBar.on(console) : new ProgressBar(console.err())) {
                bar.progress("Writing", 0);
                destination.write(out -> Host.write(writer, results, arguments, out));
            }
        }
        explain(results, answered && writer.carriesNotices());
        return Exit.of(results);
    }

    private static Optional<String> take(Map<String, List<String>> given, Parameter<String> option) {
        return Optional.ofNullable(given.remove(option.name())).map(option::parse);
    }

    private Input read(
            String name, Optional<String> readerId, Arguments arguments, List<Plugin> inUse, RunContext context) {
        try (InputFile file =
                name.equals("-") ? InputFile.of("standard input", console.in()) : InputFile.of(Invocation.path(name))) {
            DatasetReader reader =
                    readerId.map(plugins::reader).orElseGet(() -> Host.chooseReader(plugins.readers(), file));
            arguments.requireDeclaredBy(
                    Stream.concat(Stream.of(reader), inUse.stream()).toList());
            Logging.debug("Reading {} with {} from {}", file.name(), reader.id(), Plugins.origin(reader));
            Input input = Host.read(reader, file, arguments, context);
            Logging.debug("Read {}", input.reading().description());
            return input;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Says on stderr what went wrong and, if the output had no room for them, the notices and reasons as well. */
    private void explain(Results results, boolean noticesWritten) {
        Set<String> messages = new LinkedHashSet<>();
        Input input = results.input();
        if (!noticesWritten && input != null) {
            console.error("read " + input.reading().description());
            input.reading().notices().forEach(notice -> console.error(words(notice, "")));
        }
        for (Results.Skipped skipped : results.skipped()) {
            boolean applies = skipped.cause() != Results.Cause.NOT_APPLICABLE;
            if (applies || !noticesWritten) {
                messages.add(where(skipped.method(), skipped.stratum())
                        + (applies ? ": " : " does not apply. ")
                        + skipped.reason());
            }
        }
        for (Notice.Level level :
                noticesWritten ? List.<Notice.Level>of() : List.of(Notice.Level.WARNING, Notice.Level.NOTE)) {
            for (Results.Analysis analysis : results.analyses()) {
                analysis.report().notices().stream()
                        .filter(notice -> notice.level() == level)
                        .forEach(notice ->
                                messages.add(words(notice, where(analysis.method(), analysis.stratum()) + ": ")));
            }
        }
        messages.stream().limit(MOST_MESSAGES).forEach(console::error);
        if (messages.size() > MOST_MESSAGES) {
            console.error("and " + Phrases.count(messages.size() - MOST_MESSAGES) + " more like these.");
        }
    }

    private static String words(Notice notice, String where) {
        return (notice.level() == Notice.Level.WARNING ? "warning: " : "note: ") + where + notice.message();
    }

    private static String where(String method, @Nullable String stratum) {
        return stratum == null ? method : method + " (stratum " + stratum + ")";
    }
}
