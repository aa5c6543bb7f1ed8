package org.outlast.nonparametric.plugin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.outlast.core.chart.Axis;
import org.outlast.core.chart.Marker;
import org.outlast.core.chart.Series;
import org.outlast.core.chart.XyChart;
import org.outlast.core.data.UnitOfTime;
import org.outlast.core.plugin.GroupPair;
import org.outlast.core.plugin.StepLimit;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Computation;
import org.outlast.core.report.Field;
import org.outlast.core.report.Finding;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Question;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.core.report.TableShape;
import org.outlast.core.report.Verdict;
import org.outlast.nonparametric.SequentialResult;

/** The report of {@code sequential-test}. */
final class SequentialReport {
    private static final String CHART = "evidence";
    private static final StepLimit MOST_DRAWN = StepLimit.of(400);

    /** The chart shows evidence up to this factor beyond the threshold, and as far below 1. */
    private static final double DRAWN_RANGE = 1e4;

    private static final String OUT_OF_RANGE =
            "An e-value above 1e308 or below 1e-308 is out of range. log10_e_value gives its size.";

    private final SequentialResult result;
    private final GroupPair pair;
    private final UnitOfTime unit;
    private final double alpha;
    private final double now;

    SequentialReport(SequentialResult result, GroupPair pair, UnitOfTime unit, double alpha, double now) {
        this.result = result;
        this.pair = pair;
        this.unit = unit;
        this.alpha = alpha;
        this.now = now;
    }

    /** Takes the limit on the table, and the number of censored units, running or not. */
    Report build(StepLimit limit, long censored) {
        long running = result.runningX() + result.runningY();
        Report.Builder report = Report.builder(running > 0 ? whileRunning() : afterTheEnd());
        values(report);
        Table path = path(limit);
        report.table(path).chart(chart());
        StepLimit.notice(path, result.path().size()).ifPresent(report::notice);
        report.notice(Notice.note(
                "started-together",
                "The level holds however often the test is read, if all units started together. It does not cover a"
                        + " fleet that is looked at while units still join."));
        if (result.p().computation() == Computation.APPROXIMATE) {
            report.notice(approximation());
        }
        List<Notice> warnings = warnings(censored - running);
        warnings.forEach(report::notice);
        return (running > 0 ? report.finding(finding(warnings)) : report.background()).build();
    }

    private Notice approximation() {
        double bound = Math.exp(-result.logPeak());
        return Notice.note(
                "approximate",
                result.p().value() >= bound
                        ? "The p-value is Ville's bound, 1 over the highest evidence. It errs on the safe side."
                        : "The p-value is that of a test without ties or withdrawals. They mostly make it cautious, but in"
                                + " a small test can make it a little too small. Ville's bound always holds, and gives "
                                + Phrases.pValue(bound) + ".");
    }

    private Finding finding(List<Notice> warnings) {
        Optional<String> longer = result.decision().map(decision -> group(decision.longer()));
        String headline = longer.map(group -> "stop: " + LongestLivedFinding.name(group) + " lasts longer")
                .orElse(result.soonest().isPresent() ? "too soon to stop" : "no early stop in reach");
        Finding finding = Finding.of(
                        Question.MAY_STOP, longer.isPresent() ? Verdict.SHOWN : Verdict.NOT_SHOWN, 100, whileRunning())
                .withHeadline(headline)
                .atLevel(alpha)
                .withChart(CHART);
        for (Notice warning : warnings) {
            finding = finding.withWarning(warning);
        }
        return longer.map(finding::about).orElse(finding);
    }

    private String whileRunning() {
        if (result.decision().isPresent()) {
            return "Yes: " + decided(result.decision().get());
        }
        String running = Phrases.count(result.runningX() + result.runningY(), "unit");
        if (result.soonest().isEmpty()) {
            String left = result.runningX() == 0 || result.runningY() == 0
                    ? "no unit of " + name(result.runningX() == 0 ? pair.x() : pair.y()) + " is left"
                    : "the " + running + " left are too few";
            return "No early stop is in reach: the evidence is too weak (" + p() + "), and " + left
                    + " to change that. Judge the test once, at its planned end.";
        }
        SequentialResult.Prospect soonest = result.soonest().get();
        return "Not yet: stopping early takes stronger evidence (" + p() + "). At the soonest it is decided by "
                + Phrases.count(soonest.failures(), "more failure")
                + (soonest.failures() == 1 ? ", if it is of " : ", if all are of ")
                + name(group(soonest.failing())) + "; " + running + " still run.";
    }

    private String p() {
        return Phrases.pValue(result.p().value()) + ", allowing for repeated looks";
    }

    private String afterTheEnd() {
        return result.decision()
                .map(decision -> "The test has ended, and could have stopped when decided: " + decided(decision))
                .orElse("The test has ended undecided at the " + Phrases.percent(alpha) + " level (" + p()
                        + "). If it was" + " planned to run to the end, log-rank is the stronger test.");
    }

    private String decided(SequentialResult.Decision decision) {
        return name(group(decision.longer())) + " lasts longer (" + p() + "). That was shown at "
                + unit.age(decision.time()) + ", after " + Phrases.count(decision.failures(), "failure") + ".";
    }

    private List<Notice> warnings(long leftEarly) {
        List<Notice> warnings = new ArrayList<>();
        result.decision().ifPresent(decision -> {
            if (decision.longer() != result.leading() || result.logEvidence() < 0) {
                warnings.add(Notice.warning(
                        "evidence-reversed",
                        "The failures since " + unit.age(decision.time()) + " have undone the evidence for "
                                + name(group(decision.longer())) + ". It may be better only early in life, or the"
                                + " decision was a false alarm: look at the survival curves."));
            }
        });
        if (leftEarly > 0 && result.runningX() + result.runningY() > 0) {
            warnings.add(Notice.warning(
                    "withdrawn-units",
                    "The stopping rule takes " + Phrases.count(leftEarly, "unit")
                            + " censored before the last failure as"
                            + " withdrawn. If units joined later and still run, it does not cover repeated looks."));
        }
        return warnings;
    }

    private void values(Report.Builder report) {
        Optional<SequentialResult.Decision> decision = result.decision();
        report.value(Field.number("e_value", "Evidence now (e-value)"), evidence(result.logEvidence()))
                .value(Field.number("max_e_value", "Highest so far"), evidence(result.logPeak()))
                .value(Field.number("threshold", "Evidence to be passed"), evidence(result.logThreshold()))
                .value(
                        Field.number("log10_e_value", "Evidence now, as a power of 10"),
                        result.logEvidence() / Math.log(10))
                .value(Field.pValue("p_value", "p"), result.p().value())
                .value(Field.computation(), result.p().computation())
                .value(
                        Field.time("decided_at", unit.label("Decided at")),
                        decision.<Object>map(SequentialResult.Decision::time).orElse(Cell.none("undecided")))
                .value(
                        Field.text("longer", "Lasts longer"),
                        decision.<Object>map(made -> group(made.longer())).orElse(Cell.none("undecided")))
                .value(Field.count("running", "Units still running"), result.runningX() + result.runningY())
                .value(
                        Field.count("fewest_failures", "Fewest more failures to decide"),
                        result.soonest()
                                .<Object>map(SequentialResult.Prospect::failures)
                                .orElse(decision.isPresent() ? 0L : Cell.none("none would")));
    }

    private static Cell evidence(double log) {
        double value = Math.exp(log);
        return value < Double.MIN_NORMAL ? Cell.undefined(OUT_OF_RANGE) : Cell.finiteOr(value, OUT_OF_RANGE);
    }

    private Table path(StepLimit limit) {
        Table.Builder table = Table.builder(
                        "path",
                        "The evidence after each time of failure",
                        Field.time("time", unit.label("Time")),
                        Field.number("e_value", "E-value"))
                .shape(TableShape.steps());
        for (int index : limit.select(result.path().size())) {
            SequentialResult.Step step = result.path().get(index);
            table.row(step.time(), evidence(step.logEvidence()));
        }
        return table.build();
    }

    private XyChart chart() {
        List<SequentialResult.Step> path = result.path();
        // Thinning must not lose the peak, which the p-value comes from.
        IntStream peak = IntStream.range(0, path.size())
                .filter(i -> path.get(i).logEvidence() == result.logPeak())
                .limit(1);
        int[] kept = IntStream.concat(Arrays.stream(MOST_DRAWN.select(path.size())), peak)
                .sorted()
                .distinct()
                .toArray();
        double threshold = Math.min(1e300, Math.exp(result.logThreshold()));
        double[] x = new double[kept.length + 2];
        double[] y = new double[kept.length + 2];
        y[0] = 1;
        boolean cut = false;
        for (int i = 0; i < kept.length; i++) {
            double value = Math.exp(path.get(kept[i]).logEvidence());
            x[i + 1] = path.get(kept[i]).time();
            y[i + 1] = Math.max(1 / DRAWN_RANGE, Math.min(threshold * DRAWN_RANGE, value));
            cut |= y[i + 1] != value;
        }
        x[kept.length + 1] = now;
        y[kept.length + 1] = y[kept.length];
        List<Marker> markers =
                new ArrayList<>(List.of(Marker.atY(threshold, "Decides at the " + Phrases.percent(alpha) + " level")));
        result.decision().ifPresent(decision -> markers.add(Marker.atX(decision.time(), "Decided")));
        return new XyChart(
                CHART,
                "Evidence that " + name(pair.x()) + " and " + name(pair.y()) + " differ",
                "The test is decided once the evidence is above the line, even if it falls again. To touch it is not enough."
                        + (cut ? " Evidence far beyond the line, or far below 1, is drawn level." : ""),
                Axis.fromZero(unit.label("Time")),
                new Axis("Evidence (e-value)", Axis.Scale.LOG, List.of(1.0, 1.5 * threshold)),
                List.of(Series.steps("Evidence", x, y)),
                markers);
    }

    private String group(SequentialResult.Side side) {
        return side == SequentialResult.Side.X ? pair.x() : pair.y();
    }

    private static String name(String group) {
        return LongestLivedFinding.name(group);
    }
}
