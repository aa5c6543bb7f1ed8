package org.outlast.ubact;

import org.apache.commons.numbers.core.Sum;

/**
 * The {@link TripleSum} of many times, within a proven bound.
 *
 * <p>Each bin keeps its weight, mean and variance. That makes a triple of bins exact unless x_k - x_i - x_j changes
 * sign within it, and then the error is at most the sum of the three variances. Those errors are added up, and the bins
 * are narrowed until the total is small enough. Widths follow the weight, so outliers cost a bin each and no accuracy.
 */
final class BinnedTripleSum {
    /** The first limit on a bin's weight times its width cubed, in mean lives. It suits exponential samples. */
    private static final double FIRST_LIMIT = 1.5e-8;

    private final WeightedTimes bins;
    private final double[] lows;
    private final double[] highs;
    private final double[] variances;

    /** The sum of weight times variance from each bin on. */
    private final double[] spread;

    private final TripleSum tails = new TripleSum();

    private BinnedTripleSum(WeightedTimes masses, double limit) {
        int count = 0;
        for (int from = 0; from < masses.size; from = endOfBin(masses, from, limit)) {
            count++;
        }
        bins = new WeightedTimes(count);
        lows = new double[count];
        highs = new double[count];
        variances = new double[count];
        spread = new double[count + 1];
        for (int from = 0; from < masses.size; ) {
            int to = endOfBin(masses, from, limit);
            addBin(masses, from, to);
            from = to;
        }
        for (int k = count - 1; k >= 0; k--) {
            spread[k] = spread[k + 1] + bins.weights[k] * variances[k];
        }
        tails.load(bins);
    }

    /** Returns the sum, within a tolerance whose unit is the squared mean. */
    static double of(WeightedTimes masses, double mean, double tolerance) {
        double limit = FIRST_LIMIT * mean * mean * mean;
        while (true) {
            BinnedTripleSum binned = new BinnedTripleSum(masses, limit);
            double excess = binned.errorBound() / (tolerance * mean * mean);
            if (excess <= 1) {
                return binned.sum();
            }
            limit /= Math.min(100, 2 * excess * Math.cbrt(excess)); // the bound goes as the limit to the power 3/4
        }
    }

    private static int endOfBin(WeightedTimes masses, int from, double limit) {
        double weight = masses.weights[from];
        int to = from + 1;
        for (; to < masses.size; to++) {
            double width = masses.times[to] - masses.times[from];
            weight += masses.weights[to];
            if (weight * width * width * width > limit) {
                break;
            }
        }
        return to;
    }

    private void addBin(WeightedTimes masses, int from, int to) {
        double low = masses.times[from];
        Sum total = Sum.create();
        double first = 0;
        double second = 0;
        for (int i = from; i < to; i++) {
            double offset = masses.times[i] - low;
            total.add(masses.weights[i]);
            first += masses.weights[i] * offset;
            second += masses.weights[i] * offset * offset;
        }
        double weight = total.getAsDouble();
        double offset = first / weight;
        lows[bins.size] = low;
        highs[bins.size] = masses.times[to - 1];
        variances[bins.size] = Math.max(0, second / weight - offset * offset);
        bins.add(low + offset, weight);
    }

    private double sum() {
        double[] x = bins.times;
        double largest = x[bins.size - 1];
        Sum total = Sum.create();
        for (int i = 0; 2 * x[i] < largest; i++) {
            double row = 0;
            int k = i;
            for (int j = i; x[i] + x[j] < largest; j++) {
                k = tails.firstAbove(x[i] + x[j], k);
                double inner = tails.squaredExcess(x[i] + x[j], k) + variancesFrom(i, j, k);
                row += (j == i ? 1 : 2) * bins.weights[j] * inner;
            }
            total.add(bins.weights[i] * row);
        }
        return total.getAsDouble();
    }

    private double errorBound() {
        int size = bins.size;
        BucketedSearch byHigh = new BucketedSearch();
        byHigh.load(highs, size);
        BucketedSearch byLow = new BucketedSearch();
        byLow.load(lows, size);
        double total = 0;
        for (int i = 0; i < size; i++) {
            double row = 0;
            int from = 0;
            int to = 0;
            for (int j = i; j < size && lows[i] + lows[j] < highs[size - 1]; j++) {
                double most = highs[i] + highs[j];
                from = byHigh.firstAbove(lows[i] + lows[j], from);
                to = most < lows[size - 1] ? byLow.firstAbove(most, to) : size;
                row += bins.weights[j] * (variancesFrom(i, j, from) - variancesFrom(i, j, to));
            }
            total += 2 * bins.weights[i] * row;
        }
        return total;
    }

    /** Returns the weighted sum of the three variances, over the third bins from k on. */
    private double variancesFrom(int i, int j, int k) {
        return (variances[i] + variances[j]) * tails.massFrom(k) + spread[k];
    }
}
