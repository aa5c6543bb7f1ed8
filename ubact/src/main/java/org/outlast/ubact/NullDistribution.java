package org.outlast.ubact;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.report.Computation;

/** The statistic's distribution when the failure rate is constant, as found from random draws. Immutable. */
public final class NullDistribution {
    /** Draws come in blocks with a random stream each, so the number of threads changes nothing. */
    private static final int BLOCK = 200;

    private final Effort effort;

    /** The draws, or evenly spaced ones among them, in ascending order. */
    private final double[] sorted;

    private NullDistribution(Effort effort, double[] sorted) {
        this.effort = effort;
        this.sorted = sorted;
    }

    static NullDistribution draw(NullModel model, boolean knownDecay, Effort effort, long seed, RunContext context) {
        OptionalDouble decay = knownDecay ? OptionalDouble.of(1) : OptionalDouble.empty();
        double shift = model instanceof GroupedNullModel grouped ? grouped.shift(new UbactStatistic(decay)) : 0;
        double[] draws = new double[effort.replicates()];
        context.inParallel("Simulating a constant failure rate", (draws.length + BLOCK - 1) / BLOCK, block -> {
            SimulatedTest units = new SimulatedTest(new VariateStream(VariateStream.branch(seed, block)));
            UbactStatistic statistic = new UbactStatistic(decay);
            for (int i = block * BLOCK; i < Math.min(draws.length, (block + 1) * BLOCK); i++) {
                do { // the statistic divides by the squared mean, which must not vanish
                    context.checkCancelled();
                    units.masses.clear();
                    model.draw(units);
                } while (units.masses.times[units.masses.size - 1] < 1e-100);
                draws[i] = statistic.of(units.masses) + shift;
            }
        });
        Arrays.sort(draws);
        return new NullDistribution(effort, draws);
    }

    /**
     * Returns {@link Computation#SIMULATED} if every unit of every replicate was drawn, and
     * {@link Computation#APPROXIMATE} if most were drawn as counts in intervals of time.
     */
    public Computation computation() {
        return effort.computation();
    }

    /** Returns the number of draws. */
    public int replicates() {
        return effort.replicates();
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
        return new NullDistribution(effort, kept);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NullDistribution that
                && effort.equals(that.effort)
                && Arrays.equals(sorted, that.sorted);
    }

    @Override
    public int hashCode() {
        return 31 * effort.hashCode() + Arrays.hashCode(sorted);
    }

    @Override
    public String toString() {
        return computation() + " from " + replicates() + " draws";
    }
}
