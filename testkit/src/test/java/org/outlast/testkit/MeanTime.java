package org.outlast.testkit;

import java.util.stream.IntStream;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Field;
import org.outlast.core.report.Report;

/** A sound method, which the faulty ones alter. */
public class MeanTime implements InferenceMethod {
    @Override
    public String id() {
        return "mean-time";
    }

    @Override
    public String question() {
        return "What is the mean time?";
    }

    @Override
    public Report run(Dataset data, Options options, RunContext context) {
        double mean = IntStream.range(0, data.rows())
                .mapToDouble(row -> data.time(row) / data.units() * data.count(row))
                .sum();
        return Report.builder(summary(data))
                .value(Field.number("mean", "Mean"), mean)
                .build();
    }

    String summary(Dataset data) {
        return "Done.";
    }
}
