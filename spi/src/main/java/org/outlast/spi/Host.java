package org.outlast.spi;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.Outlast;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.io.Answer;
import org.outlast.core.io.DatasetReader;
import org.outlast.core.io.Input;
import org.outlast.core.io.Reading;
import org.outlast.core.io.ReportWriter;
import org.outlast.core.io.Results;
import org.outlast.core.io.Source;
import org.outlast.core.io.Stratum;
import org.outlast.core.io.TablePreview;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.plugin.Plugin;
import org.outlast.core.report.Phrases;
import org.slf4j.LoggerFactory;

/** Runs plugins: reads an input, analyses it and writes the results. What a plugin throws is pinned on that plugin. */
public final class Host {
    private Host() {}

    /**
     * Returns the reader that fits an input best. One that throws is logged and passed over.
     *
     * @throws InvalidInputException if none fits, or several fit equally
     */
    public static DatasetReader chooseReader(List<DatasetReader> readers, Source source) {
        DatasetReader.Fit best = DatasetReader.Fit.FALLBACK;
        List<DatasetReader> fitting = new ArrayList<>();
        for (DatasetReader reader : readers) {
            DatasetReader.Fit fit = fit(reader, source);
            if (fit.compareTo(best) > 0) {
                best = fit;
                fitting.clear();
            }
            if (fit == best) {
                fitting.add(reader);
            }
        }
        if (fitting.isEmpty()) {
            throw new InvalidInputException("No installed reader knows the format of " + source.name() + ".");
        }
        if (fitting.size() > 1) {
            throw new InvalidInputException(
                    Phrases.list(fitting.stream().map(Plugin::id).toList()) + " can each read " + source.name()
                            + ". Choose one with --reader.");
        }
        return fitting.get(0);
    }

    private static DatasetReader.Fit fit(DatasetReader reader, Source source) {
        try {
            return guarded(reader, () -> reader.fit(source));
        } catch (IOException e) {
            throw InputFile.unreadable(source.name(), e);
        } catch (PluginFailureException e) {
            LoggerFactory.getLogger(Host.class).warn("{}", e.getMessage());
            return DatasetReader.Fit.NO;
        }
    }

    /**
     * Reads an input.
     *
     * @throws InvalidInputException if the input or an option is bad, or the heap is too small
     * @throws PluginFailureException if the reader has a defect
     */
    public static Input read(DatasetReader reader, InputFile file, Arguments arguments, RunContext context) {
        try {
            file.startHashing();
            Reading reading = guarded(reader, () -> reader.read(file, arguments.bind(reader), context));
            return new Input(
                    file.name(), file.sha256(), reading.withNotices(arguments.notesOnYielding(List.of(reader))));
        } catch (IOException e) {
            throw InputFile.unreadable(file.name(), e);
        }
    }

    /**
     * Returns the first rows of an input as its reader sees them, even if it would refuse to read it.
     *
     * @throws InvalidInputException if the input or an option is bad, or the heap is too small
     * @throws PluginFailureException if the reader has a defect
     */
    public static TablePreview preview(DatasetReader reader, InputFile file, Arguments arguments, RunContext context) {
        try {
            return guarded(reader, () -> reader.preview(file, arguments.bind(reader), context));
        } catch (IOException e) {
            throw InputFile.unreadable(file.name(), e);
        }
    }

    /**
     * Runs each method on each stratum of an input, in parallel, and weighs their findings into answers. A method or
     * stratum that gives no report is listed in {@link Results#skipped()} and stops no other.
     *
     * <p>With more than 500 strata, the larger tables and the charts are not kept, but computed again when they are read. So
     * keep the plugins open until the results are written.
     *
     * @param input null for methods that need no data
     * @throws InvalidInputException before any work, if a method does not allow the value of an option
     * @throws CancellationException if the context's thread is interrupted
     */
    public static Results run(
            List<InferenceMethod> methods, @Nullable Input input, Arguments arguments, RunContext context) {
        return run(methods, methods, input, arguments.orAmong(methods), context);
    }

    /**
     * Runs methods as {@link #run(List, Input, Arguments, RunContext)} does. Where one cannot take the shape of the data,
     * the reason names the installed methods that can.
     */
    public static Results run(
            Plugins installed,
            List<InferenceMethod> methods,
            @Nullable Input input,
            Arguments arguments,
            RunContext context) {
        return run(installed.methods(), methods, input, arguments.orAmong(methods), context);
    }

    private static Results run(
            List<InferenceMethod> installed,
            List<InferenceMethod> methods,
            @Nullable Input input,
            Arguments arguments,
            RunContext context) {
        ShapeRefusals shapes = new ShapeRefusals(installed);
        List<MethodRunner> runs = methods.stream()
                .map(method -> new MethodRunner(method, arguments.bind(method), shapes))
                .toList();
        List<Stratum> strata = input == null
                ? List.of(new Stratum(null, Dataset.empty()))
                : input.reading().strata();
        List<Results.Analysis> analyses = new ArrayList<>();
        List<Results.Comparison> comparisons = new ArrayList<>();
        List<Results.Skipped> skipped = new ArrayList<>();
        List<List<StratumOutcome>> outcomes = MethodScheduler.run(runs, strata, context);
        for (int i = 0; i < runs.size(); i++) {
            MethodRunner run = runs.get(i);
            List<StratumOutcome> attempts = outcomes.get(i);
            for (StratumOutcome attempt : attempts) {
                attempt.analysis().ifPresent(analyses::add);
                attempt.skipped().ifPresent(skipped::add);
            }
            if (input != null && input.reading().isStratified()) {
                StrataTable.of(attempts).ifPresent(table -> comparisons.add(new Results.Comparison(run.id(), table)));
            }
        }
        List<Answer> answers = Answers.of(analyses);
        Input noted = input == null ? null : new OptionNotices(input, analyses, answers, arguments).notedInput(methods);
        return new Results(Outlast.version(), "", noted, analyses, comparisons, skipped, answers);
    }

    /**
     * Writes results to a stream, and leaves it open.
     *
     * @throws InvalidInputException if an option does not fit the results, or the heap is too small
     * @throws PluginFailureException if the writer has a defect
     */
    public static void write(ReportWriter writer, Results results, Arguments arguments, OutputStream out)
            throws IOException {
        guarded(writer, () -> {
            try {
                writer.write(results, arguments.bind(writer), out);
            } catch (NotApplicableException e) {
                // Dataset.time throws this for a writer that knows only plain data.
                throw new InvalidInputException(
                        "The format " + writer.id() + " cannot show these data. " + e.getMessage(), e);
            }
            out.flush();
            return results;
        });
    }

    /**
     * Runs an added command.
     *
     * @throws InvalidInputException if an option is bad or missing
     * @throws PluginFailureException if the command has a defect
     */
    public static void execute(HostCommand command, Arguments arguments, HostCommand.Environment environment)
            throws IOException {
        Options options = arguments.bind(command);
        command.parameters().stream().filter(Parameter::isRequired).forEach(options::get);
        guarded(command, () -> {
            command.run(options, environment);
            environment.out().flush();
            return command;
        });
    }

    /** Returns the command line of these words, quoted for a POSIX shell, for {@link Results#withCommand}. */
    public static String commandLine(List<String> words) {
        StringBuilder line = new StringBuilder("outlast");
        for (String word : words) {
            line.append(' ').append(word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'");
        }
        return line.toString();
    }

    private static <T> T guarded(Plugin plugin, Callable<T> work) throws IOException {
        try {
            return Objects.requireNonNull(PluginClassLoader.call(plugin, work), "the plugin's result");
        } catch (InvalidInputException | PluginFailureException | CancellationException | IOException e) {
            throw e;
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        } catch (OutOfMemoryError e) {
            throw new InvalidInputException(FailureMessages.shortOfHeap(), e);
        } catch (Exception | Error e) {
            throw new PluginFailureException(plugin, e);
        }
    }
}
