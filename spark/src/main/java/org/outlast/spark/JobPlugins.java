package org.outlast.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.io.Input;
import org.outlast.core.io.ReportWriter;
import org.outlast.core.io.Results;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.plugin.Plugin;
import org.outlast.formats.columns.Columns;
import org.outlast.spi.Arguments;
import org.outlast.spi.Host;
import org.outlast.spi.Plugins;
import org.slf4j.LoggerFactory;

/** The plugins of a job with their options, resolved alike on the driver and on each executor. */
final class JobPlugins {
    /** Stands for the reader, so that the column options are bound as a reader's would be. */
    static final Plugin COLUMNS = new Plugin() {
        @Override
        public String id() {
            return "spark";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return Columns.parameters();
        }
    };

    private final Plugins installed = Plugins.load(); // Without plugin folders there is nothing to close.
    private final String method;
    private final List<InferenceMethod> methods;
    private final List<Plugin> inUse = new ArrayList<>(List.of(COLUMNS));
    private final Arguments arguments;

    JobPlugins(String method, String[] options) {
        this.method = method;
        methods = method.equals("run")
                ? installed.methods().stream()
                        .filter(InferenceMethod::needsData)
                        .toList()
                : List.of(installed.method(method));
        inUse.addAll(methods);
        arguments = Arguments.parse(options).among(installed, inUse);
    }

    /** Refuses bad usage, before any work is sent out. */
    void check() {
        Stream.concat(installed.problems().stream(), installed.notices().stream())
                .forEach(message -> LoggerFactory.getLogger(OutlastSpark.class).warn("{}", message));
        if (methods.isEmpty() || !methods.get(0).needsData()) {
            throw new InvalidInputException(
                    method + " analyses no data here, so there is nothing to run for each stratum.");
        }
        arguments.requireDeclaredBy(inUse);
        methods.forEach(arguments::bind);
    }

    /** Refuses to go on with other methods than the driver has, since a result would lack some without a word. */
    void requireMethods(List<String> onDriver) {
        if (!methodIds().equals(onDriver)) {
            throw new InvalidInputException("The driver has the methods " + onDriver + ", but an executor has "
                    + methodIds() + ". Send each plugin's jar with --jars, or with addArtifact under Spark Connect.");
        }
    }

    List<String> methodIds() {
        return methods.stream().map(InferenceMethod::id).toList();
    }

    Options columnOptions() {
        return arguments.bind(COLUMNS);
    }

    List<InferenceMethod> methods() {
        return methods;
    }

    ReportWriter json() {
        return installed.writer("json");
    }

    Results run(Input input, RunContext context) {
        return Host.run(installed, methods, input, arguments, context);
    }
}
