package org.outlast.ubact;

import java.util.OptionalDouble;

/**
 * The statistic of a simulated sample, in about linear time. For one thread.
 *
 * <p>A draw only has to fall on the right side of the observed value, so its times go into bins a quarter of the mean
 * wide, which keep their weight, mean and variance. A triple of bins is then exact unless x_k - x_i - x_j changes sign
 * within it, and those errors have either sign. What is left is at most about 1% of the draws' standard deviation.
 */
final class DrawStatistic {
    /** Up to this many times the exact sum is as quick. */
    private static final int EXACT_LIMIT = 16;

    private static final double WIDTH = 0.25;

    /** Beyond this many times the null distribution is narrow, and the bins narrow with it. */
    private static final double MANY_TIMES = 300;

    private final OptionalDouble decay;
    private final UbactStatistic exact;

    private double[] weights = {};
    private double[] means = {};
    private double[] variances = {};

    // From each bin on, the sums of w, w x and w x².
    private double[] mass = {};
    private double[] first = {};
    private double[] second = {};

    DrawStatistic(OptionalDouble decay) {
        this.decay = decay;
        exact = new UbactStatistic(decay);
    }

    double of(WeightedTimes masses) {
        if (masses.size <= EXACT_LIMIT) {
            return exact.of(masses);
        }
        double mean = 0;
        for (int i = 0; i < masses.size; i++) {
            mean += masses.weights[i] * masses.times[i];
        }
        int bins = fillBins(masses, mean * WIDTH * Math.sqrt(Math.sqrt(Math.min(1, MANY_TIMES / masses.size))));
        double rate = decay.orElse(1 / mean);
        double laplace = 0;
        mass[bins] = 0;
        first[bins] = 0;
        second[bins] = 0;
        for (int k = bins - 1; k >= 0; k--) {
            laplace += weights[k] * Math.exp(-rate * means[k]) * (1 + rate * rate * variances[k] / 2);
            mass[k] = mass[k + 1] + weights[k];
            first[k] = first[k + 1] + weights[k] * means[k];
            second[k] = second[k + 1] + weights[k] * (means[k] * means[k] + variances[k]);
        }
        return UbactStatistic.combine(triples(bins), laplace, rate, mean);
    }

    private int fillBins(WeightedTimes masses, double width) {
        if (mass.length <= masses.size) {
            int capacity = 2 * masses.size;
            weights = new double[capacity];
            means = new double[capacity];
            variances = new double[capacity];
            mass = new double[capacity];
            first = new double[capacity];
            second = new double[capacity];
        }
        int bins = 0;
        for (int i = 0; i < masses.size; bins++) {
            double start = masses.times[i];
            double weight = 0;
            double sum = 0;
            double squares = 0;
            for (; i < masses.size && masses.times[i] - start <= width; i++) {
                double offset = masses.times[i] - start;
                weight += masses.weights[i];
                sum += masses.weights[i] * offset;
                squares += masses.weights[i] * offset * offset;
            }
            weights[bins] = weight;
            means[bins] = start + sum / weight;
            variances[bins] = (squares - sum * sum / weight) / weight;
        }
        return bins;
    }

    private double triples(int bins) {
        double largest = means[bins - 1];
        double total = 0;
        for (int i = 0; 2 * means[i] < largest; i++) {
            int k = i;
            for (int j = i; means[i] + means[j] < largest; j++) {
                double sum = means[i] + means[j];
                while (means[k] <= sum) {
                    k++;
                }
                double inner = second[k] - 2 * sum * first[k] + (sum * sum + variances[i] + variances[j]) * mass[k];
                total += (j == i ? 1 : 2) * weights[i] * weights[j] * inner;
            }
        }
        return total;
    }
}
