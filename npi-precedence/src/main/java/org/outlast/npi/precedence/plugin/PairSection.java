package org.outlast.npi.precedence.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import org.outlast.core.RunContext;
import org.outlast.core.chart.Axis;
import org.outlast.core.chart.Marker;
import org.outlast.core.chart.Series;
import org.outlast.core.chart.XyChart;
import org.outlast.core.data.Sample;
import org.outlast.core.plugin.GroupPair;
import org.outlast.core.plugin.StepLimit;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Field;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.core.report.TableShape;
import org.outlast.core.survival.Bounds;
import org.outlast.npi.precedence.NpiPrecedence;
import org.outlast.npi.precedence.Outlook;
import org.outlast.npi.precedence.PathPoint;
import org.outlast.npi.precedence.Precedence;
import org.outlast.npi.precedence.SmallestTest;

/** The comparison of one pair: its answer, its path and its outlook. */
final class PairSection {
    /** Decided bounds that are both this near to 1/2 get a warning. */
    private static final double SLIGHT = 0.05;

    private final PrecedenceRequest request;
    private final String x;
    private final String y;
    private final Precedence result;

    PairSection(PrecedenceRequest request, GroupPair pair, RunContext context) {
        this.request = request;
        x = pair.x();
        y = pair.y();
        NpiPrecedence whole = NpiPrecedence.of(request.sample(x), request.sample(y));
        result = request.stopTime().map(whole::withStopTime).orElse(whole).compare(context);
    }

    /** Returns each group's bounds on outliving the other. */
    Map<String, Bounds> longerLived() {
        return Map.of(x, result.bounds().complement(), y, result.bounds());
    }

    String summary() {
        Bounds bounds = result.bounds();
        String answer = ": the probability that the next unit of " + x + " fails before the next unit of " + y + " is "
                + ReportVocabulary.between(bounds) + ". ";
        if (result.decidedAt().isPresent()) {
            boolean xFirst = bounds.lower() > 0.5;
            return ReportVocabulary.opening(request, "the next unit of ") + (xFirst ? y : x)
                    + " is more likely than not to outlast the next of " + (xFirst ? x : y) + answer
                    + "The whole range has been " + (xFirst ? "above" : "below") + " 50% since "
                    + request.unit().age(result.decidedAt().getAsDouble())
                    + ", and running on cannot reverse that. It is a statement about the next pair of units, and "
                    + ReportVocabulary.NO_PROOF;
        }
        return ReportVocabulary.opening(request, "the data do not decide between groups ") + x + " and " + y + answer
                + "That range includes 50%."
                + (fewestFailures(x, y).isEmpty()
                        ? tooSmall()
                        : result.outlook().map(this::prospect).orElse(""));
    }

    private OptionalLong fewestFailures(String first, String other) {
        return SmallestTest.failures(
                request.sample(first).units(), request.sample(other).units());
    }

    private String tooSmall() {
        return " Groups of " + Phrases.count(request.sample(x).units()) + " and "
                + Phrases.count(request.sample(y).units())
                + " cannot bring a decision, however they fail: the smallest tests that can are 3 units against 3, and 2 against 4.";
    }

    private String prospect(Outlook outlook) {
        boolean forY = outlook.highestLower() > 0.5;
        boolean forX = outlook.lowestUpper() < 0.5;
        String verdict = !outlook.canDecide()
                ? "cannot bring a decision"
                : "could bring a decision " + (forX && forY ? "either way" : "only for " + (forY ? y : x));
        if (outlook.highestLower() == result.bounds().lower()) {
            return " Running the test on " + verdict + ": one of the groups has no unit left running.";
        }
        return " Running the test on " + verdict + ": the lower bound can rise to "
                + Phrases.percent(outlook.highestLower()) + " at most, and the upper can fall to "
                + Phrases.percent(outlook.lowestUpper()) + ".";
    }

    void addTo(Report.Builder report) {
        report.value(Field.text("x", "Group X"), x)
                .value(Field.text("y", "Group Y"), y)
                .value(
                        Field.probability("lower", "X fails first, lower"),
                        result.bounds().lower())
                .value(
                        Field.probability("upper", "X fails first, upper"),
                        result.bounds().upper())
                .value(
                        Field.time("decided_at", request.unit().label("Decided at")),
                        result.decidedAt().isPresent()
                                ? result.decidedAt().getAsDouble()
                                : Cell.undefined("There is no time of decision: the bounds always include 50%."));
        result.outlook()
                .ifPresent(outlook -> report.value(
                                Field.probability("highest_lower", "Lower can rise to"), outlook.highestLower())
                        .value(Field.probability("lowest_upper", "Upper can fall to"), outlook.lowestUpper())
                        .value(Field.flag("can_decide", "Can end decided"), outlook.canDecide()));
        addFewestFailures(report, "x", fewestFailures(x, y));
        addFewestFailures(report, "y", fewestFailures(y, x));
        PairFindings findings = new PairFindings(x, y, result);
        report.finding(findings.longestLived());
        if (request.samples().size() == 2
                && request.sample(x).censored() + request.sample(y).censored() > 0) {
            report.finding(findings.mayStop());
        }
        Table path = pathTable();
        report.table(path).chart(pathChart());
        StepLimit.notice(path, result.path().size()).ifPresent(report::notice);
        Bounds bounds = result.bounds();
        if (result.decidedAt().isPresent() && bounds.lower() > 0.5 - SLIGHT && bounds.upper() < 0.5 + SLIGHT) {
            report.notice(Notice.warning(
                    "slight-edge",
                    "The edge is slight: both bounds are near 50%. A decision here is not a significance test, and two"
                            + " large samples of one design usually reach one."));
        }
        if (result.tiedPairs() > 0) {
            report.notice(Notice.note(
                    "tied-failures",
                    "Failures of " + x + " and " + y + " share a time in " + Phrases.count(result.tiedPairs(), "pair")
                            + ". The bounds allow for either order, so times recorded more finely would narrow them."));
        }
    }

    private static void addFewestFailures(Report.Builder report, String side, OptionalLong failures) {
        report.value(
                Field.count(
                        "fewest_failures_" + side, "Fewest " + side.toUpperCase(Locale.ROOT) + " failures to decide"),
                failures.isPresent()
                        ? failures.getAsLong()
                        : Cell.undefined("No outcome can decide between groups this small."));
    }

    private Table pathTable() {
        Table.Builder table = Table.builder(
                        "path",
                        "Probability that " + x + " fails before " + y + ", had the test stopped at each failure",
                        ReportVocabulary.time(request),
                        Field.count("failures_x", "Failures of " + x),
                        Field.count("failures_y", "Failures of " + y),
                        ReportVocabulary.LOWER,
                        ReportVocabulary.UPPER)
                .shape(TableShape.steps());
        for (int step : StepLimit.of(request.options()).select(result.path().size())) {
            PathPoint point = result.path().get(step);
            Bounds bounds = point.bounds();
            table.row(point.time(), point.failuresX(), point.failuresY(), bounds.lower(), bounds.upper());
        }
        return table.build();
    }

    private XyChart pathChart() {
        List<PathPoint> path = result.path();
        int[] steps =
                ChartSteps.select(path.size(), step -> path.get(step).bounds().width());
        double[] times = new double[steps.length + 2];
        double[] lower = new double[times.length];
        double[] upper = new double[times.length];
        upper[0] = 1;
        for (int i = 0; i < steps.length; i++) {
            PathPoint point = path.get(steps[i]);
            times[i + 1] = point.time();
            lower[i + 1] = point.bounds().lower();
            upper[i + 1] = point.bounds().upper();
        }
        times[steps.length + 1] = ChartSteps.rightEdge(Math.max(lastTime(x), lastTime(y)));
        lower[steps.length + 1] = result.bounds().lower();
        upper[steps.length + 1] = result.bounds().upper();
        List<Marker> markers = new ArrayList<>(List.of(Marker.atY(0.5, "50%")));
        result.decidedAt()
                .ifPresent(time -> markers.add(
                        Marker.atX(time, "Decided at " + request.unit().time(time))));
        return new XyChart(
                "path",
                "Probability that the next unit of " + x + " fails before the next unit of " + y,
                "The band shows what the test would have said had it stopped at each time. It is decided once the whole"
                        + " band is on one side of 50%: above for the next unit of " + y
                        + " lasting longer, below for that of " + x
                        + ". That is no proof that the groups differ.",
                Axis.fromZero(request.unit().label("Stopping time")),
                Axis.probability("Probability"),
                List.of(Series.stepBand("Lower to upper probability", times, lower, upper)),
                markers);
    }

    private double lastTime(String group) {
        Sample sample = request.sample(group);
        return sample.time(sample.steps() - 1);
    }
}
