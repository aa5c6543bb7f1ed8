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

/** The profile likelihood of P(Y &lt; X), with the interval shaded. */
final class LikelihoodChart {
    static final String KEY = "likelihood";

    private static final int STEPS = 60;

    /** The curve is drawn until it falls to this height. */
    private static final double VANISHED = 5e-5;

    private LikelihoodChart() {}

    static XyChart of(String x, String y, Comparison result, double confidence) {
        Bounds span = new Bounds(
                edge(result, result.interval().lower(), 0),
                edge(result, result.interval().upper(), 1));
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
                KEY,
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

    /** Finds where the curve vanishes between a limit and an end. Halving the doubles' bits finds even a tiny value. */
    private static double edge(Comparison result, double limit, double end) {
        long inner = Double.doubleToLongBits(limit);
        long outer = Double.doubleToLongBits(end);
        while (Math.abs(outer - inner) > 1) {
            long middle = (inner + outer) / 2;
            if (result.relativeLikelihood(Double.longBitsToDouble(middle)) > VANISHED) {
                inner = middle;
            } else {
                outer = middle;
            }
        }
        return Double.longBitsToDouble(inner);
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
