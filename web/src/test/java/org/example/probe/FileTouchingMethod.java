package org.example.probe;

import java.util.List;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.GroupPair;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.report.Report;

/** A third party's method with options that could carry a path, and one that is named like a reader's. */
public final class FileTouchingMethod implements InferenceMethod {
    private static final List<Parameter<?>> PARAMETERS = List.of(
            SeenTexts.watching(Parameter.text("prior", "The prior.").withPlaceholder("FILE")),
            SeenTexts.watching(Parameter.text("trace", "Where to write each step.")),
            SeenTexts.watching(Parameter.text("tag", "A tag for the wear-out profile.")),
            SeenTexts.watching(Parameter.texts("tags", "Some tags.")),
            Parameter.number("limit", "The longest time in the file that counts."),
            Parameter.text("left", "Who sits on the left."),
            GroupPair.X);

    @Override
    public String id() {
        return "touching";
    }

    @Override
    public String question() {
        return "What was given?";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return PARAMETERS;
    }

    @Override
    public Report run(Dataset data, Options options, RunContext context) {
        return Report.builder("Given " + options.inForce(PARAMETERS) + ".").build();
    }
}
