package org.outlast.life.plugin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.outlast.core.chart.Axis;
import org.outlast.core.chart.Chart;
import org.outlast.core.chart.Series;
import org.outlast.core.chart.XyChart;
import org.outlast.core.report.Phrases;
import org.outlast.life.Estimate;
import org.outlast.life.LifeCurve;

/** The charts of {@code life-fit}. */
record FitCharts(EstimateWording words) {
    static final String PROBABILITY_PLOT = "probability_plot";
    static final String MODES_PLOT = "modes_plot";
    static final int MOST_DRAWN = 12;

    private static final int TIMES = 24;

    /** Returns the charts of some groups, each of which has a fit. */
    List<Chart> ofGroups(List<FittedUnits> drawn, int fitted) {
        String which = fitted > drawn.size() ? " The first " + drawn.size() + " groups with a fit are drawn." : "";
        ProbabilityPaper paper = new ProbabilityPaper(words);
        List<Series> survival = new ArrayList<>();
        List<Series> hazard = new ArrayList<>();
        for (FittedUnits units : drawn) {
            paper.add(units.name(), units.data, units.fit(), true);
            survival(units).forEach(series -> survival.add(about(series, units)));
            hazard(units).forEach(series -> hazard.add(about(series, units)));
        }
        FittedUnits first = drawn.get(0);
        String counts = drawn.size() > 1
                ? ""
                : Phrases.count(first.data.units(), "unit") + ", " + Phrases.count(first.data.failures())
                        + " failed. B10 is at " + words.age(first.b10()) + ". ";
        String per = words.unit().isKnown() ? words.unit().after("1").replaceFirst("1", "per") : "per unit of time";
        Axis time = Axis.fromZero(words.unit().label("Time"));
        return List.of(
                paper.draw(
                        PROBABILITY_PLOT,
                        "",
                        counts
                                + "The points assume no distribution, and lie near the line if it fits. The band holds the"
                                + " limits at each age." + which),
                new XyChart(
                        "survival",
                        "Fitted reliability",
                        "The share of units still running at each age, up to the end of the data." + which,
                        time,
                        new Axis("Reliability", Axis.Scale.LINEAR, List.of(1.0)),
                        survival,
                        List.of()),
                new XyChart(
                        "hazard",
                        "Fitted failure rate",
                        "The rate at which units that have reached an age fail. Its trend is only as sure as the shape."
                                + which,
                        time,
                        Axis.fromZero("Failure rate (" + per + ")"),
                        hazard,
                        List.of()));
    }

    /** Returns the probability plot of some modes, each of which has a fit. */
    Chart ofModes(List<FittedUnits> modes) {
        ProbabilityPaper paper = new ProbabilityPaper(words);
        modes.stream()
                .sorted((one, other) -> Long.compare(other.data.failures(), one.data.failures()))
                .limit(6)
                .forEach(mode -> paper.add(mode.name(), mode.data, mode.fit(), false));
        return paper.draw(
                MODES_PLOT,
                " of each mode",
                "The percentage that each mode would fail if it acted alone. A steeper line means faster wear-out."
                        + (modes.size() > 6 ? " The six with most failures are drawn." : ""));
    }

    private static Series about(Series series, FittedUnits units) {
        return units.name().isEmpty() ? series : series.about(units.name());
    }

    /** Returns times up to the end of the data, closer together where the curve falls fast. */
    private static double[] times(FittedUnits units) {
        LifeCurve curve = units.fit().curve();
        double end = units.data.longestTime();
        double failed = curve.fractionFailed(end);
        double[] times = new double[TIMES + 1];
        for (int i = 1; i <= TIMES; i++) {
            double low = times[i - 1];
            double high = end;
            for (int halving = 0; halving < 10; halving++) {
                double middle = low / 2 + high / 2;
                boolean beyond = middle / end + curve.fractionFailed(middle) / failed > 2.0 * i / TIMES;
                high = beyond ? middle : high;
                low = beyond ? low : middle;
            }
            times[i] = high;
        }
        return times;
    }

    private List<Series> survival(FittedUnits units) {
        double[] times = times(units);
        List<Estimate> surviving =
                Arrays.stream(times).mapToObj(units.fit()::reliability).toList();
        return List.of(
                Series.band(
                        words.level() + " limits",
                        times,
                        surviving.stream().mapToDouble(Estimate::lower).toArray(),
                        surviving.stream().mapToDouble(Estimate::upper).toArray()),
                Series.line(
                        "Fit",
                        times,
                        surviving.stream().mapToDouble(Estimate::value).toArray()));
    }

    private static List<Series> hazard(FittedUnits units) {
        LifeCurve curve = units.fit().curve();
        double[] spread = times(units);
        double[] times = DoubleStream.concat(DoubleStream.of(spread[1] / 4, spread[1] / 2), Arrays.stream(spread))
                .filter(time -> time > 0 && Double.isFinite(curve.hazard(time)))
                .toArray();
        return times.length == 0
                ? List.of()
                : List.of(Series.line(
                        "Fit", times, Arrays.stream(times).map(curve::hazard).toArray()));
    }
}
