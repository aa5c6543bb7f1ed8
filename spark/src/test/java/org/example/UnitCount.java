package org.example;

import java.util.List;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.report.Report;

/** A method that is not Outlast's own, with an option named like one of the column options. */
public final class UnitCount implements InferenceMethod {
    private static final Parameter<String> LEFT = Parameter.text("left", "What to write left of the count.");

    @Override
    public String id() {
        return "unit-count";
    }

    @Override
    public String question() {
        return "How many units are there?";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(LEFT);
    }

    @Override
    public Report run(Dataset data, Options options, RunContext context) {
        return Report.builder(options.get(LEFT) + " " + data.units() + " units").build();
    }
}
