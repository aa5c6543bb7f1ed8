package org.outlast.ubact;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.report.Computation;

/** The statistic's distribution when the failure rate is constant, as found from random draws. Immutable. */
public final class NullDistribution {
    private final Computation computation;
    private final int replicates;

    /** The draws, or evenly spaced ones among them, in ascending order. */
    private final double[] sorted;

    private NullDistribution(Computation computation, int replicates, double[] sorted) {
        this.computation = computation;
        this.replicates = replicates;
        this.sorted = sorted;
    }

    /** Takes over the array. */
    static NullDistribution of(Computation computation, double[] draws) {
        Arrays.sort(draws);
        return new NullDistribution(computation, draws.length, draws);
    }

    /** Returns the distribution of these draws and some more. */
    NullDistribution with(double[] more) {
        double[] all = Arrays.copyOf(sorted, sorted.length + more.length);
        System.arraycopy(more, 0, all, sorted.length, more.length);
        return of(computation, all);
    }

    /**
     * Returns {@link Computation#SIMULATED} if every unit of every replicate was drawn, and
     * {@link Computation#APPROXIMATE} if most were drawn as counts in intervals of time.
     */
    public Computation computation() {
        return computation;
    }

    /** Returns the number of draws. */
    public int replicates() {
        return replicates;
    }

    /**
     * Returns the value below which the statistic falls with this probability. Beyond the reach of the draws it is the
     * smallest or largest of them.
     *
     * @throws InvalidInputException if the probability is not from 0 to 1
     */
    public double quantile(double probability) {
        if (!(probability >= 0 && probability <= 1)) {
            throw new InvalidInputException("A probability must be from 0 to 1, not " + probability + ".");
        }
        double position = Math.max(0, Math.min(sorted.length - 1, probability * (sorted.length + 1) - 1));
        int below = (int) position;
        return sorted[below] + (position - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }

    /** Returns the Monte Carlo standard error of a p-value that came from these draws. */
    public double standardError(double pValue) {
        return Math.sqrt(pValue * (1 - pValue) / replicates());
    }

    /** Returns (1 + draws at or below the value) / (1 + draws). */
    double lowerTail(double value) {
        return (1.0 + ReverseKaplanMeier.countBelow(sorted, Math.nextUp(value))) / (1 + sorted.length);
    }

    /** Returns (1 + draws at or above the value) / (1 + draws). */
    double upperTail(double value) {
        return (1.0 + sorted.length - ReverseKaplanMeier.countBelow(sorted, value)) / (1 + sorted.length);
    }

    /** Returns a copy that keeps at most this many quantiles, so that thousands of results fit in memory. */
    NullDistribution thinned(int most) {
        if (sorted.length <= most) {
            return this;
        }
        double[] kept = new double[most];
        Arrays.setAll(kept, i -> quantile((i + 1.0) / (most + 1)));
        return new NullDistribution(computation, replicates, kept);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NullDistribution that
                && computation == that.computation
                && replicates == that.replicates
                && Arrays.equals(sorted, that.sorted);
    }

    @Override
    public int hashCode() {
        return 31 * replicates + Arrays.hashCode(sorted);
    }

    @Override
    public String toString() {
        return computation() + " from " + replicates() + " draws";
    }
}
