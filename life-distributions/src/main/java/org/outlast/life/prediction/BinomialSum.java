package org.outlast.life.prediction;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.numbers.gamma.Erfc;

/**
 * The distribution of the number of failures among units with their own chances. It is exact up to a variance of 36.
 * Beyond that it is Edgeworth's series with Sheppard's corrections, which is within 1e-4.
 */
final class BinomialSum {
    private static final double MOST_EXACT_VARIANCE = 36;

    /** Chances within this of 0 or 1 enter by their power sums; the recursion on those loses digits beyond it. */
    private static final double RARE = 0.15;

    private static final int POWERS = 24;
    private static final double STANDARD_DEVIATIONS = 7.5;

    /** Chances of failing, each with a number of units; or, if condensed, with a weight that only smooth sums may use. */
    static final class Chances {
        private final double[] chances;
        private final double[] weights;
        private final boolean condensed;

        Chances(double[] chances, double[] weights, boolean condensed) {
            this.chances = chances;
            this.weights = weights;
            this.condensed = condensed;
        }

        private boolean allowExact() {
            return !condensed
                    || Arrays.stream(chances).allMatch(p -> Math.abs(p) <= RARE)
                    || Arrays.stream(chances).allMatch(p -> p >= 1 - RARE);
        }
    }

    /** The first four cumulants of the count. */
    record Cumulants(double mean, double variance, double third, double fourth) {
        static Cumulants of(List<Chances> all) {
            double mean = 0;
            double variance = 0;
            double third = 0;
            double fourth = 0;
            for (Chances some : all) {
                for (int i = 0; i < some.chances.length; i++) {
                    double p = some.chances[i];
                    double spread = some.weights[i] * p * (1 - p);
                    mean += some.weights[i] * p;
                    variance += spread;
                    third += spread * (1 - 2 * p);
                    fourth += spread * (1 - 6 * p * (1 - p));
                }
            }
            return new Cumulants(mean, Math.max(0, variance), third, fourth);
        }
    }

    /** Below the least count the cumulative probability is taken as 0, and from the most on as 1. */
    final long least;

    final long most;

    private final Cumulants cumulants;

    /** From the least count up; empty if the series is used. */
    private final double[] cumulative;

    private BinomialSum(Cumulants cumulants, long least, long most, double[] cumulative) {
        this.cumulants = cumulants;
        this.least = least;
        this.most = most;
        this.cumulative = cumulative;
    }

    /** Takes the chances, and a way to the same without condensing. */
    static BinomialSum of(List<Chances> all, Supplier<List<Chances>> uncondensed) {
        Cumulants cumulants = Cumulants.of(all);
        if (cumulants.variance > MOST_EXACT_VARIANCE) {
            double reach = STANDARD_DEVIATIONS * Math.sqrt(cumulants.variance);
            return new BinomialSum(
                    cumulants, (long) (cumulants.mean - reach), (long) (cumulants.mean + reach), new double[0]);
        }
        return exact(cumulants, all.stream().allMatch(Chances::allowExact) ? all : uncondensed.get());
    }

    private static BinomialSum exact(Cumulants cumulants, List<Chances> all) {
        RareEvents failures = new RareEvents();
        RareEvents survivals = new RareEvents();
        double[] masses = {1};
        for (Chances some : all) {
            for (int i = 0; i < some.chances.length; i++) {
                double p = some.chances[i];
                if (p <= RARE) {
                    failures.add(p, some.weights[i]);
                } else if (p >= 1 - RARE) {
                    survivals.add(1 - p, some.weights[i]);
                } else {
                    // The bound on the variance leaves fewer than 300 such units.
                    for (int unit = 0; unit < some.weights[i]; unit++) {
                        masses = convolve(masses, new double[] {1 - p, p});
                    }
                }
            }
        }
        double[] spared = survivals.masses();
        double[] lost = new double[spared.length];
        Arrays.setAll(lost, k -> spared[spared.length - 1 - k]);
        masses = convolve(convolve(masses, lost), failures.masses());
        for (int k = 1; k < masses.length; k++) {
            masses[k] += masses[k - 1];
        }
        long least = Math.round(survivals.units) - (spared.length - 1);
        return new BinomialSum(cumulants, least, least + masses.length - 1, masses);
    }

    static double[] convolve(double[] one, double[] other) {
        double[] sum = new double[one.length + other.length - 1];
        for (int j = 0; j < other.length; j++) {
            for (int i = 0; i < one.length; i++) {
                sum[i + j] += one[i] * other[j];
            }
        }
        return sum;
    }

    boolean isExact() {
        return cumulative.length > 0;
    }

    /** Returns the probability of this count or fewer. */
    double atMost(long count) {
        if (count < least || count >= most) {
            return count < least ? 0 : 1;
        }
        if (isExact()) {
            return cumulative[(int) (count - least)];
        }
        double variance = cumulants.variance - 1.0 / 12;
        double deviation = Math.sqrt(variance);
        double x = ((double) count + 0.5 - cumulants.mean) / deviation;
        double x2 = x * x;
        double skewness = cumulants.third / (variance * deviation);
        double kurtosis = (cumulants.fourth + 1.0 / 120) / (variance * variance);
        double series = skewness / 6 * (x2 - 1)
                + kurtosis / 24 * x * (x2 - 3)
                + skewness * skewness / 72 * x * (x2 * (x2 - 10) + 15);
        return Erfc.value(-x / Math.sqrt(2)) / 2 - Math.exp(-x2 / 2) / Math.sqrt(2 * Math.PI) * series;
    }

    /** A count of unlikely events, by the recursion of Chen, Dempster and Liu on the power sums of their odds. */
    private static final class RareEvents {
        private final double[] signedPowers = new double[POWERS];
        private int powersUsed;
        private double logNone;
        private double units;

        void add(double chance, double weight) {
            units += weight;
            logNone += weight * Math.log1p(-chance);
            double odds = chance / (1 - chance);
            double term = weight * odds;
            for (int j = 0; j < POWERS && Math.abs(term) > 1e-18; j++) {
                signedPowers[j] += term;
                term *= -odds;
                powersUsed = Math.max(powersUsed, j + 1);
            }
        }

        double[] masses() {
            double mean = Math.max(0, signedPowers[0]);
            double[] masses = new double[1 + (int) Math.min(Math.rint(units), mean + 8 * Math.sqrt(mean) + 8)];
            masses[0] = Math.exp(logNone);
            for (int k = 1; k < masses.length; k++) {
                double sum = 0;
                for (int j = 0; j < Math.min(k, powersUsed); j++) {
                    sum += masses[k - 1 - j] * signedPowers[j];
                }
                masses[k] = sum / k;
            }
            return masses;
        }
    }
}
