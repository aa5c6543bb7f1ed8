package org.outlast.nonparametric.plugin;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.outlast.core.RunContext;
import org.outlast.core.data.DataShape;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.GroupPair;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.report.Report;
import org.outlast.nonparametric.LogRankResult;
import org.outlast.nonparametric.LogRankTest;

/** The plugin {@code log-rank}. */
public final class LogRankMethod implements InferenceMethod {
    /** For ServiceLoader. */
    public LogRankMethod() {}

    @Override
    public String id() {
        return "log-rank";
    }

    @Override
    public String question() {
        return "Do the groups differ, and which lasts longest?";
    }

    @Override
    public List<String> sources() {
        return List.of(
                "Mantel, Evaluation of survival data and two new rank order statistics arising in its consideration",
                "Cox, Regression models and life-tables",
                "Gray, A class of K-sample tests for comparing the cumulative incidence of a competing risk");
    }

    @Override
    public int displayOrder() {
        return 250;
    }

    @Override
    public Set<DataShape> acceptedShapes() {
        return Set.of(DataShape.LATE_ENTRY);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                GroupPair.X, GroupPair.Y, SharedParameters.ALPHA, SharedParameters.CONFIDENCE, SharedParameters.SEED);
    }

    @Override
    public Optional<String> whyNotApplicable(Dataset data, Options options) {
        return comparesAll(data, options) ? Optional.empty() : GroupPair.whyNone(data, options);
    }

    private static boolean comparesAll(Dataset data, Options options) {
        return data.groups().size() > 2 && !options.isGiven(GroupPair.X) && !options.isGiven(GroupPair.Y);
    }

    @Override
    public Report run(Dataset data, Options options, RunContext context) {
        List<String> groups = data.groups();
        if (!comparesAll(data, options)) {
            GroupPair pair = GroupPair.of(data, options);
            groups = List.of(pair.x(), pair.y());
        }
        double alpha = options.get(SharedParameters.ALPHA);
        double confidence = options.get(SharedParameters.CONFIDENCE);
        LogRankResult result = LogRankTest.withDefaults()
                .withAlpha(alpha)
                .withConfidence(confidence)
                .withSeed(options.get(SharedParameters.SEED))
                .test(data, groups, context);
        return new LogRankReport(data, result, alpha, confidence, context).build();
    }
}
