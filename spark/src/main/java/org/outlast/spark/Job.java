package org.outlast.spark;

import java.util.List;
import java.util.stream.Stream;
import org.outlast.core.InvalidInputException;
import org.outlast.core.io.ReportWriter;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.plugin.Plugin;
import org.outlast.formats.columns.Columns;
import org.outlast.spi.Arguments;
import org.outlast.spi.Plugins;
import org.slf4j.LoggerFactory;

/** The methods and options of a job, resolved alike on the driver and on each executor. */
final class Job {
    /** Stands for the reader, so that the column options are bound as a reader's would be. */
    private static final Plugin COLUMNS = new Plugin() {
        @Override
        public String id() {
            return "spark";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return Columns.parameters();
        }
    };

    final List<InferenceMethod> methods;
    final Arguments arguments;
    final Options reading;
    final ReportWriter json;

    Job(String method, String[] options) {
        Plugins plugins = Plugins.load(); // Without plugin folders there is nothing to close.
        plugins.problems()
                .forEach(problem -> LoggerFactory.getLogger(OutlastSpark.class).warn("{}", problem));
        methods = method.equals("run")
                ? plugins.methods().stream().filter(InferenceMethod::needsData).toList()
                : List.of(plugins.method(method));
        arguments = Arguments.parse(options);
        reading = arguments.bind(COLUMNS);
        json = plugins.writer("json");
    }

    /** Refuses bad usage before any work is sent out, and returns the column options. */
    static Options check(String method, String[] options) {
        Job job = new Job(method, options);
        if (job.methods.isEmpty() || !job.methods.get(0).needsData()) {
            throw new InvalidInputException(
                    method + " analyses no data here, so there is nothing to run for each stratum.");
        }
        job.arguments.requireDeclaredBy(
                Stream.concat(Stream.of(COLUMNS), job.methods.stream()).toList());
        job.methods.forEach(job.arguments::bind);
        return job.reading;
    }
}
