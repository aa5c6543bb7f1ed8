package org.outlast.web.work;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.io.DatasetReader;
import org.outlast.core.io.Input;
import org.outlast.core.io.Results;
import org.outlast.core.io.TablePreview;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.spi.Arguments;
import org.outlast.spi.Host;
import org.outlast.spi.InputFile;
import org.outlast.spi.PluginFailureException;
import org.outlast.spi.Plugins;
import org.slf4j.LoggerFactory;

/** Carries one request from its upload through its methods, in the steps that the command line takes. */
final class JobRunner {
    private static final int MOST_REASONS = 5;

    private final Installation installation;
    private final Plugins plugins;
    private final JobRequest request;
    private final RunContext context;
    private final List<InferenceMethod> methods;
    private final List<String> leadingWords = new ArrayList<>();
    private CommandOptions options;

    JobRunner(Installation installation, JobRequest request, RunContext context) {
        this.installation = installation;
        this.request = request;
        this.context = context;
        plugins = installation.plugins();
        methods = installation.methodsOf(request.command());
        options = new CommandOptions(plugins, methods, request.methodOptions());
    }

    /**
     * Does the work, and shows the listener the data as soon as they are read or refused.
     *
     * @throws InvalidInputException if there is no result, with the reason
     */
    JobResults run(Consumer<DataView> listener) throws IOException {
        Upload upload = request.upload();
        if (methods.stream().anyMatch(method -> method.needsData() != (upload != null))) {
            throw new InvalidInputException(request.command() + (upload == null ? " needs data." : " takes no data."));
        }
        leadingWords.add(
                request.command().equals(Installation.RUN_ALL)
                        ? Installation.RUN_ALL
                        : methods.get(0).id());
        Input input = upload == null ? null : read(upload, listener);
        for (Path folder : installation.pluginFolders()) {
            leadingWords.addAll(List.of("--plugins", folder.toString()));
        }
        Results results = Host.run(plugins, methods, input, options.arguments(), context);
        if (results.analyses().isEmpty()) {
            throw new InvalidInputException(reasons(results));
        }
        context.progress("Drawing the charts", 0, 1);
        return new JobResults(plugins, results, leadingWords, options);
    }

    private Input read(Upload upload, Consumer<DataView> listener) throws IOException {
        context.progress("Reading", 0, 1);
        leadingWords.add(upload.name());
        DatasetReader reader = null;
        TablePreview preview = TablePreview.none();
        try (InputFile file = upload.open()) {
            Map<String, List<String>> own = new LinkedHashMap<>(request.readingOptions());
            reader = chooseReader(own.remove(JobRequest.READER), file);
            options = options.with(reader, own);
            Arguments arguments = options.argumentsFor(reader);
            preview = preview(reader, file, arguments);
            Input input = Host.read(reader, file, arguments, context);
            listener.accept(new DataView(reader, preview, input.reading(), null));
            return input;
        } catch (InvalidInputException | PluginFailureException e) {
            listener.accept(new DataView(reader, preview, null, e.getMessage()));
            throw e;
        }
    }

    private DatasetReader chooseReader(@Nullable List<String> named, InputFile file) {
        if (named == null) {
            return Host.chooseReader(plugins.readers(), file);
        }
        DatasetReader reader = plugins.reader(String.join(",", named));
        leadingWords.addAll(List.of("--" + JobRequest.READER, reader.id()));
        return reader;
    }

    /** A file that gives no preview is read all the same, and then the reading says what is wrong with it. */
    private TablePreview preview(DatasetReader reader, InputFile file, Arguments arguments) {
        try {
            return Host.preview(reader, file, arguments, context);
        } catch (InvalidInputException | PluginFailureException e) {
            LoggerFactory.getLogger(JobRunner.class).debug("There is no preview", e);
            return TablePreview.none();
        }
    }

    private String reasons(Results results) {
        if (results.skipped().isEmpty()) {
            return "No method is installed.";
        }
        return results.skipped().stream()
                .map(skipped -> (methods.size() > 1 ? skipped.method() + ": " : "") + skipped.reason())
                .distinct()
                .limit(methods.size() > 1 ? methods.size() : MOST_REASONS)
                .collect(Collectors.joining("\n"));
    }
}
