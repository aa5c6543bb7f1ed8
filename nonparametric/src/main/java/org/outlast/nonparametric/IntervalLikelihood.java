package org.outlast.nonparametric;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The likelihood of interval data as a function of the cumulative hazard h[j] that each innermost interval adds: the
 * sum over failures of log(1 - exp(-the hazard in their interval)), less the sum of survivors[j] h[j]. In this form it
 * is concave, with or without late entry.
 */
final class IntervalLikelihood {
    final double[] survivors;

    /** Failure i lies in the innermost intervals from {@code first[i]} to before {@code last[i]}. */
    private final int[] first;

    private final int[] last;
    private final double[] count;

    IntervalLikelihood(double[] survivors, int[] first, int[] last, double[] count) {
        this.survivors = survivors;
        this.first = first;
        this.last = last;
        this.count = count;
    }

    /** The derivatives at one set of hazards. */
    static final class Slopes {
        /** The slope of the failures' part in each hazard. The whole slope is this less the survivors. */
        final double[] pull;

        /** Minus the second derivative in the cumulative hazard before each interval, and after the last. */
        final double[] curvature;

        private Slopes(int size) {
            pull = new double[size];
            curvature = new double[size + 1];
        }
    }

    /** Returns the derivatives, or null if the hazards leave some failure impossible. */
    @Nullable
    Slopes slopes(double[] hazards) {
        int size = hazards.length;
        double[] cumulative = cumulative(hazards);
        Slopes slopes = new Slopes(size);
        double[] change = new double[size + 1];
        for (int i = 0; i < count.length; i++) {
            double odds = survivalOdds(i, hazards, cumulative);
            if (odds == Double.POSITIVE_INFINITY) {
                return null;
            }
            double pull = count[i] * odds;
            if (last[i] - first[i] == 1) {
                slopes.pull[first[i]] += pull; // kept out of the running sum, whose rounding it would swell
            } else {
                change[last[i]] += pull;
                change[first[i]] -= pull;
            }
            slopes.curvature[first[i]] += pull * (1 + odds);
            slopes.curvature[last[i]] += pull * (1 + odds);
        }
        double running = 0;
        for (int j = size - 1; j >= 0; j--) {
            running += change[j + 1];
            slopes.pull[j] = survivors[j] == 0 ? 0 : slopes.pull[j] + Math.max(0, running);
        }
        return slopes;
    }

    /** Returns hazards to start from: each failure spread evenly over its interval, among the survivors. */
    double[] start() {
        double[] change = new double[survivors.length + 1];
        for (int i = 0; i < count.length; i++) {
            change[first[i]] += count[i] / (last[i] - first[i]);
            change[last[i]] -= count[i] / (last[i] - first[i]);
        }
        double[] hazards = new double[survivors.length];
        double failures = 0;
        for (int j = 0; j < hazards.length; j++) {
            failures += change[j];
            hazards[j] = survivors[j] == 0 ? 0 : Math.log1p(Math.max(1e-9, failures) / survivors[j]);
        }
        return hazards;
    }

    /**
     * Returns the variance of the cumulative hazard after each interval that adds to it, from the observed information
     * with the others held at 0. For exact times this is Greenwood's formula.
     */
    double[] variances(double[] hazards) {
        int[] stepsBefore = new int[hazards.length + 1];
        for (int j = 0; j < hazards.length; j++) {
            stepsBefore[j + 1] = stepsBefore[j] + (hazards[j] > 0 ? 1 : 0);
        }
        int steps = stepsBefore[hazards.length];
        double[][] information = new double[steps][];
        Arrays.setAll(information, step -> new double[step + 1]);
        double[] cumulative = cumulative(hazards);
        for (int i = 0; i < count.length; i++) {
            double odds = survivalOdds(i, hazards, cumulative);
            double weight = count[i] * odds * (1 + odds);
            int before = stepsBefore[first[i]] - 1;
            int after = stepsBefore[last[i]] - 1;
            information[after][after] += weight;
            if (before >= 0) {
                information[before][before] += weight;
                information[after][before] -= weight;
            }
        }
        Cholesky factor = new Cholesky(information);
        double[] variances = new double[steps];
        Arrays.setAll(variances, step -> factor.rank() == steps ? factor.inverseDiagonal(step) : Double.NaN);
        return variances;
    }

    /** Returns the odds of running through a failure's interval. */
    private double survivalOdds(int i, double[] hazards, double[] cumulative) {
        return 1 / Math.expm1(last[i] - first[i] == 1 ? hazards[first[i]] : cumulative[last[i]] - cumulative[first[i]]);
    }

    private static double[] cumulative(double[] hazards) {
        double[] cumulative = new double[hazards.length + 1];
        for (int j = 0; j < hazards.length; j++) {
            cumulative[j + 1] = cumulative[j] + hazards[j];
        }
        return cumulative;
    }
}
