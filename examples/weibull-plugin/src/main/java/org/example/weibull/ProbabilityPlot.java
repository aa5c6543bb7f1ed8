package org.example.weibull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.outlast.core.chart.Axis;
import org.outlast.core.chart.Marker;
import org.outlast.core.chart.Series;
import org.outlast.core.chart.XyChart;
import org.outlast.core.data.Sample;
import org.outlast.core.data.UnitOfTime;
import org.outlast.core.plugin.StepLimit;
import org.outlast.core.survival.KaplanMeier;

/** Failures and fitted lines on Weibull paper, where a Weibull law is straight. */
final class ProbabilityPlot {
    private static final int MOST_GROUPS = 12;
    private static final StepLimit POINTS = StepLimit.of(300);

    private ProbabilityPlot() {}

    static XyChart of(Map<String, Sample> samples, Map<String, WeibullFit> fits, UnitOfTime unit) {
        List<Series> series = new ArrayList<>();
        fits.entrySet().stream().limit(MOST_GROUPS).forEach(fit -> {
            Series points = points(Objects.requireNonNull(samples.get(fit.getKey())));
            double[] ends = {points.x().get(0), points.x().get(points.x().size() - 1)};
            series.add(Series.line(
                            "Fitted law",
                            ends,
                            Arrays.stream(ends)
                                    .map(fit.getValue()::unreliability)
                                    .toArray())
                    .about(fit.getKey()));
            series.add(points.about(fit.getKey()));
        });
        String caption =
                "Points far from their line mean that a Weibull law does not fit. A steeper line is a larger shape."
                        + (fits.size() > MOST_GROUPS ? " Only the first " + MOST_GROUPS + " groups are drawn." : "");
        return new XyChart(
                "probability_plot",
                "Weibull probability plot",
                caption,
                Axis.log(unit.label("Time")),
                Axis.weibull("Fraction failed"),
                series,
                List.of(Marker.atY(0.1, "B10")));
    }

    /** Each failure time is plotted at the middle of its Kaplan-Meier step. */
    private static Series points(Sample sample) {
        KaplanMeier survival = KaplanMeier.of(sample);
        int[] failed = IntStream.range(0, sample.steps())
                .filter(step -> sample.failures(step) > 0)
                .toArray();
        int[] steps =
                Arrays.stream(POINTS.select(failed.length)).map(i -> failed[i]).toArray();
        return Series.points(
                "Failures",
                Arrays.stream(steps).mapToDouble(sample::time).toArray(),
                Arrays.stream(steps)
                        .mapToDouble(step -> 1 - (survival.after(step - 1) + survival.after(step)) / 2)
                        .toArray());
    }
}
