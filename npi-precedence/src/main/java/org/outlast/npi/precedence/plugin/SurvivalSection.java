package org.outlast.npi.precedence.plugin;

import static org.outlast.npi.precedence.plugin.NpiPrecedenceMethod.AT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.outlast.core.RunContext;
import org.outlast.core.chart.Axis;
import org.outlast.core.chart.Series;
import org.outlast.core.chart.XyChart;
import org.outlast.core.data.Sample;
import org.outlast.core.plugin.StepLimit;
import org.outlast.core.report.Field;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.core.report.TableShape;
import org.outlast.core.survival.Bounds;
import org.outlast.core.survival.KaplanMeier;
import org.outlast.core.survival.NpiSurvival;

/** Each group's lower and upper survival, with Kaplan-Meier. Only one group's curves are in memory at a time. */
final class SurvivalSection {
    private static final String TITLE = "Probability that a group's next unit survives beyond each time";
    private static final int MOST_CHARTED = 12;

    /** More curves than this would leave each too few rows of a thinned table to be of use. */
    private static final int MOST_THINNED = 100;

    private final PrecedenceRequest request;
    private final List<String> byInterest;
    private final StepLimit limit;
    private final double[] askedTimes;

    SurvivalSection(PrecedenceRequest request, List<String> byInterest) {
        this.request = request;
        this.byInterest = byInterest;
        limit = StepLimit.of(request.options());
        askedTimes = request.options().find(AT).orElse(List.of()).stream()
                .mapToDouble(Double::doubleValue)
                .sorted()
                .distinct()
                .toArray();
    }

    void addTo(Report.Builder report, RunContext context) {
        List<String> groups = tabulatedGroups();
        Set<String> charted = Set.copyOf(byInterest.subList(0, Math.min(MOST_CHARTED, byInterest.size())));
        int[] steps =
                groups.stream().mapToInt(group -> request.sample(group).steps()).toArray();
        List<int[]> kept = limit.selectEach(steps);
        double edge = ChartSteps.rightEdge(
                charted.stream().mapToDouble(this::lastTime).max().orElseThrow());
        Table.Builder rows = Table.builder(
                        "survival",
                        TITLE,
                        ReportVocabulary.time(request),
                        ReportVocabulary.GROUP,
                        ReportVocabulary.LOWER,
                        ReportVocabulary.UPPER,
                        Field.probability("kaplan_meier", "Kaplan-Meier"))
                .shape(TableShape.steps("group"));
        List<Series> series = new ArrayList<>();
        for (int i = 0; i < groups.size(); i++) {
            context.progress("Survival curves", i, groups.size());
            String group = groups.get(i);
            Sample sample = request.sample(group);
            NpiSurvival npi = NpiSurvival.of(sample);
            KaplanMeier kaplanMeier = KaplanMeier.of(sample);
            double[] times = askedTimes.length > 0
                    ? askedTimes
                    : Arrays.stream(kept.get(i)).mapToDouble(sample::time).toArray();
            for (double time : times) {
                Bounds bounds = npi.at(time);
                rows.row(time, group, bounds.lower(), bounds.upper(), kaplanMeier.at(time));
            }
            if (charted.contains(group)) {
                curves(npi, kaplanMeier, edge).forEach(curve -> series.add(curve.about(Phrases.label("Group", group))));
            }
        }
        Table table = rows.build();
        report.table(table).chart(chart(series));
        if (askedTimes.length == 0) {
            StepLimit.notice(table, Arrays.stream(steps).sum()).ifPresent(report::notice);
        } else {
            explainLateTimes(report);
        }
        if (groups.size() < byInterest.size()) {
            report.notice(Notice.note(
                    "curves-left-out",
                    "The table survival holds the " + MOST_THINNED + " leading groups of "
                            + Phrases.count(byInterest.size()) + ". --at or --points all gives every one."));
        }
    }

    private List<String> tabulatedGroups() {
        List<String> all = request.data().groups();
        if (all.size() <= MOST_THINNED || askedTimes.length > 0) {
            return all;
        }
        int steps = request.samples().values().stream().mapToInt(Sample::steps).sum();
        Set<String> leading = Set.copyOf(byInterest.subList(0, MOST_THINNED));
        return limit.select(steps).length == steps
                ? all
                : all.stream().filter(leading::contains).toList();
    }

    private void explainLateTimes(Report.Builder report) {
        List<String> ended = request.data().groups().stream()
                .filter(group -> lastTime(group) <= askedTimes[askedTimes.length - 1])
                .toList();
        if (!ended.isEmpty()) {
            report.notice(
                    Notice.note(
                            "beyond-data",
                            "--at reaches the last time observed in " + Phrases.list(ended)
                                    + ". From then on the data show no"
                                    + " unit surviving, so the lower survival is 0 and the other figures keep their last value."));
        }
    }

    private double lastTime(String group) {
        Sample sample = request.sample(group);
        return sample.time(sample.steps() - 1);
    }

    private static List<Series> curves(NpiSurvival npi, KaplanMeier kaplanMeier, double edge) {
        Sample sample = npi.sample();
        int[] steps = ChartSteps.select(
                sample.steps(), step -> npi.lowerAfter(step) + npi.upperAfter(step) + kaplanMeier.after(step));
        double[] times = new double[steps.length + 2];
        double[] lower = new double[times.length];
        double[] upper = new double[times.length];
        double[] estimate = new double[times.length];
        for (int i = 0; i < times.length; i++) {
            int step = i == 0 ? -1 : steps[Math.min(i, steps.length) - 1];
            times[i] = i == 0 ? 0 : i > steps.length ? edge : sample.time(step);
            lower[i] = npi.lowerAfter(step);
            upper[i] = npi.upperAfter(step);
            estimate[i] = kaplanMeier.after(step);
        }
        int observed = times.length - 1;
        return List.of(
                Series.stepBand("Lower to upper survival", times, lower, upper),
                Series.steps("Kaplan-Meier", Arrays.copyOf(times, observed), Arrays.copyOf(estimate, observed)));
    }

    private XyChart chart(List<Series> series) {
        return new XyChart(
                "survival",
                TITLE,
                "Each band runs from the lower to the upper probability. It is not a confidence band."
                        + " The line is the Kaplan-Meier estimate. After a group's last time its lower probability is 0."
                        + (byInterest.size() > MOST_CHARTED
                                ? " These are the " + MOST_CHARTED + " leading groups of "
                                        + Phrases.count(byInterest.size()) + "."
                                : ""),
                Axis.fromZero(request.unit().label("Time")),
                Axis.probability("Survival"),
                series,
                List.of());
    }
}
