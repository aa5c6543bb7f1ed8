package org.outlast.nonparametric;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;

/**
 * The evidence against equal lifetimes as failures come in: the mean, over twelve hazard ratios, of the likelihood
 * ratio of who failed given how many did. If the groups are alike it is a martingale that starts at 1, whatever the
 * censoring and the ties.
 */
final class EProcess {
    /** The hazard ratios of X to Y. The first half favour Y. */
    static final double[] RATIOS = {1.25, 1.5, 2, 3, 5, 10, 1 / 1.25, 1 / 1.5, 1 / 2.0, 1 / 3.0, 1 / 5.0, 1 / 10.0};

    /** A failure changes a likelihood ratio at most tenfold, so this many can be multiplied without logs. */
    private static final int MOST_MULTIPLIED = 16;

    /** Each likelihood ratio is exp(logs) times recent; scaled is exp(logs - shift). */
    private final double[] logs = new double[RATIOS.length];

    private final double[] recent = new double[RATIOS.length];
    private final double[] scaled = new double[RATIOS.length];
    private double shift;
    private int multiplied;

    EProcess() {
        Arrays.fill(recent, 1);
        Arrays.fill(scaled, 1);
    }

    /** Returns the factor for one failure among {@code a} units of X and {@code b} of Y. */
    static double factor(double ratio, double a, double b, boolean ofX) {
        return (ofX ? ratio : 1) * (a + b) / (ratio * a + b);
    }

    /** Takes in the failures at one time, among {@code a} units of X and {@code b} of Y, both above 0. */
    void observe(int a, int b, int failedX, int failedY) {
        int failed = failedX + failedY;
        if (multiplied + failed > MOST_MULTIPLIED) {
            rescale();
        }
        if (failed > MOST_MULTIPLIED) {
            HypergeometricDistribution central = HypergeometricDistribution.of(a + b, a, failed);
            for (int i = 0; i < logs.length; i++) {
                logs[i] -= logMeanPower(RATIOS[i], central, failedX);
            }
            rescale();
            return;
        }
        for (int i = 0; i < logs.length; i++) {
            recent[i] *=
                    failed == 1 ? factor(RATIOS[i], a, b, failedX == 1) : tiedFactor(RATIOS[i], a, b, failed, failedX);
        }
        multiplied += failed;
    }

    /** Returns Fisher's noncentral hypergeometric probability over the central one: 1 over the mean of h^(X - x). */
    private static double tiedFactor(double ratio, int a, int b, int failed, int failedX) {
        double central = 1;
        double power = 1;
        double centralSum = 0;
        double tiltedSum = 0;
        double observed = 0;
        for (int x = Math.max(0, failed - b); x <= Math.min(a, failed); x++) {
            centralSum += central;
            tiltedSum += central * power;
            observed = x == failedX ? power : observed;
            central *= odds(a, b, failed, x);
            power *= ratio;
        }
        return observed * centralSum / tiltedSum;
    }

    /** Returns the log of the mean of h^(X - x), summed outward from its largest term. */
    private static double logMeanPower(double ratio, HypergeometricDistribution central, int failedX) {
        int a = central.getNumberOfSuccesses();
        int b = central.getPopulationSize() - a;
        int failed = central.getSampleSize();
        int mode = central.getSupportLowerBound();
        for (int above = central.getSupportUpperBound(); mode < above; ) {
            int middle = (mode + above) >>> 1;
            if (ratio * odds(a, b, failed, middle) > 1) {
                mode = middle + 1;
            } else {
                above = middle;
            }
        }
        double sum = 1;
        double term = 1;
        for (int x = mode; x < central.getSupportUpperBound() && term > 1e-18; x++) {
            term *= ratio * odds(a, b, failed, x);
            sum += term;
        }
        term = 1;
        for (int x = mode; x > central.getSupportLowerBound() && term > 1e-18; x--) {
            term /= ratio * odds(a, b, failed, x - 1);
            sum += term;
        }
        return central.logProbability(mode) + (mode - failedX) * Math.log(ratio) + Math.log(sum);
    }

    /** Returns the central probability of x + 1 failures of X over that of x. */
    private static double odds(double a, double b, double failed, double x) {
        return (a - x) * (failed - x) / ((x + 1) * (b - failed + x + 1));
    }

    private void rescale() {
        shift = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < logs.length; i++) {
            logs[i] += Math.log(recent[i]);
            recent[i] = 1;
            shift = Math.max(shift, logs[i]);
        }
        Arrays.setAll(scaled, i -> Math.exp(logs[i] - shift));
        multiplied = 0;
    }

    double logValue() {
        return shift + Math.log(sum(0, RATIOS.length) / RATIOS.length);
    }

    /** Says whether most of the evidence is for X lasting longer. */
    boolean favoursX() {
        return sum(RATIOS.length / 2, RATIOS.length) > sum(0, RATIOS.length / 2);
    }

    private double sum(int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += scaled[i] * recent[i];
        }
        return sum;
    }

    /** Returns the log of the evidence if the next so many failures, one at a time, were all of one group. */
    double logValueAfter(long failures, boolean ofX, long a, long b) {
        double own = (ofX ? a : b) - failures + 1;
        double other = ofX ? b : a;
        double[] after = new double[RATIOS.length];
        double central = LogBeta.value(own + other, (double) failures);
        for (int i = 0; i < after.length; i++) {
            double weight = ofX ? 1 / RATIOS[i] : RATIOS[i];
            after[i] = logs[i] + Math.log(recent[i]) + LogBeta.value(own + weight * other, (double) failures) - central;
        }
        double top = Arrays.stream(after).max().orElseThrow();
        return top
                + Math.log(Arrays.stream(after).map(log -> Math.exp(log - top)).sum() / after.length);
    }
}
