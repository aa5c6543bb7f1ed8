package org.outlast.nonparametric.plugin;

import java.util.List;
import java.util.Optional;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Sample;
import org.outlast.core.plugin.GroupPair;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.plugin.StepLimit;
import org.outlast.core.report.Report;
import org.outlast.nonparametric.SequentialResult;
import org.outlast.nonparametric.SequentialTest;

/** The plugin {@code sequential-test}. */
public final class SequentialTestMethod implements InferenceMethod {
    private static final Parameter<Double> STOP_TIME = Parameter.number(
                    "stop-time",
                    "Read the test as it stood at this time: a failure at it is seen, and later units still run.")
            .withPlaceholder("TIME")
            .requiring(time -> time >= 0, "zero or more");

    /** For ServiceLoader. */
    public SequentialTestMethod() {}

    @Override
    public String id() {
        return "sequential-test";
    }

    @Override
    public String question() {
        return "May the test stop now, however often it has been looked at?";
    }

    @Override
    public List<String> sources() {
        return List.of("Ter Schure, Perez-Ortiz, Ly and Grunwald, The safe logrank test");
    }

    @Override
    public String example() {
        return "examples/data/insulating-fluid.csv --stop-time 1.2";
    }

    @Override
    public int displayOrder() {
        return 260;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                GroupPair.X, GroupPair.Y, SharedParameters.ALPHA, STOP_TIME, SharedParameters.SEED, StepLimit.POINTS);
    }

    @Override
    public Optional<String> whyNotApplicable(Dataset data, Options options) {
        return GroupPair.whyNone(data, options);
    }

    @Override
    public Report run(Dataset data, Options options, RunContext context) {
        GroupPair pair = GroupPair.of(data, options);
        Sample x = sample(data, pair.x(), options);
        Sample y = sample(data, pair.y(), options);
        double alpha = options.get(SharedParameters.ALPHA);
        SequentialResult result = SequentialTest.withDefaults()
                .withAlpha(alpha)
                .withSeed(options.get(SharedParameters.SEED))
                .test(x, y, context);
        double now = Math.max(x.time(x.steps() - 1), y.time(y.steps() - 1));
        return new SequentialReport(result, pair, data.timeUnit(), alpha, now)
                .build(StepLimit.of(options), x.censored() + y.censored());
    }

    private static Sample sample(Dataset data, String group, Options options) {
        Sample whole = data.sample(group);
        return options.find(STOP_TIME).map(whole::stoppedAt).orElse(whole);
    }
}
