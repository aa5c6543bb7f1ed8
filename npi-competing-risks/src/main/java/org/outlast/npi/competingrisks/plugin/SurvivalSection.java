package org.outlast.npi.competingrisks.plugin;

import static org.outlast.npi.competingrisks.plugin.NpiCompetingRisksMethod.AT;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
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
import org.outlast.npi.competingrisks.Mode;
import org.outlast.npi.competingrisks.NpiCompetingRisks;
import org.outlast.npi.competingrisks.SurvivalCurves;
import org.outlast.npi.competingrisks.SurvivalPoint;

/** The survival of the unit and of each mode: which times and modes are shown, and the table. */
final class SurvivalSection {
    static final Cell MASKED = Cell.undefined(
            "A mode that may have caused a masked failure has no single cumulative incidence or Kaplan-Meier estimate.");

    static final Cell WHOLE_UNIT = Cell.none("(whole unit)");

    /** NPI's bounds carry no confidence, so any curve or fit that does leads before them. */
    private static final int PRIORITY = 10;

    /** More curves than this would leave each too few rows of a thinned table to be of use. */
    private static final int MOST_THINNED = 100;

    private static final int MOST_ROWS = 20_000_000;

    /** The share of probability beyond the last failure from which a notice explains the width of the bounds. */
    private static final double LARGE_TAIL = 0.25;

    private final Dataset data;
    private final NpiCompetingRisks risks;
    private final DistinctTimes times;
    private final boolean timesAsked;

    private final List<String> tabulated;
    private final List<SurvivalPoint> observedUnit;
    private final double[] tableTimes;
    private final SurvivalCurves tableCurves;
    private final SurvivalCharts charts;

    /** Takes the modes likeliest first. Their order matters only if there are more than the charts show. */
    SurvivalSection(Dataset data, NpiCompetingRisks risks, List<String> ranked, Options options, RunContext context) {
        this.data = data;
        this.risks = risks;

        times = new DistinctTimes(data);
        timesAsked = options.isGiven(AT);
        StepLimit limit = StepLimit.of(options);
        Set<String> shown = Set.copyOf(timesAsked ? ranked : thatFit(ranked, limit));
        tabulated =
                risks.modes().stream().map(Mode::name).filter(shown::contains).toList();
        tableTimes = timesAsked
                ? options.get(AT).stream()
                        .mapToDouble(time -> time + 0.0)
                        .sorted()
                        .distinct()
                        .toArray()
                : times.at(stepsOfEach(tabulated.size() + 1, limit));
        checkSize((tabulated.size() + 1L) * tableTimes.length);
        double[] chartTimes = SurvivalCharts.times(times);
        boolean onePass = ranked.size() <= SurvivalCharts.MOST_MODES;
        double[] observedTimes = times.charted();
        tableCurves = risks.survival(
                onePass ? joined(tableTimes, chartTimes, observedTimes) : tableTimes, tabulated, context);
        SurvivalCurves chartCurves = onePass
                ? tableCurves
                : risks.survival(
                        joined(chartTimes, observedTimes), ranked.subList(0, SurvivalCharts.MOST_MODES), context);
        charts = new SurvivalCharts(chartTimes, chartCurves, data.timeUnit());
        observedUnit = only(chartCurves.unit(), observedTimes);
    }

    private static double[] joined(double[]... times) {
        return Arrays.stream(times).flatMapToDouble(Arrays::stream).toArray();
    }

    /** Returns a curve's points at these ascending times. */
    static List<SurvivalPoint> only(List<SurvivalPoint> curve, double[] times) {
        return curve.stream()
                .filter(point -> Arrays.binarySearch(times, point.time()) >= 0)
                .toList();
    }

    private List<String> thatFit(List<String> ranked, StepLimit limit) {
        boolean fit = ranked.size() < MOST_THINNED || stepsOfEach(ranked.size() + 1, limit).length == times.count();
        return fit ? ranked : ranked.subList(0, MOST_THINNED - 1);
    }

    /** Every curve steps at every time, so all keep the same steps. */
    private int[] stepsOfEach(int curves, StepLimit limit) {
        int rows = limit.select((int) Math.min((long) curves * times.count(), MOST_ROWS + 1L)).length;
        checkSize(rows);
        int each = rows / curves;
        return each < 2 ? new int[] {times.count() - 1} : StepLimit.of(each).select(times.count());
    }

    private static void checkSize(long rows) {
        if (rows > MOST_ROWS) {
            throw new InvalidInputException("The survival table would pass its limit of " + Phrases.count(MOST_ROWS)
                    + " rows. Ask for fewer with --points or --at, or pool modes with --keep.");
        }
    }

    /** Returns the point that a summary quotes: the first asked for, or else the informative one nearest the median. */
    SurvivalPoint headline() {
        if (timesAsked) {
            return only(tableCurves.unit(), tableTimes).get(0);
        }
        return observedUnit.stream()
                .filter(point -> point.bounds().lower() > 0)
                .min(Comparator.comparingDouble(point ->
                        Math.abs(point.bounds().lower() + point.bounds().upper() - 1)))
                .orElse(observedUnit.get(0));
    }

    /** Returns how long the next unit lasts, for data of one group. */
    Finding finding() {
        SurvivalPoint point = headline();
        String chance = Phrases.between(point.bounds().lower(), point.bounds().upper());
        String age = data.timeUnit().age(point.time());
        return Finding.of(
                        Question.LIFE,
                        Verdict.ESTIMATE,
                        PRIORITY,
                        "The chance that the next unit survives beyond " + age + " is " + chance
                                + " (bounds from these data, not confidence limits).")
                .withHeadline(chance + " outlive " + age)
                .withChart("survival")
                .forGroup(data.groups().get(0));
    }

    void addTo(Report.Builder report, List<String> ranked) {
        if (timesAsked || ranked.size() < 2) {
            SurvivalPoint headline = headline();
            report.value(Field.time("survival_time", data.timeUnit().label("Survival beyond")), headline.time())
                    .value(
                            Field.probability("survival_lower", "Survival, lower"),
                            headline.bounds().lower())
                    .value(
                            Field.probability("survival_upper", "Survival, upper"),
                            headline.bounds().upper());
        }
        Table.Builder rows = Table.builder(
                        "survival",
                        "Probability that the next unit survives beyond each time"
                                + (tabulated.isEmpty() ? "" : ", in all and against each mode alone"),
                        Field.time("time", data.timeUnit().label("Time")),
                        Field.text("mode", "Mode"),
                        Field.probability("lower", "Lower"),
                        Field.probability("upper", "Upper"),
                        Field.probability("kaplan_meier", "Kaplan-Meier"))
                .shape(TableShape.steps("mode"));
        addRows(rows, WHOLE_UNIT, tableCurves.unit());
        tabulated.forEach(mode -> addRows(rows, mode, tableCurves.mode(mode)));
        Table table = rows.build();
        report.table(table);
        charts.addTo(report, ranked, risks.modeCount());
        if (!timesAsked) {
            StepLimit.notice(table, (tabulated.size() + 1L) * times.count()).ifPresent(report::notice);
        }
        addNotices(report);
    }

    private void addRows(Table.Builder table, Object mode, List<SurvivalPoint> curve) {
        for (SurvivalPoint point : only(curve, tableTimes)) {
            table.row(
                    point.time(),
                    mode,
                    point.bounds().lower(),
                    point.bounds().upper(),
                    point.kaplanMeier().isPresent() ? point.kaplanMeier().getAsDouble() : MASKED);
        }
    }

    private void addNotices(Report.Builder report) {
        int modes = risks.modes().size();
        if (modes > 1 && tabulated.size() < modes) {
            report.notice(Notice.note(
                    "curves-left-out",
                    "The table survival holds the unit and the " + tabulated.size() + " likeliest modes of "
                            + Phrases.count(modes) + ". --at or --points all gives every one."));
        }
        if (timesAsked && tableTimes[tableTimes.length - 1] >= times.last()) {
            report.notice(Notice.note(
                    "beyond-data",
                    "The last time observed is " + data.timeUnit().time(times.last())
                            + ". From then on the data show no unit"
                            + " surviving, so the lower survival is 0 and the other figures keep their last value."));
        }
    }

    Optional<Notice> beyondLastFailure() {
        double tail = observedUnit.get(observedUnit.size() - 1).bounds().upper();
        if (risks.modes().size() < 2 || data.failures() == 0 || data.failures() == data.units() || tail < LARGE_TAIL) {
            return Optional.empty();
        }
        return Optional.of(
                new Notice(
                        tail > 0.5 ? Notice.Level.WARNING : Notice.Level.NOTE,
                        "beyond-last-failure",
                        "The next unit has a chance of up to " + Phrases.percent(tail)
                                + " of outliving the last failure seen, and could"
                                + " then fail by any mode. That widens every mode's bounds: their order may change at greater ages."));
    }
}
