package org.outlast.nonparametric.plugin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.outlast.core.data.DataShape;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.UnitOfTime;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.StepLimit;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Field;
import org.outlast.core.report.Finding;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Question;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.core.report.TableShape;
import org.outlast.core.report.Verdict;
import org.outlast.core.survival.Bounds;
import org.outlast.nonparametric.SurvivalCurve;

/** The report of {@code survival-curve}. */
final class CurveReport {
    private static final int MOST_GROUPS_IN_SUMMARY = 4;
    private static final Field GROUP = Field.text("group", "Group");
    private static final Cell NO_LIMITS = Cell.undefined(
            "The curve has no limits where nothing measures its error: before the first failure with late entry, or from"
                    + " intervals with over 1,000 steps or with all failures in one step. life-fit gives limits from a model.");

    private final Dataset data;
    private final Map<String, SurvivalCurve> curves;
    private final SteadyCurves steadied;
    private final Options options;
    private final UnitOfTime unit;
    private final double confidence;
    private final boolean intervals;
    private final List<Notice> notices = new ArrayList<>();

    /** Takes the data as given, the part of them that was used, its curves, and those that skip a thin start. */
    CurveReport(Dataset data, Dataset used, Map<String, SurvivalCurve> curves, SteadyCurves steadied, Options options) {
        this.data = data;
        this.curves = curves;
        this.steadied = steadied;
        this.options = options;
        unit = data.timeUnit();
        confidence = options.get(SharedParameters.CONFIDENCE);
        intervals = used.shapes().contains(DataShape.INTERVALS);
    }

    Report build() {
        List<Finding> findings = curves.keySet().stream().map(this::finding).toList();
        Report.Builder report = Report.builder(summary(findings));
        Table medians = medians();
        if (curves.size() == 1) {
            for (int column = 1; column < medians.columns().size(); column++) {
                report.value(
                        medians.columns().get(column), medians.rows().get(0).get(column));
            }
        }
        report.table(options.isGiven(SurvivalCurveMethod.AT) ? askedTimes() : everyStep())
                .table(medians)
                .chart(CurveChart.withLimits(steadied, data, confidence));
        findings.forEach(report::finding);
        if (intervals) {
            notices.add(Notice.note(
                    "turnbull",
                    "This is Turnbull's estimate. Each step falls somewhere between its two times, and the data do not say"
                            + " where. Its limits run short if few units share their ages of inspection."));
        }
        if (curves.values().stream().anyMatch(SurvivalCurve::isCoarse)) {
            notices.add(Notice.note(
                    "coarse-times",
                    "So many failures share a time that the curve's steps outgrow its limits. If the times were rounded,"
                            + " the curve and the median may be a step early or late, which the limits do not allow for."
                            + " Give each failure as an interval, in columns left and right, and they do."));
        }
        List<String> gone = data.groups().stream()
                .filter(group -> !curves.containsKey(group))
                .toList();
        if (!gone.isEmpty()) {
            notices.add(Notice.warning(
                    "groups-left-out",
                    "No unit of " + Phrases.list(gone) + " was watched beyond "
                            + unit.age(options.get(SurvivalCurveMethod.FROM_AGE))
                            + ", so there is no curve for that."));
        }
        notices.forEach(report::notice);
        return report.build();
    }

    private String summary(List<Finding> findings) {
        String first = findings.stream()
                .limit(MOST_GROUPS_IN_SUMMARY)
                .map(finding -> (data.hasGroups()
                                ? Phrases.label("Group", finding.group().orElseThrow()) + ": "
                                : "")
                        + finding.sentence())
                .collect(Collectors.joining(" "));
        int more = findings.size() - MOST_GROUPS_IN_SUMMARY;
        return more > 0 ? first + " The table of medians has " + Phrases.count(more, "more group") + "." : first;
    }

    private Finding finding(String group) {
        SurvivalCurve curve = Objects.requireNonNull(curves.get(group));
        LifeSentence life = LifeSentence.of(steadied.of(group), unit, confidence);
        Finding finding = Finding.of(Question.LIFE, Verdict.ESTIMATE, 50, life.text())
                .forGroup(group)
                .withHeadline(life.headline())
                .withChart(CurveChart.KEY);
        String of = data.hasGroups() ? " of " + group : "";
        OptionalDouble thin = curve.thinStartUntil();
        if (thin.isPresent()) {
            finding = finding.withWarning(Notice.warning(
                    "thin-start",
                    "Up to " + unit.age(thin.getAsDouble()) + " so few units" + of + " had entered that their failures"
                            + " decide the tables. --from-age " + Phrases.time(thin.getAsDouble())
                            + " gives the tables for those that reach that age."));
        }
        List<Bounds> gaps = steadied.of(group).gaps();
        if (!gaps.isEmpty()) {
            finding = finding.withWarning(Notice.warning(
                    "unwatched-ages",
                    "No unit" + of + " was watched from "
                            + Phrases.time(gaps.get(0).lower()) + " to "
                            + unit.time(gaps.get(0).upper())
                            + (gaps.size() > 1 ? ", nor in " + Phrases.count(gaps.size() - 1, "later span") : "")
                            + ". The curve takes it that none would have failed then."));
        }
        return finding;
    }

    private Table.Builder curveTable(boolean withStarts) {
        List<Field> columns = new ArrayList<>(List.of(GROUP));
        if (withStarts) {
            columns.add(Field.time("from", unit.label("Falls after")));
        }
        columns.addAll(List.of(
                Field.time("time", unit.label("Time")),
                Field.count("at_risk", "At risk"),
                Field.probability("survival", "Survival"),
                Field.probability("lower", "Lower"),
                Field.probability("upper", "Upper")));
        return Table.builder("curve", "Survival, with " + Phrases.percent(confidence) + " limits", columns)
                .shape(TableShape.steps("group"));
    }

    private Table everyStep() {
        Table.Builder table = curveTable(intervals);
        int[] lengths =
                curves.values().stream().mapToInt(CurveChart::pointsToEnd).toArray();
        Iterator<int[]> kept = StepLimit.of(options).selectEach(lengths).iterator();
        curves.forEach((group, curve) -> {
            for (int step : kept.next()) {
                List<Object> row = row(group, CurveChart.pointOrEnd(curve, step));
                if (intervals) {
                    row.add(1, step < curve.steps() ? curve.stepStart(step) : Cell.none(""));
                }
                table.row(row.toArray());
            }
        });
        Table built = table.build();
        StepLimit.notice(built, Arrays.stream(lengths).asLongStream().sum()).ifPresent(notices::add);
        return built;
    }

    private Table askedTimes() {
        Table.Builder table = curveTable(false).shape(TableShape.list());
        List<Double> times =
                options.get(SurvivalCurveMethod.AT).stream().distinct().sorted().toList();
        curves.forEach((group, curve) -> {
            for (double time : times) {
                Optional<SurvivalCurve.Point> point = curve.at(time);
                if (point.isPresent()) {
                    table.row(row(group, point.get()).toArray());
                } else {
                    Cell unknown = Cell.undefined(
                            time > curve.end()
                                    ? "Survival is unknown beyond the last age at which a unit was seen. life-fit extends it by a model."
                                    : "Survival is unknown inside an interval in which the curve falls. Ask for one of its ends, which"
                                            + " the table gives without --at, or use life-fit.");
                    table.row(group, time, intervals ? Cell.none("") : 0L, unknown, unknown, unknown);
                }
            }
        });
        return table.build();
    }

    private static List<Object> row(String group, SurvivalCurve.Point point) {
        Optional<Bounds> limits = point.limits();
        return new ArrayList<>(List.of(
                group,
                point.time(),
                point.atRisk().isPresent() ? point.atRisk().getAsLong() : Cell.none(""),
                point.survival(),
                limits.isPresent() ? limits.get().lower() : NO_LIMITS,
                limits.isPresent() ? limits.get().upper() : NO_LIMITS));
    }

    private Table medians() {
        List<Field> columns = new ArrayList<>(List.of(
                GROUP,
                Field.time("median", unit.label("Median")),
                Field.time("lower", unit.label("Lower")),
                Field.time("upper", unit.label("Upper")),
                Field.number("restricted_mean", unit.label("Restricted mean")),
                Field.time("restricted_to", unit.label("Restricted to"))));
        if (intervals) {
            columns.add(Field.time("median_from", unit.label("Median after")));
            columns.add(Field.number("mean_from", unit.label("Mean at least")));
            columns.add(Field.number("mean_to", unit.label("Mean at most")));
        }
        Table.Builder table =
                Table.builder("medians", "Median life, with " + Phrases.percent(confidence) + " limits", columns);
        curves.forEach((group, curve) -> {
            SurvivalCurve.Median median = curve.median();
            Bounds mean = curve.restrictedMean();
            List<Object> row = new ArrayList<>(List.of(
                    group,
                    reached(median.time()),
                    median.limits().map(limits -> limitReached(limits.lower())).orElse(NO_LIMITS),
                    median.limits().map(limits -> limitReached(limits.upper())).orElse(NO_LIMITS),
                    mean.width() == 0
                            ? mean.lower()
                            : Cell.undefined("Intervals give the restricted mean only between two values."),
                    curve.end()));
            if (intervals) {
                row.addAll(List.of(reached(median.earliest()), mean.lower(), mean.upper()));
            }
            table.row(row.toArray());
        });
        return table.build();
    }

    private static Cell reached(double time) {
        return Cell.finiteOr(
                time,
                "The median is not reached where fewer than half have failed. Watch for longer, or estimate it with life-fit.");
    }

    private static Cell limitReached(double time) {
        return Cell.finiteOr(time, "A limit of the median is not reached where it lies beyond the last failure.");
    }
}
