package org.outlast.nonparametric.plugin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;
import org.outlast.core.chart.Axis;
import org.outlast.core.chart.Series;
import org.outlast.core.chart.XyChart;
import org.outlast.core.data.DataShape;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.StepLimit;
import org.outlast.core.report.Phrases;
import org.outlast.nonparametric.SurvivalCurve;

/** Survival curves as a chart. */
final class CurveChart {
    static final String KEY = "survival";

    static final int MOST_CURVES = 12;
    private static final StepLimit MOST_STEPS = StepLimit.of(400);
    private static final StepLimit MOST_MARKS = StepLimit.of(100);

    private CurveChart() {}

    /** Returns the number of points that show a curve: its steps, and its end if that comes later. */
    static int pointsToEnd(SurvivalCurve curve) {
        return curve.steps()
                + (curve.steps() == 0 || curve.step(curve.steps() - 1).time() < curve.end() ? 1 : 0);
    }

    static SurvivalCurve.Point pointOrEnd(SurvivalCurve curve, int index) {
        return index < curve.steps() ? curve.step(index) : curve.at(curve.end()).orElseThrow();
    }

    static XyChart withLimits(SteadyCurves curves, Dataset data, double confidence) {
        String limits = Phrases.percent(confidence) + " limits";
        return chart(curves, data, Optional.of(limits), " The band holds the " + limits + " at each age alone.");
    }

    static XyChart withoutLimits(SteadyCurves curves, Dataset data) {
        return chart(curves, data, Optional.empty(), " The higher curve lasts longer.");
    }

    private static XyChart chart(SteadyCurves steady, Dataset data, Optional<String> band, String advice) {
        Map<String, SurvivalCurve> curves = steady.curves();
        boolean intervals = data.shapes().contains(DataShape.INTERVALS);
        List<Series> series = new ArrayList<>();
        curves.entrySet().stream().limit(MOST_CURVES).forEach(group -> {
            String subject = data.hasGroups() ? Phrases.label("Group", group.getKey()) : "";
            series(group.getValue(), intervals, band).forEach(one -> series.add(one.about(subject)));
        });
        boolean marked = series.stream().anyMatch(one -> one.shape() == Series.Shape.MARKS);
        String caption = (intervals
                        ? "Turnbull's estimate. Where it slopes, the data do not say how the curve falls."
                        : "Kaplan and Meier's estimate.")
                + advice
                + (steady.cut().isEmpty()
                        ? ""
                        : " The earliest ages" + (data.hasGroups() ? " of " + Phrases.list(steady.cut()) : "")
                                + ", at which few units had entered, are left out.")
                + (marked ? " Ticks mark units that were still running when last seen." : "")
                + (curves.size() > MOST_CURVES
                        ? " Only " + MOST_CURVES + " of the " + Phrases.count(curves.size(), "group") + " are drawn."
                        : "");
        // A fleet with few failures would be a flat line at the top of an axis from 0.
        boolean high = series.stream().flatMap(one -> one.y().stream()).allMatch(y -> y > 0.6);
        String time = data.timeUnit().label("Time");
        return new XyChart(
                KEY,
                "Share surviving",
                caption,
                curves.values().stream().allMatch(curve -> curve.start() > 0) ? Axis.linear(time) : Axis.fromZero(time),
                high ? new Axis("Survival", Axis.Scale.LINEAR, List.of(1.0)) : Axis.probability("Survival"),
                series,
                List.of());
    }

    private static List<Series> series(SurvivalCurve curve, boolean intervals, Optional<String> band) {
        List<SurvivalCurve.Point> points = new ArrayList<>();
        points.add(new SurvivalCurve.Point(curve.start(), OptionalLong.empty(), 1, Optional.empty()));
        for (int index : MOST_STEPS.select(pointsToEnd(curve))) {
            if (intervals && index < curve.steps()) {
                points.add(before(curve, index));
            }
            points.add(pointOrEnd(curve, index));
        }
        List<Series> series = new ArrayList<>();
        band.flatMap(name -> band(name, curve, points, intervals)).ifPresent(series::add);
        double[] x = column(points, SurvivalCurve.Point::time);
        double[] y = column(points, SurvivalCurve.Point::survival);
        series.add(intervals ? Series.line("Survival", x, y) : Series.steps("Survival", x, y));
        double[] censored = curve.censoringTimes();
        if (censored.length > 0) {
            double[] times = Arrays.stream(MOST_MARKS.select(censored.length))
                    .mapToDouble(i -> censored[i])
                    .toArray();
            double[] heights = Arrays.stream(times)
                    .map(time -> curve.at(time).orElseThrow().survival())
                    .toArray();
            series.add(Series.marks("Censored", times, heights));
        }
        return series;
    }

    /** Returns the curve just before a step begins to fall. */
    private static SurvivalCurve.Point before(SurvivalCurve curve, int step) {
        double time = curve.stepStart(step);
        SurvivalCurve.Point earlier = step > 0 ? curve.step(step - 1) : beforeFailures(curve);
        return new SurvivalCurve.Point(time, OptionalLong.empty(), earlier.survival(), earlier.limits());
    }

    /** Returns the curve at the end of its first level stretch, where its limits there are widest. */
    private static SurvivalCurve.Point beforeFailures(SurvivalCurve curve) {
        double time = curve.steps() == 0 ? curve.end() : Math.max(0, Math.nextDown(curve.stepStart(0)));
        return curve.at(time)
                .filter(point -> point.survival() == 1)
                .orElse(new SurvivalCurve.Point(time, OptionalLong.empty(), 1, Optional.empty()));
    }

    private static Optional<Series> band(
            String name, SurvivalCurve curve, List<SurvivalCurve.Point> points, boolean intervals) {
        List<SurvivalCurve.Point> limited = new ArrayList<>(points);
        limited.set(
                0,
                new SurvivalCurve.Point(
                        curve.start(),
                        OptionalLong.empty(),
                        1,
                        beforeFailures(curve).limits()));
        limited.removeIf(point -> point.limits().isEmpty());
        double[] x = column(limited, SurvivalCurve.Point::time);
        double[] lower = column(limited, point -> point.limits().orElseThrow().lower());
        double[] upper = column(limited, point -> point.limits().orElseThrow().upper());
        return limited.size() < 2
                ? Optional.empty()
                : Optional.of(intervals ? Series.band(name, x, lower, upper) : Series.stepBand(name, x, lower, upper));
    }

    private static double[] column(List<SurvivalCurve.Point> points, ToDoubleFunction<SurvivalCurve.Point> value) {
        return points.stream().mapToDouble(value).toArray();
    }
}
