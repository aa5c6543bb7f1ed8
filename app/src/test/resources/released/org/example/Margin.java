package org.example;

import java.util.List;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.report.Field;
import org.outlast.core.report.Report;

/** A method whose options have names that Outlast uses for other things. */
public final class Margin implements InferenceMethod {
    private enum Shape {
        ROUND,
        SQUARE
    }

    private static final Parameter<Double> LEFT = Parameter.number("left", "Its left margin.").withDefault(0.0);

    @Override
    public String id() {
        return "margin";
    }

    @Override
    public String question() {
        return "How near is the first time to the margin?";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                LEFT,
                Parameter.numbers("right", "Its right margins."),
                Parameter.flag("entry", "Its entry."),
                Parameter.integer("unit", "Its unit."),
                Parameter.number("warranty", "Its warranty."),
                Parameter.text("details", "Its details."),
                Parameter.text("horizon", "Its horizon."),
                Parameter.choice("shape", "Its shape.", Shape.class),
                Parameter.number("end", "Its end."),
                Parameter.number("alpha", "Its level."));
    }

    @Override
    public Report run(Dataset data, Options options, RunContext context) {
        return Report.builder("The margin is known.")
                .value(Field.time("margin", "Margin"), data.time(0) - options.get(LEFT))
                .build();
    }
}
