package org.outlast.exponential.plugin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.outlast.core.chart.Axis;
import org.outlast.core.chart.Marker;
import org.outlast.core.chart.Series;
import org.outlast.core.chart.XyChart;
import org.outlast.core.report.Phrases;
import org.outlast.core.survival.Bounds;
import org.outlast.exponential.Comparison;
import org.outlast.exponential.ExponentialUmvue;

/** The profile likelihood of P(Y &lt; X), with the interval shaded. */
final class LikelihoodChart {
    private static final int STEPS = 120;

    /** The curve is drawn over the interval of this confidence, at whose ends it has all but vanished. */
    private static final double SPAN = 0.99999;

    private LikelihoodChart() {}

    static XyChart of(String x, String y, Comparison result, double confidence) {
        Bounds span = ExponentialUmvue.withDefaults()
                .withConfidence(Math.max(SPAN, confidence))
                .compare(result.x(), result.y())
                .interval();
        if (span.width() > 0.3 || span.width() == 0) {
            span = new Bounds(0, 1);
        }
        double[] inside = grid(result.interval()).distinct().toArray();
        double[] all = DoubleStream.concat(
                        DoubleStream.concat(grid(span), Arrays.stream(inside)), result.mle().stream())
                .sorted()
                .distinct()
                .toArray();
        List<Marker> markers = new ArrayList<>();
        result.estimate().ifPresent(estimate -> markers.add(Marker.atX(estimate, "Estimate")));
        if (span.lower() <= 0.5 && span.upper() >= 0.5) {
            markers.add(Marker.atX(0.5, "No difference"));
        }
        boolean apart = result.estimate().stream()
                .anyMatch(estimate -> estimate < result.interval().lower()
                        || estimate > result.interval().upper());
        String interval = Phrases.percent(confidence) + " confidence interval";
        return new XyChart(
                "likelihood",
                "Likelihood of the probability that " + x + " outlasts " + y,
                "The higher the curve, the better that probability explains the data, if lifetimes are exponential. The "
                        + "shaded part is the " + interval + ". Above 0.5, " + x + " tends to last longer."
                        + (apart ? " Bartoszewicz's estimate lies outside the interval: go by the interval." : ""),
                Axis.linear("P(" + x + " outlasts " + y + ")"),
                Axis.probability("Relative likelihood"),
                List.of(
                        Series.band(interval, inside, new double[inside.length], heights(result, inside)),
                        Series.line("Profile likelihood", all, heights(result, all))),
                markers);
    }

    private static DoubleStream grid(Bounds range) {
        return IntStream.rangeClosed(0, STEPS)
                .mapToDouble(i -> i == STEPS ? range.upper() : range.lower() + range.width() * i / STEPS);
    }

    /** The maximum may have been rounded to 0 or 1, where the likelihood itself vanishes. */
    private static double[] heights(Comparison result, double[] probabilities) {
        double mle = result.mle().orElse(-1);
        return Arrays.stream(probabilities)
                .map(p -> p == mle ? 1 : result.relativeLikelihood(p))
                .toArray();
    }
}
