package org.outlast.classical.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.outlast.classical.GroupSize;
import org.outlast.classical.GroupSizeSearch;
import org.outlast.classical.PrecedenceDesign;
import org.outlast.classical.PrecedenceStatistic;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.plugin.StepLimit;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Report;

/** The plugin {@code precedence-design}. */
public final class PrecedenceDesignMethod implements InferenceMethod {
    private static final Parameter<Long> NX =
            CommonDeclarations.count("nx", "The units of X, the group that may fail sooner.");

    private static final Parameter<Long> NY =
            CommonDeclarations.count("ny", "The units of Y. By default as many as of X.");

    private static final Parameter<Long> R = CommonDeclarations.count(
                    "r", "Stop at Y's r-th failure. By default the test runs until all of Y have failed.")
            .withPlaceholder("R");

    private static final Parameter<Double> R_FRACTION = Parameter.number(
                    "r-fraction", "In place of --r: stop when this fraction of Y, rounded up, has failed.")
            .withPlaceholder("F")
            .requiring(fraction -> fraction > 0 && fraction <= 1, "above 0 and at most 1");

    private static final Parameter<Double> HAZARD_RATIO = Parameter.number(
                    "hazard-ratio", "X's failure rate over Y's, at every age: the difference to be detected.")
            .withPlaceholder("H")
            .requiring(ratio -> ratio >= 1e-6 && ratio <= 1e6, "from 1e-6 to 1e6")
            .withDefault(2.0);

    private static final Parameter<Double> POWER = Parameter.number(
                    "power", "In place of --nx and --ny: find the smallest equal group size with this power.")
            .withPlaceholder("P")
            .requiring(power -> power > 0 && power < 1, "between 0 and 1, such as 0.8");

    /** For ServiceLoader. */
    public PrecedenceDesignMethod() {}

    @Override
    public String id() {
        return "precedence-design";
    }

    @Override
    public String question() {
        return "How likely is a precedence test to detect a difference, and how many units does it need?";
    }

    @Override
    public List<String> sources() {
        return CommonDeclarations.SOURCES;
    }

    @Override
    public String example() {
        return "--nx 20 --ny 20 --r 8 --hazard-ratio 2.5";
    }

    @Override
    public boolean needsData() {
        return false;
    }

    @Override
    public int displayOrder() {
        return 70;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                NX,
                NY,
                R,
                R_FRACTION,
                HAZARD_RATIO,
                CommonDeclarations.ALPHA,
                POWER,
                CommonDeclarations.EXACT,
                NullDistributionTable.ASKED,
                StepLimit.POINTS);
    }

    @Override
    public Report run(Dataset data, Options options, RunContext context) {
        if (options.isGiven(R) && options.isGiven(R_FRACTION)) {
            throw new InvalidInputException("--r and --r-fraction both say when to stop. Give one of them.");
        }
        if (options.isGiven(POWER) == (options.isGiven(NX) || options.isGiven(NY))) {
            throw new InvalidInputException("Give either the group sizes (--nx 20 --ny 20) to get the power, or a"
                    + " wanted power (--power 0.8) to get the group size"
                    + (options.isGiven(POWER) ? ", not both." : "."));
        }
        if (options.isGiven(POWER) && options.get(NullDistributionTable.ASKED)) {
            throw new InvalidInputException(
                    "--null-table is for given group sizes. Give --nx and --ny in place of --power.");
        }
        return options.isGiven(POWER) ? groupSize(options, context) : power(options, context);
    }

    private static Report power(Options options, RunContext context) {
        long nx = options.find(NX).orElseGet(() -> options.get(NY));
        long ny = options.find(NY).orElse(nx);
        long r = options.find(R)
                .orElseGet(() ->
                        GroupSizeSearch.rAtFraction(options.find(R_FRACTION).orElse(1.0), ny));
        double ratio = options.get(HAZARD_RATIO);
        PrecedenceDesign design = design(nx, ny, r, options);
        Report.Builder report = new PowerReport(
                        nx, ny, r, options.get(CommonDeclarations.ALPHA), design.power(ratio, context))
                .start(PowerCurves.of(design, nx, ny, r, ratio, context));
        NullDistributionTable.addIfAsked(report, design, options, context);
        return report.build();
    }

    private static Report groupSize(Options options, RunContext context) {
        double ratio = options.get(HAZARD_RATIO);
        double fraction = options.find(R_FRACTION).orElse(1.0);
        GroupSizeSearch search = GroupSizeSearch.forPower(options.get(POWER), ratio)
                .withAlpha(options.get(CommonDeclarations.ALPHA))
                .withExactOnly(options.get(CommonDeclarations.EXACT));
        search = options.isGiven(R) ? search.withR(options.get(R)) : search.withRFraction(fraction);
        List<Optional<GroupSize>> sizes = new ArrayList<>();
        for (PrecedenceStatistic test : PrecedenceStatistic.values()) {
            sizes.add(search.smallest(test, context));
        }
        String stop = options.isGiven(R)
                ? "at Y's " + Phrases.ordinal(options.get(R)) + " failure"
                : "when " + (fraction == 1 ? "all" : ReportVocabulary.percentInFull(fraction)) + " of Y have failed";
        GroupSizeReport report = new GroupSizeReport(
                options.get(POWER), ratio, options.get(CommonDeclarations.ALPHA), stop, options.isGiven(R), sizes);
        return report.build(report.best()
                .map(best -> PowerCurves.of(
                        design(best.units(), best.units(), best.r(), options),
                        best.units(),
                        best.units(),
                        best.r(),
                        ratio,
                        context)));
    }

    private static PrecedenceDesign design(long nx, long ny, long r, Options options) {
        return PrecedenceDesign.of(nx, ny, r)
                .withAlpha(options.get(CommonDeclarations.ALPHA))
                .withExactOnly(options.get(CommonDeclarations.EXACT));
    }
}
