package org.outlast.classical.plugin;

import java.util.List;
import java.util.Optional;
import org.outlast.classical.PrecedenceDesign;
import org.outlast.classical.PrecedenceResult;
import org.outlast.classical.PrecedenceTests;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.GroupPair;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.plugin.StepLimit;
import org.outlast.core.report.Report;

/** The plugin {@code classical-precedence}. */
public final class ClassicalPrecedenceMethod implements InferenceMethod {
    /** Up to this many units in both groups together, each smaller r is given without being asked for. */
    static final int EACH_R_BY_DEFAULT = 100;

    private static final Parameter<Long> R = CommonDeclarations.count(
                    "r", "Stop at Y's r-th failure. By default the last that comes before any unit was censored.")
            .withPlaceholder("R");

    private static final Parameter<Boolean> EACH_R =
            Parameter.flag("each-r", "Also give the tests for each smaller r. Up to 100 units this is done anyway.");

    /** For ServiceLoader. */
    public ClassicalPrecedenceMethod() {}

    @Override
    public String id() {
        return "classical-precedence";
    }

    @Override
    public String question() {
        return "Do the first failures show that X fails sooner than Y?";
    }

    @Override
    public List<String> sources() {
        return CommonDeclarations.SOURCES;
    }

    @Override
    public String example() {
        return "examples/data/insulating-fluid.csv --r 6";
    }

    @Override
    public int displayOrder() {
        return 30;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                GroupPair.X,
                GroupPair.Y,
                R,
                CommonDeclarations.ALPHA,
                EACH_R,
                CommonDeclarations.EXACT,
                NullDistributionTable.ASKED,
                StepLimit.POINTS);
    }

    @Override
    public Optional<String> whyNotApplicable(Dataset data, Options options) {
        return GroupPair.whyNone(data, options);
    }

    @Override
    public Report run(Dataset data, Options options, RunContext context) {
        ComparedGroups groups = ComparedGroups.of(data, GroupPair.of(data, options));
        long r = options.find(R).orElseGet(() -> Math.max(1, groups.largestR()));
        if (r > groups.largestR()) {
            throw new NotApplicableException(groups.whyNotAt(r));
        }
        double alpha = options.get(CommonDeclarations.ALPHA);
        PrecedenceTests tests =
                PrecedenceTests.withDefaults().withAlpha(alpha).withExactOnly(options.get(CommonDeclarations.EXACT));
        PrecedenceResult result = (options.isGiven(R) ? tests.withR(r) : tests).test(groups.x(), groups.y(), context);

        boolean small = groups.x().units() + groups.y().units() <= EACH_R_BY_DEFAULT;
        int[] kept = r > 1 && (small || options.get(EACH_R)) ? keptRanks((int) r, options) : new int[0];
        PrecedenceResult[] path = new PrecedenceResult[kept.length];
        RunContext silent = context.withListener((stage, fraction) -> {});
        // Each may take 100 MB, or 400 MB when it has to be exact. A small test is done before a thread could start.
        context.withThreads(small || options.get(CommonDeclarations.EXACT) ? 1 : Math.min(2, context.threads()))
                .inParallel("Each smaller r", kept.length, i -> {
                    long smaller = kept[i] + 1L;
                    path[i] = smaller == r ? result : tests.withR(smaller).test(groups.x(), groups.y(), silent);
                });
        Report.Builder report = new TestsReport(groups, alpha, options.isGiven(R), result, List.of(path)).start();
        NullDistributionTable.addIfAsked(
                report, PrecedenceDesign.of(groups.x().units(), groups.y().units(), r), options, context);
        return report.build();
    }

    /** Each r takes a row for each test. */
    private static int[] keptRanks(int r, Options options) {
        return StepLimit.of(options).selectEach(new int[] {r, r, r, r, r}).get(0);
    }
}
