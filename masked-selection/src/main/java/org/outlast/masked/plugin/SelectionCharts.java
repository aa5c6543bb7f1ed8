package org.outlast.masked.plugin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.outlast.core.RunContext;
import org.outlast.core.chart.Axis;
import org.outlast.core.chart.Chart;
import org.outlast.core.chart.IntervalChart;
import org.outlast.core.chart.Marker;
import org.outlast.core.chart.Series;
import org.outlast.core.chart.XyChart;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.StepLimit;
import org.outlast.core.report.Phrases;
import org.outlast.core.survival.Bounds;
import org.outlast.masked.RequiredReliability;
import org.outlast.masked.Selection;
import org.outlast.masked.Unreliability;

/** The bounds and limits over time, and interval bars at the times asked for. */
final class SelectionCharts {
    private static final int MOST_CURVES = 12;
    private static final int MOST_BARS = 24;
    private static final int MOST_BAR_CHARTS = 3;
    private static final int MOST_STEPS = 300;

    private SelectionCharts() {}

    static List<Chart> of(SelectionAnalysis analysis, RunContext context) {
        List<Chart> charts = new ArrayList<>();
        charts.add(overTime(analysis, context));
        List<Selection> selections = analysis.selections();
        List<Selection> drawn = Arrays.stream(StepLimit.of(MOST_BAR_CHARTS).select(selections.size()))
                .mapToObj(selections::get)
                .toList();
        // One axis for all the times, so that a bar is seen to move.
        double furthest = drawn.stream()
                .flatMap(selection -> ranked(selection, MOST_BARS).stream())
                .mapToDouble(one -> one.limits().upper())
                .max()
                .orElse(1);
        Axis axis = new Axis(measure(analysis), Axis.Scale.LINEAR, List.of(0.0, furthest));
        for (Selection selection : drawn) {
            charts.add(bars(analysis, selection, "limits_" + charts.size(), axis));
        }
        return charts;
    }

    /** Returns the series model's bars at the middle time, to stand beside those of the other model. */
    static IntervalChart seriesBars(SelectionAnalysis inSeries, String key) {
        IntervalChart bars = bars(inSeries, inSeries.headline(), key, Axis.fromZero(measure(inSeries)));
        return new IntervalChart(
                key,
                bars.title() + ", as components of one unit (the series model)",
                bars.caption(),
                bars.axis(),
                bars.intervals(),
                bars.markers());
    }

    /** Returns the key of the bars at the middle time, among the charts of {@link #of}. */
    static String headlineKey(SelectionAnalysis analysis) {
        return analysis.selections().size() < MOST_BAR_CHARTS ? "limits_1" : "limits_2";
    }

    private static XyChart overTime(SelectionAnalysis analysis, RunContext context) {
        Selection headline = analysis.headline();
        Set<Double> steps = stepTimes(analysis.data());
        boolean thinned = steps.size() > MOST_STEPS;
        List<Selection> path = analysis.rule()
                .withCandidates(SelectionAnalysis.names(ranked(headline, MOST_CURVES)))
                .select(analysis.data(), thinned ? spreadTimes(analysis.data()) : List.copyOf(steps), context);
        boolean masked = path.stream()
                .flatMap(selection -> selection.populations().stream())
                .anyMatch(one -> one.bounds().width() > 0);
        List<Series> series = new ArrayList<>();
        for (int i = 0; i < path.get(0).populations().size(); i++) {
            String subject = label(analysis, path.get(0).populations().get(i));
            series.add(band(analysis.confidence() + " limits", path, i, Unreliability::limits)
                    .about(subject));
            series.add((masked ? band("Least to most", path, i, Unreliability::bounds) : estimate(path, i))
                    .about(subject));
        }
        List<Marker> markers = new ArrayList<>();
        if (headline.time() <= path.get(path.size() - 1).time()) {
            markers.add(Marker.atX(headline.time(), "At " + analysis.age(headline)));
        }
        analysis.required().ifPresent(required -> addRequirement(required, series, markers));
        return new XyChart(
                "over_time",
                "Unreliability over time",
                "Lower is better. "
                        + (masked
                                ? "The inner band runs from the least to the most that masked failures allow, and the outer"
                                : "The line is the estimate, and the band")
                        + " is the " + analysis.confidence() + " confidence interval."
                        + (thinned ? " Both are exact at some hundreds of times, and held level between them." : "")
                        + cutNote(analysis, headline, MOST_CURVES),
                Axis.fromZero(analysis.data().timeUnit().label("Time")),
                Axis.fromZero(measure(analysis)),
                series,
                markers);
    }

    private static void addRequirement(RequiredReliability required, List<Series> series, List<Marker> markers) {
        double[] times =
                required.times().stream().mapToDouble(Double::doubleValue).toArray();
        double first = required.at(times[0]);
        if (first == required.at(times[times.length - 1])) {
            markers.add(Marker.atY(1 - first, target(first)));
        } else {
            series.add(Series.points(
                    "Most allowed",
                    times,
                    Arrays.stream(times).map(time -> 1 - required.at(time)).toArray()));
        }
    }

    private static Series band(String name, List<Selection> path, int index, Function<Unreliability, Bounds> part) {
        List<Bounds> values = path.stream()
                .map(one -> part.apply(one.populations().get(index)))
                .toList();
        return Series.stepBand(
                name,
                path.stream().mapToDouble(Selection::time).toArray(),
                values.stream().mapToDouble(Bounds::lower).toArray(),
                values.stream().mapToDouble(Bounds::upper).toArray());
    }

    private static Series estimate(List<Selection> path, int index) {
        return Series.steps(
                "Estimate",
                path.stream().mapToDouble(Selection::time).toArray(),
                path.stream()
                        .mapToDouble(one -> one.populations().get(index).estimate())
                        .toArray());
    }

    /** Returns 0 and the data's times, and stops once they are too many to draw. */
    private static Set<Double> stepTimes(Dataset data) {
        Set<Double> times = new TreeSet<>(List.of(0.0));
        for (int row = 0; row < data.rows() && times.size() <= MOST_STEPS; row++) {
            if (row == 0 || data.time(row) != data.time(row - 1)) {
                times.add(data.time(row));
            }
        }
        return times;
    }

    /** Half are spread by rank, to follow a steep rise, and half by time, to follow a long tail. */
    private static List<Double> spreadTimes(Dataset data) {
        List<Double> times = new ArrayList<>();
        for (int row : StepLimit.of(MOST_STEPS / 2).select(data.rows())) {
            times.add(data.time(row));
        }
        for (int i = 0; i < MOST_STEPS / 2; i++) {
            times.add(data.time(data.rows() - 1) * (2.0 * i / MOST_STEPS));
        }
        return times;
    }

    private static IntervalChart bars(SelectionAnalysis analysis, Selection selection, String key, Axis axis) {
        return new IntervalChart(
                key,
                "Unreliability at " + analysis.age(selection),
                "Each bar is a " + analysis.confidence()
                        + " confidence interval, with a point at the estimate. The rule "
                        + "selects the bar that ends furthest left, which is at the top."
                        + (analysis.required().isPresent()
                                ? " A reliability is shown only by the simultaneous limit, which lies further right."
                                : "")
                        + cutNote(analysis, selection, MOST_BARS),
                axis,
                ranked(selection, MOST_BARS).stream()
                        .map(one -> new IntervalChart.Interval(
                                label(analysis, one),
                                one.limits().lower(),
                                one.limits().upper(),
                                OptionalDouble.of(one.estimate())))
                        .toList(),
                analysis.reliability(selection).stream()
                        .map(required -> Marker.atX(1 - required, target(required)))
                        .toList());
    }

    /** Returns the first few populations in the rule's order of preference. */
    private static List<Unreliability> ranked(Selection selection, int most) {
        Comparator<Unreliability> order = Comparator.<Unreliability>comparingDouble(
                        one -> one.limits().upper())
                .thenComparingDouble(one -> one.limits().lower());
        return Stream.concat(
                        selection.best().stream(),
                        selection.populations().stream().sorted(order).limit(most))
                .distinct()
                .limit(most)
                .toList();
    }

    private static String cutNote(SelectionAnalysis analysis, Selection selection, int most) {
        int count = selection.populations().size();
        return count <= most
                ? ""
                : " Of " + Phrases.count(count, analysis.noun()) + ", these are the " + most + " best at "
                        + analysis.age(selection) + ".";
    }

    private static String label(SelectionAnalysis analysis, Unreliability one) {
        return Phrases.label(analysis.comparesGroups() ? "Group" : "Component", one.population());
    }

    private static String measure(SelectionAnalysis analysis) {
        return analysis.isSeries() || analysis.comparesGroups() ? "Probability of failure" : "Share of its failures";
    }

    private static String target(double reliability) {
        return Phrases.percent(reliability) + " reliability";
    }
}
