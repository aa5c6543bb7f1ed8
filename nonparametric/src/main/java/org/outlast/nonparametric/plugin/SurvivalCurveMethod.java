package org.outlast.nonparametric.plugin;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.outlast.core.RunContext;
import org.outlast.core.data.DataShape;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.plugin.StepLimit;
import org.outlast.core.report.Report;
import org.outlast.nonparametric.SurvivalCurve;
import org.outlast.nonparametric.SurvivalEstimator;

/** The plugin {@code survival-curve}. */
public final class SurvivalCurveMethod implements InferenceMethod {
    static final Parameter<List<Double>> AT = Parameter.numbers(
                    "at", "The times for the table of the curve. By default it has every time of failure.")
            .withPlaceholder("T1,T2")
            .requiring(times -> times.stream().allMatch(time -> time >= 0), "zero or more");

    static final Parameter<Double> FROM_AGE = Parameter.number(
                    "from-age",
                    "Give the survival of units that reach this age, and leave out what happened before it.")
            .withPlaceholder("AGE")
            .requiring(age -> age > 0, "above 0");

    /** For ServiceLoader. */
    public SurvivalCurveMethod() {}

    @Override
    public String id() {
        return "survival-curve";
    }

    @Override
    public String question() {
        return "What share survives to each age, with no model assumed?";
    }

    @Override
    public List<String> sources() {
        return List.of(
                "Kaplan and Meier, Nonparametric estimation from incomplete observations",
                "Turnbull, The empirical distribution function with arbitrarily grouped, censored and truncated data");
    }

    @Override
    public String example() {
        return "examples/data/lung-cancer.csv --at 6,12,24";
    }

    @Override
    public int displayOrder() {
        return 240;
    }

    @Override
    public Set<DataShape> acceptedShapes() {
        return Set.of(DataShape.INTERVALS, DataShape.LATE_ENTRY);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(AT, FROM_AGE, SharedParameters.CONFIDENCE, StepLimit.POINTS);
    }

    @Override
    public Report run(Dataset data, Options options, RunContext context) {
        double confidence = options.get(SharedParameters.CONFIDENCE);
        SurvivalEstimator estimator = SurvivalEstimator.withDefaults().withConfidence(confidence);
        Dataset used = options.isGiven(FROM_AGE) ? AgeCut.of(data, group -> options.get(FROM_AGE)) : data;
        Map<String, SurvivalCurve> curves = estimator.estimate(used, context);
        return new CurveReport(data, used, curves, SteadyCurves.of(used, curves, estimator, context), options).build();
    }
}
