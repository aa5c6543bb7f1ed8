package org.outlast.npi.precedence.plugin;

import java.util.List;
import java.util.Optional;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.GroupPair;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.plugin.StepLimit;
import org.outlast.core.report.Report;

/** The command {@code npi-precedence}. It is public for {@link java.util.ServiceLoader} alone. */
public final class NpiPrecedenceMethod implements InferenceMethod {
    static final Parameter<Double> STOP_TIME = Parameter.number(
                    "stop-time", "Stop the test at this time: a failure at it is seen, and later units are censored.")
            .withPlaceholder("TIME")
            .requiring(time -> time >= 0, "zero or more");

    static final Parameter<Long> STOP_AFTER = Parameter.integer(
                    "stop-after", "Stop the test at this failure of Y. Failures tied with it are seen.")
            .withPlaceholder("R")
            .requiring(rank -> rank >= 1, "1 or more");

    static final Parameter<List<String>> SUBSET = Parameter.texts(
            "subset", "Groups to set against the rest: do all outlive the rest, and is the longest-lived among them?");

    static final Parameter<List<Double>> AT = Parameter.numbers(
                    "at", "The times for the survival table. By default it has every time in the data.")
            .withPlaceholder("T1,T2")
            .requiring(times -> times.stream().allMatch(time -> time >= 0), "zero or more");

    /** Makes the plugin. */
    public NpiPrecedenceMethod() {}

    @Override
    public String id() {
        return "npi-precedence";
    }

    @Override
    public int displayOrder() {
        return 10;
    }

    @Override
    public String question() {
        return "Which group's next unit will last longer, and could running the test on change that?";
    }

    @Override
    public List<String> sources() {
        return List.of(
                "Coolen-Schrijner, Maturi and Coolen, \"Nonparametric predictive precedence testing for two groups\"");
    }

    @Override
    public String example() {
        return "examples/data/insulating-fluid.csv --stop-time 2";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(GroupPair.X, GroupPair.Y, STOP_TIME, STOP_AFTER, SUBSET, AT, StepLimit.POINTS);
    }

    @Override
    public Optional<String> whyNotApplicable(Dataset data, Options options) {
        return PrecedenceRequest.wantsPair(data, options) ? GroupPair.whyNone(data, options) : Optional.empty();
    }

    @Override
    public Report run(Dataset data, Options options, RunContext context) {
        return PrecedenceReport.of(PrecedenceRequest.of(data, options), context);
    }
}
