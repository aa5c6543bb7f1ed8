package org.outlast.ubact;

import java.util.OptionalDouble;

/** The statistic, (2.2) and (2.3) of the paper with any weights. It keeps work space, so it is for one thread. */
final class UbactStatistic {
    /** The value, with the decay estimated, when all units fail at one age: the sharpest ageing that there is. */
    static final double SHARPEST_AGEING = -Math.exp(-1) / 2;

    /** Up to this many distinct times the exact sum is about as quick as the binned one. */
    private static final int QUICK_LIMIT = 300;

    /** Up to this many, one exact sum takes some hundredths of a second. */
    private static final int CHEAP_LIMIT = 5_000;

    /** This many sums at the cheap limit take about a second. More samples share that work. */
    private static final double CHEAP_SUMS = 32;

    /** The triple sum is halved, so this holds the statistic within 0.9e-6 and leaves the rest for rounding. */
    private static final double BINNING_TOLERANCE = 1.8e-6;

    private final TripleSum tripleSum = new TripleSum();
    private final OptionalDouble decay;
    private final int exactLimit;

    /** Takes the decay in the masses' unit of time, or none for 1 / mean. It bins wherever that is quicker. */
    UbactStatistic(OptionalDouble decay) {
        this(decay, QUICK_LIMIT);
    }

    private UbactStatistic(OptionalDouble decay, int exactLimit) {
        this.decay = decay;
        this.exactLimit = exactLimit;
    }

    /** Returns a copy for a value that is reported, as one of so many: it is exact for as long as that is cheap. */
    UbactStatistic reported(int samples) {
        double limit = CHEAP_LIMIT * Math.sqrt(Math.min(1, CHEAP_SUMS / samples));
        return new UbactStatistic(decay, Math.max(QUICK_LIMIT, (int) limit));
    }

    boolean bins(WeightedTimes masses) {
        return masses.size > exactLimit;
    }

    double of(WeightedTimes masses) {
        double mean = masses.mean();
        double rate = decay.orElse(1 / mean);
        double laplace = 0;
        for (int i = 0; i < masses.size; i++) {
            laplace += masses.weights[i] * Math.exp(-rate * masses.times[i]);
        }
        double triples = bins(masses) ? BinnedTripleSum.of(masses, mean, BINNING_TOLERANCE) : tripleSum.of(masses);
        return combine(triples, laplace, rate, mean);
    }

    /** Returns the value for the exponential law of mean 1, with all its weight beyond a time put on that time. */
    double ofExponentialUpTo(double end) {
        double left = Math.exp(-end);
        double mean = -Math.expm1(-end);
        double rate = decay.orElse(1 / mean);
        // The integral of 2 s exp(-s) (exp(-s) - exp(-end) (1 + end - s)) to the end. It cancels
        // to an error of 1e-16 / end² in the statistic.
        double triples = 0.5 - 2 * left * (end - 1) - left * left * (end + 2.5);
        return combine(triples, (1 + rate * Math.exp(-(1 + rate) * end)) / (1 + rate), rate, mean);
    }

    static double combine(double triples, double laplace, double rate, double mean) {
        return (triples / (mean * mean) - laplace / (rate * mean * rate * mean)) / 2;
    }
}
