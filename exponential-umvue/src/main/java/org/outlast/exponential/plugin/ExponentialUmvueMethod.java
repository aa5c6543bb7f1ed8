package org.outlast.exponential.plugin;

import java.util.List;
import java.util.Optional;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.GroupPair;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.report.Report;
import org.outlast.exponential.Comparison;
import org.outlast.exponential.ExponentialUmvue;

/** The method {@code exponential-umvue}. It is public for ServiceLoader alone. */
public final class ExponentialUmvueMethod implements InferenceMethod {
    private static final Parameter<Double> CONFIDENCE = Parameter.number(
                    "confidence", "The confidence of the interval.")
            .requiring(level -> level > 0 && level < 1, "between 0 and 1")
            .withDefault(0.95);

    /** Makes the method. */
    public ExponentialUmvueMethod() {}

    @Override
    public String id() {
        return "exponential-umvue";
    }

    @Override
    public int displayOrder() {
        return 40;
    }

    @Override
    public String question() {
        return "If failure rates are constant, how likely is a unit of one group to outlast one of the other?";
    }

    @Override
    public List<String> sources() {
        return List.of("Bartoszewicz, Estimation of P{Y < X} in the exponential case");
    }

    @Override
    public String example() {
        return "examples/data/insulating-fluid.csv --confidence 0.9";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                GroupPair.X,
                GroupPair.Y,
                GroupOptions.PLAN,
                GroupOptions.X.plan(),
                GroupOptions.Y.plan(),
                GroupOptions.X.units(),
                GroupOptions.Y.units(),
                GroupOptions.X.stop(),
                GroupOptions.Y.stop(),
                GroupOptions.STOP_TIME,
                CONFIDENCE);
    }

    @Override
    public Optional<String> whyNotApplicable(Dataset data, Options options) {
        return GroupPair.whyNone(data, options);
    }

    @Override
    public Report run(Dataset data, Options options, RunContext context) {
        GroupPair pair = GroupPair.of(data, options);
        context.progress("Reading the tests", 0, 2);
        TestedGroup x = GroupOptions.X.read(data, pair.x(), options);
        context.progress("Reading the tests", 1, 2);
        TestedGroup y = GroupOptions.Y.read(data, pair.y(), options);
        context.progress("Reading the tests", 2, 2);
        // The paper defines an estimate without failures, but it says nothing of the units: give it only on request.
        if (x.test().failures() + y.test().failures() == 0 && !(x.planStated() && y.planStated())) {
            throw new NotApplicableException("No unit of " + x.name() + " or " + y.name()
                    + " failed, so their failure rates cannot be compared.");
        }
        double confidence = options.get(CONFIDENCE);
        Comparison result =
                ExponentialUmvue.withDefaults().withConfidence(confidence).compare(x.test(), y.test());
        return new ComparisonReport(x, y, result, confidence, data.timeUnit())
                .build(data.groups().size() == 2);
    }
}
