package org.outlast.ubact;

/** The sum of w_i w_j w_k max(0, x_k - x_i - x_j)² over all triples, in quadratic time. For one thread. */
final class TripleSum {
    private final BucketedSearch locator = new BucketedSearch();
    private double[] times = {};

    // Moments of the weights from each index on, about that index's time. No term is negative, so nothing cancels.
    private double[] mass = {};
    private double[] first = {};
    private double[] second = {};

    double of(WeightedTimes masses) {
        load(masses);
        double[] x = masses.times;
        double[] w = masses.weights;
        double largest = x[masses.size - 1];
        double total = 0;
        for (int i = 0; i < masses.size && 2 * x[i] < largest; i++) {
            int k = firstAbove(2 * x[i], i);
            double row = w[i] * squaredExcess(2 * x[i], k) / 2;
            for (int j = i + 1; x[i] + x[j] < largest; j++) {
                double sum = x[i] + x[j];
                k = firstAbove(sum, k);
                row += w[j] * squaredExcess(sum, k);
            }
            total += w[i] * row;
        }
        return 2 * total;
    }

    void load(WeightedTimes masses) {
        int size = masses.size;
        times = masses.times;
        if (mass.length <= size) {
            mass = new double[size + 1];
            first = new double[size + 1];
            second = new double[size + 1];
        }
        locator.load(times, size);
        mass[size] = 0;
        first[size] = 0;
        second[size] = 0;
        for (int k = size - 1; k >= 0; k--) {
            double gap = k + 1 < size ? times[k + 1] - times[k] : 0;
            mass[k] = mass[k + 1] + masses.weights[k];
            first[k] = first[k + 1] + gap * mass[k + 1];
            second[k] = second[k + 1] + gap * (2 * first[k + 1] + gap * mass[k + 1]);
        }
    }

    int firstAbove(double point, int from) {
        return locator.firstAbove(point, from);
    }

    /** Returns the weight from an index on. */
    double massFrom(int k) {
        return mass[k];
    }

    /** Returns the sum of w (x - point)² from an index on. */
    double squaredExcess(double point, int k) {
        double gap = times[k] - point;
        return second[k] + gap * (2 * first[k] + gap * mass[k]);
    }
}
