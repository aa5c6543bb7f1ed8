package org.outlast.npi.competingrisks.plugin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.outlast.core.chart.Axis;
import org.outlast.core.chart.Series;
import org.outlast.core.chart.XyChart;
import org.outlast.core.data.UnitOfTime;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Report;
import org.outlast.npi.competingrisks.SurvivalCurves;
import org.outlast.npi.competingrisks.SurvivalPoint;

/** The counterparts of the paper's Figures 1 and 2. */
final class SurvivalCharts {
    static final int MOST_MODES = 12;

    /** Survival is sure at time 0 itself, so a curve's first step takes its height from just after. */
    private static final double JUST_AFTER_ZERO = Double.MIN_VALUE;

    private final double[] times;
    private final SurvivalCurves curves;
    private final UnitOfTime unit;

    /** Takes curves that hold at least these times, which come from {@link #times(DistinctTimes)}. */
    SurvivalCharts(double[] times, SurvivalCurves curves, UnitOfTime unit) {
        this.unit = unit;
        this.times = times;
        this.curves = curves;
    }

    /** Returns the times to chart. The last is a little past the data, so that the last step has a width. */
    static double[] times(DistinctTimes data) {
        double edge = data.last() == 0 ? 1 : Math.min(Double.MAX_VALUE, data.last() * 1.04);
        return DoubleStream.concat(DoubleStream.of(JUST_AFTER_ZERO, edge), Arrays.stream(data.charted()))
                .filter(time -> time > 0)
                .sorted()
                .distinct()
                .toArray();
    }

    void addTo(Report.Builder report, List<String> ranked, int modeCount) {
        report.chart(unitChart(modeCount));
        if (modeCount > 1) {
            report.chart(modesChart(ranked));
        }
    }

    private XyChart unitChart(int modeCount) {
        List<Series> series = new ArrayList<>(bandAndEstimate(curves.unit()));
        for (int fewer = 1; fewer < Math.min(modeCount, 3); fewer++) {
            List<SurvivalPoint> points = SurvivalSection.only(curves.unit(fewer), times);
            series.add(Series.steps(
                    fewer == 1 ? "Lower, modes ignored" : "Lower, pooled into 2 modes",
                    axis(points),
                    values(points, point -> point.bounds().lower())));
        }
        return chart(
                "survival",
                "Probability that the next unit survives beyond each time",
                "The band runs from the lower to the upper probability. It is not a confidence band."
                        + " After the last time observed the lower probability is 0."
                        + (modeCount > 1
                                ? " Its lower edge is for " + Phrases.count(modeCount) + " modes: the fewer modes are"
                                        + " told apart, the higher that edge, while the upper stays the same."
                                : ""),
                series);
    }

    private XyChart modesChart(List<String> ranked) {
        List<Series> series = new ArrayList<>();
        boolean masked = false;
        for (String mode : ranked.subList(0, Math.min(MOST_MODES, ranked.size()))) {
            masked |= curves.mode(mode).stream()
                    .anyMatch(point -> point.kaplanMeier().isEmpty());
            bandAndEstimate(curves.mode(mode)).forEach(one -> series.add(one.about(Phrases.label("Mode", mode))));
        }
        return chart(
                "mode_survival",
                "Survival against each mode alone",
                "Each band runs from the lower to the upper probability that the next unit would survive if only that"
                        + " mode could fail it. After the last time observed the lower probability is 0."
                        + (masked
                                ? " A Kaplan-Meier line ends before the first masked failure that may be its mode's."
                                : "")
                        + (ranked.size() > MOST_MODES
                                ? " These are the " + MOST_MODES + " likeliest of " + Phrases.count(ranked.size()) + "."
                                : ""),
                series);
    }

    private List<Series> bandAndEstimate(List<SurvivalPoint> curve) {
        List<SurvivalPoint> points = SurvivalSection.only(curve, times);
        Series band = Series.stepBand(
                "Lower to upper survival",
                axis(points),
                values(points, point -> point.bounds().lower()),
                values(points, point -> point.bounds().upper()));
        List<SurvivalPoint> estimated = points.subList(0, points.size() - 1).stream()
                .filter(point -> point.kaplanMeier().isPresent())
                .toList();
        if (estimated.size() < 2) {
            return List.of(band);
        }
        double[] estimates = values(estimated, point -> point.kaplanMeier().getAsDouble());
        return List.of(band, Series.steps("Kaplan-Meier", axis(estimated), estimates));
    }

    private static double[] axis(List<SurvivalPoint> points) {
        return values(points, point -> point.time() == JUST_AFTER_ZERO ? 0 : point.time());
    }

    private static double[] values(List<SurvivalPoint> points, ToDoubleFunction<SurvivalPoint> value) {
        return points.stream().mapToDouble(value).toArray();
    }

    private XyChart chart(String key, String title, String caption, List<Series> series) {
        return new XyChart(
                key,
                title,
                caption,
                Axis.fromZero(unit.label("Time")),
                Axis.probability("Survival"),
                series,
                List.of());
    }
}
