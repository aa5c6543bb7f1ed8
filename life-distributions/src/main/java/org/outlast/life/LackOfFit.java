package org.outlast.life;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.outlast.life.likelihood.StandardLaw;

/**
 * A check of a fit against its data: the failures in up to six spans of age, against those that the fit expects of the units
 * at risk there. A failure within an interval is shared among the spans as the fit would share it.
 *
 * @param pValue from the chi-squared law of the deviance, with one degree of freedom less than there are spans. It errs on
 *     the large side
 * @param deviance the Poisson deviance of the counts
 * @param worst the span that fits worst
 */
public record LackOfFit(double pValue, double deviance, Span worst) {
    private static final int MOST_SPANS = 6;
    private static final int FEWEST_SPANS = 4;
    private static final int FEWEST_IN_SPAN = 5;

    /**
     * The failures between two ages.
     *
     * @param from the age at which it starts
     * @param to the age at which it ends
     * @param observed the failures
     * @param expected the fitted cumulative hazard that the units met there
     */
    public record Span(double from, double to, double observed, double expected) {
        double deviance() {
            return 2 * ((observed > 0 ? observed * Math.log(observed / expected) : 0) - observed + expected);
        }
    }

    /** Checks a fit; empty if there are under 20 failures, or too few different ages. */
    public static Optional<LackOfFit> of(LifeData data, LifeCurve fitted) {
        double[] edges = edges(data);
        int spans = edges.length - 1;
        if (spans < FEWEST_SPANS) {
            return Optional.empty();
        }
        StandardLaw law = fitted.distribution().law();
        Tally tally = new Tally(
                Arrays.stream(edges).map(age -> hazard(law, fitted, age)).toArray());
        for (int i = 0; i < data.size(); i++) {
            double left = hazard(law, fitted, data.left(i));
            double count = (double) data.count(i);
            tally.addRunning(hazard(law, fitted, data.entry(i)), left, count);
            if (data.right(i) < Double.POSITIVE_INFINITY) {
                tally.addFailure(
                        left, data.left(i) == data.right(i) ? left : hazard(law, fitted, data.right(i)), count);
            }
        }
        Span worst = new Span(0, edges[1], tally.observed[0], tally.expected[0]);
        double deviance = worst.deviance();
        for (int k = 1; k < spans; k++) {
            Span span = new Span(edges[k], edges[k + 1], tally.observed[k], tally.expected[k]);
            deviance += span.deviance();
            worst = span.deviance() > worst.deviance() ? span : worst;
        }
        return Double.isFinite(deviance)
                ? Optional.of(new LackOfFit(
                        ChiSquaredDistribution.of(spans - 1).survivalProbability(deviance), deviance, worst))
                : Optional.empty();
    }

    private static double hazard(StandardLaw law, LifeCurve fitted, double age) {
        return age == 0 ? 0 : -law.logSurvival((Math.log(age) - fitted.mu()) / fitted.sigma());
    }

    /** Cuts at failures, so that the spans hold about as many each. */
    private static double[] edges(LifeData data) {
        int spans = (int) Math.min(MOST_SPANS, data.failures() / FEWEST_IN_SPAN);
        double[] edges = new double[spans + 1];
        long seen = 0;
        int next = 1;
        for (int i = 0; i < data.size() && next < spans; i++) {
            seen += data.right(i) < Double.POSITIVE_INFINITY ? data.count(i) : 0;
            while (next < spans && seen * spans >= next * data.failures()) {
                edges[next++] = data.right(i);
            }
        }
        edges[spans] = data.longestTime();
        return Arrays.stream(edges).sorted().distinct().toArray();
    }

    /** Counts on the scale of cumulative hazard, where every life is exponential with rate 1. */
    private static final class Tally {
        private final double[] edges;
        private final double[] observed;
        private final double[] expected;

        Tally(double[] edges) {
            this.edges = edges;
            observed = new double[edges.length - 1];
            expected = new double[edges.length - 1];
        }

        void addRunning(double from, double to, double count) {
            for (int k = 0; k < expected.length && edges[k] < to; k++) {
                double start = from > edges[k] ? from : edges[k];
                double end = to < edges[k + 1] ? to : edges[k + 1];
                expected[k] += end > start ? count * (end - start) : 0;
            }
        }

        void addFailure(double left, double right, double count) {
            if (!(right > left)) {
                int k = 0;
                while (k < observed.length - 1 && edges[k + 1] < left) {
                    k++;
                }
                observed[k] += count;
                return;
            }
            double chance = -Math.expm1(left - right);
            for (int k = 0; k < observed.length; k++) {
                double start = Math.max(left, edges[k]);
                double end = Math.min(right, edges[k + 1]);
                if (end > start) {
                    double within = Math.exp(left - start) * -Math.expm1(start - end);
                    observed[k] += count * within / chance;
                    expected[k] += count * (within - (end - start) * Math.exp(left - right)) / chance;
                }
            }
        }
    }
}
