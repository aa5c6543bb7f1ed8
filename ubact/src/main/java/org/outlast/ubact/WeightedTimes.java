package org.outlast.ubact;

import java.util.Arrays;
import org.apache.commons.numbers.core.Sum;
import org.outlast.core.data.Sample;
import org.outlast.core.survival.KaplanMeier;

/** A discrete life distribution: weights that sum to 1, at ascending times. A simulation refills one many times. */
final class WeightedTimes {
    double[] times;
    double[] weights;
    int size;

    WeightedTimes(int capacity) {
        times = new double[capacity];
        weights = new double[capacity];
    }

    /**
     * Returns the Kaplan-Meier jumps, with what is left on the largest time. That time, which must be above 0, is the
     * unit, so that no square overflows.
     */
    static WeightedTimes of(Sample sample) {
        KaplanMeier survival = KaplanMeier.of(sample);
        double unit = largestTime(sample);
        WeightedTimes masses = new WeightedTimes((int) Math.min(sample.steps(), sample.failures()) + 1);
        for (int step = 0; step < sample.steps(); step++) {
            if (sample.failures(step) > 0) {
                masses.add(sample.time(step) / unit, jump(sample, survival, step));
            }
        }
        masses.add(1, survival.after(sample.steps() - 1));
        return masses;
    }

    static double largestTime(Sample sample) {
        return sample.time(sample.steps() - 1);
    }

    /** A product, because the difference of two survivals would cancel. */
    static double jump(Sample sample, KaplanMeier survival, int step) {
        return survival.after(step - 1) * sample.failures(step) / sample.atRisk(step);
    }

    void clear() {
        size = 0;
    }

    /** Adds a weight at a time no earlier than the last. A weight of 0 adds nothing. */
    void add(double time, double weight) {
        if (weight > 0) {
            if (size == times.length) {
                times = Arrays.copyOf(times, size + size / 2 + 1);
                weights = Arrays.copyOf(weights, times.length);
            }
            times[size] = size > 0 && time < times[size - 1] ? times[size - 1] : time; // order survives rounding
            weights[size++] = weight;
        }
    }

    /** Compensated: beside an outlier the statistic can exceed a million, and then every digit of the mean counts. */
    double mean() {
        Sum sum = Sum.create();
        for (int i = 0; i < size; i++) {
            sum.add(weights[i] * times[i]);
        }
        return sum.getAsDouble();
    }
}
