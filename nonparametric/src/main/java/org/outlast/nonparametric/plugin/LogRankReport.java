package org.outlast.nonparametric.plugin;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.chart.XyChart;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Labels;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Computation;
import org.outlast.core.report.Field;
import org.outlast.core.report.Finding;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.nonparametric.CurveCrossing;
import org.outlast.nonparametric.GraysTest;
import org.outlast.nonparametric.HazardRatio;
import org.outlast.nonparametric.LogRankResult;
import org.outlast.nonparametric.LogRankTest;
import org.outlast.nonparametric.SurvivalCurve;
import org.outlast.nonparametric.SurvivalEstimator;

/** The report of {@code log-rank}. */
final class LogRankReport {
    private static final Field STATISTIC = Field.number("statistic", "Chi-squared");
    private static final Field DF = Field.count("df", "Degrees of freedom");
    private static final Field P_VALUE = Field.pValue("p_value", "p by chi-squared");
    private static final String UNBOUNDED =
            "A hazard ratio has no estimate, and one of its limits is unbounded, where a group"
                    + " had no failure while both were at risk. Quote the other limit, or let the test run on.";

    private final Dataset data;
    private final LogRankResult result;
    private final double alpha;
    private final double confidence;
    private final RunContext context;
    private final List<String> names;
    private final List<Notice> notices = new ArrayList<>();

    LogRankReport(Dataset data, LogRankResult result, double alpha, double confidence, RunContext context) {
        this.data = data;
        this.result = result;
        this.alpha = alpha;
        this.confidence = confidence;
        this.context = context;
        names = result.groups().stream().map(LogRankResult.Group::name).toList();
    }

    Report build() {
        Finding finding = new LongestLivedFinding(result, alpha, confidence).build();
        for (Notice warning : warnings()) {
            finding = finding.withWarning(warning);
        }
        List<GraysTest.Result> modes = modes();
        Report.Builder report = Report.builder(summary(finding, modes)).finding(finding);
        values(report);
        report.table(groups());
        if (names.size() > LogRankTest.MOST_GROUPS_IN_PAIRS) {
            notices.add(Notice.note(
                    "pairs-omitted",
                    "With more than " + LogRankTest.MOST_GROUPS_IN_PAIRS
                            + " groups there is no table of pairs. The best"
                            + " group is tested against the others alone. Compare any two with --x and --y."));
        } else if (names.size() > 2) {
            report.table(pairs());
        }
        if (!modes.isEmpty()) {
            report.table(modesTable(modes));
        }
        report.chart(curves());
        notices.forEach(report::notice);
        return report.build();
    }

    private String summary(Finding finding, List<GraysTest.Result> modes) {
        List<String> differing = modes.stream()
                .filter(mode -> mode.p() * modes.size() <= alpha)
                .map(mode -> Phrases.label("mode", mode.mode()))
                .toList();
        return finding.sentence().replaceFirst("^Not shown", "No difference is shown")
                + (differing.isEmpty() || modes.size() < 2
                        ? ""
                        : " Mode by mode, the groups differ in the share lost to " + Phrases.list(differing) + ".");
    }

    private void values(Report.Builder report) {
        report.value(STATISTIC, result.statistic()).value(DF, result.df()).value(P_VALUE, result.chiSquaredP());
        report.value(Field.computation(), Computation.APPROXIMATE);
        if (result.basis() == LogRankResult.Basis.PERMUTATION) {
            report.value(
                            Field.pValue("p_permutation", "p by permutation (decides)"),
                            result.p().value())
                    .value(
                            Field.of("permutation_computation", "Its computation", Field.Type.COMPUTATION),
                            result.p().computation());
        } else if (result.basis() == LogRankResult.Basis.BINOMIAL) {
            report.value(
                    Field.pValue("p_binomial", "p by the binomial (decides)"),
                    result.p().value());
        }
        if (names.size() == 2) {
            HazardRatio ratio = result.pairs().get(0).hazardRatio();
            String level = Phrases.percent(confidence);
            report.value(
                            Field.number("hazard_ratio", "Hazard ratio of " + names.get(0) + " to " + names.get(1)),
                            ratio(ratio.estimate()))
                    .value(Field.number("hazard_ratio_lower", "Its lower " + level + " limit"), ratio.lower())
                    .value(Field.number("hazard_ratio_upper", "Its upper " + level + " limit"), ratio(ratio.upper()));
        }
        report.value(
                Field.text("longer", "Shown to last longest"),
                result.leaderShown() ? result.leader() : Cell.none("none"));
    }

    private static Cell ratio(double value) {
        return value == 0 ? Cell.undefined(UNBOUNDED) : Cell.finiteOr(value, UNBOUNDED);
    }

    private Table groups() {
        Table.Builder table = Table.builder(
                "groups",
                "Failures, and those expected if the groups were alike",
                Field.text("group", "Group"),
                Field.count("units", "Units"),
                Field.count("failures", "Failures"),
                Field.number("expected", "Expected"));
        result.groups().forEach(group -> table.row(group.name(), group.units(), group.failures(), group.expected()));
        return table.build();
    }

    private Table pairs() {
        Table.Builder table = Table.builder(
                "pairs",
                "Each pair, with " + Phrases.percent(confidence) + " limits of the hazard ratio of X to Y",
                Field.text("x", "X"),
                Field.text("y", "Y"),
                STATISTIC,
                Field.pValue("p_value", "p"),
                Field.pValue("p_adjusted", "Holm's p"),
                Field.computation(),
                Field.number("hazard_ratio", "Ratio"),
                Field.number("lower", "Lower"),
                Field.number("upper", "Upper"));
        for (LogRankResult.Pair pair : result.pairs()) {
            HazardRatio ratio = pair.hazardRatio();
            table.row(
                    pair.x(),
                    pair.y(),
                    pair.statistic(),
                    pair.p().value(),
                    pair.adjustedP(),
                    pair.p().computation(),
                    ratio(ratio.estimate()),
                    ratio.lower(),
                    ratio(ratio.upper()));
        }
        int missing = names.size() * (names.size() - 1) / 2 - result.pairs().size();
        if (missing > 0) {
            notices.add(Notice.note(
                    "pairs-omitted",
                    "The table leaves out " + Phrases.count(missing, "pair") + " that no failure tells apart."));
        }
        return table.build();
    }

    private List<GraysTest.Result> modes() {
        if (data.causes().isEmpty()) {
            return List.of();
        }
        List<GraysTest.Result> modes;
        try {
            modes = GraysTest.test(data, names, context);
        } catch (NotApplicableException e) {
            notices.add(Notice.note("modes-omitted", String.valueOf(e.getMessage())));
            return List.of();
        }
        Set<String> untested = new TreeSet<>(Labels.order());
        untested.addAll(data.causes());
        modes.forEach(mode -> untested.remove(mode.mode()));
        if (!untested.isEmpty()) {
            notices.add(Notice.note(
                    "modes-omitted",
                    "Gray's test has no statistic for " + Phrases.list(untested) + ": too few such failures came while"
                            + " every group was at risk. Join rare modes, or compare two groups with --x and --y."));
        }
        if (IntStream.range(0, data.rows())
                .anyMatch(row -> data.failed(row) && !data.causes(row).isCertain())) {
            notices.add(Notice.warning(
                    "modes-masked",
                    "Gray's test counts a failure for a mode only where that mode is certain. Groups may differ in it"
                            + " merely because their failures were diagnosed more or less often."));
        }
        if (hasCoarseTies()) {
            notices.add(Notice.note(
                    "modes-tied",
                    "Over a fifth of the failures share one time. Gray's p-values are then somewhat too small."));
        }
        return modes;
    }

    private boolean hasCoarseTies() {
        long tied = 0;
        for (int row = 0; row < data.rows(); row++) {
            tied = row > 0 && data.time(row) == data.time(row - 1) ? tied : 0;
            tied += data.failed(row) ? data.count(row) : 0;
            if (tied > 1 && 5 * tied > data.failures()) {
                return true;
            }
        }
        return false;
    }

    private static Table modesTable(List<GraysTest.Result> modes) {
        Table.Builder table = Table.builder(
                "modes",
                "Gray's test that each mode takes the same share of every group",
                Field.text("mode", "Mode"),
                STATISTIC,
                DF,
                Field.pValue("p_value", "p"),
                Field.computation());
        modes.forEach(mode -> table.row(mode.mode(), mode.statistic(), mode.df(), mode.p(), Computation.APPROXIMATE));
        return table.build();
    }

    private List<Notice> warnings() {
        List<Notice> warnings = new ArrayList<>();
        List<CurveCrossing> crossings = Stream.concat(result.closest().stream(), result.pairs().stream())
                .flatMap(pair -> pair.crossing().stream())
                .distinct()
                .toList();
        if (!crossings.isEmpty()) {
            CurveCrossing first = crossings.get(0);
            warnings.add(Notice.warning(
                    "curves-cross",
                    "The curves cross: " + LongestLivedFinding.name(first.aheadBefore()) + " survives better until "
                            + data.timeUnit().age(first.time()) + ", and "
                            + LongestLivedFinding.name(first.aheadAfter())
                            + " after"
                            + (crossings.size() > 1
                                    ? " (and so do " + Phrases.count(crossings.size() - 1, "more pair") + ")"
                                    : "")
                            + ". The log-rank test is then weak and one ratio misleads: compare at the age that matters,"
                            + " with survival-curve --at."));
        }
        long few = result.groups().stream()
                .filter(group -> group.expected() > 0 && group.expected() < 5)
                .count();
        if (result.basis() == LogRankResult.Basis.CHI_SQUARED && few > 0) {
            warnings.add(Notice.warning(
                    "few-failures",
                    "Fewer than 5 failures are expected in " + Phrases.count(few, "group") + ", so the p-value for all"
                            + " groups together may be too small. The tests of pairs allow for few failures."));
        }
        return warnings;
    }

    /** Draws the groups compared; of many, the leader and its closest rival come first. */
    private XyChart curves() {
        Map<String, SurvivalCurve> all = SurvivalEstimator.withDefaults().estimate(data, context);
        Map<String, SurvivalCurve> drawn = new LinkedHashMap<>();
        Stream<String> first = names.size() > CurveChart.MOST_CURVES
                ? Stream.concat(
                        Stream.of(result.leader()), result.closest().stream().map(LogRankResult.Pair::y))
                : Stream.empty();
        Stream.concat(first, names.stream()).forEach(name -> drawn.put(name, Objects.requireNonNull(all.get(name))));
        return CurveChart.withoutLimits(SteadyCurves.of(data, drawn, SurvivalEstimator.withDefaults(), context), data);
    }
}
