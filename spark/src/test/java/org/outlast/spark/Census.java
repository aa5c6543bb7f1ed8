package org.outlast.spark;

import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Report;

/** A method that is not Outlast's own. */
public final class Census implements InferenceMethod {
    @Override
    public String id() {
        return "census";
    }

    @Override
    public String question() {
        return "How many units are there?";
    }

    @Override
    public Report run(Dataset data, Options options, RunContext context) {
        return Report.builder(data.units() + " units").build();
    }
}
