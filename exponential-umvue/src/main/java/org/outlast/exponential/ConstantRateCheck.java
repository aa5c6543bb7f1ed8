package org.outlast.exponential;

import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The test of what a {@link Comparison} assumes: that each group's failure rate is constant. It looks for a trend in the
 * failures' shares of the time on test, which is valid under every plan and any independent censoring, and it allows for
 * times that were rounded. A group is tested if it was read from lifetimes, with failures at two or more different times.
 *
 * @param pValue the approximate two-sided p-value for both groups at once. Half of the level goes to a trend that they
 *     share, and a quarter to each one's own
 * @param xScore X's trend in standard deviations: positive if its rate rises, and empty if it is not tested
 * @param yScore the same for Y
 */
public record ConstantRateCheck(double pValue, OptionalDouble xScore, OptionalDouble yScore) {
    private static final double LEVEL = 0.05;

    static Optional<ConstantRateCheck> of(Optional<RateTrend> x, Optional<RateTrend> y) {
        if (x.isEmpty() || y.isEmpty()) {
            return x.or(() -> y).map(only -> new ConstantRateCheck(twoSided(only), score(x), score(y)));
        }
        double own = Math.min(twoSided(x.get()), twoSided(y.get()));
        double p = Math.min(2 * twoSided(x.get().plus(y.get())), 4 * own);
        return Optional.of(new ConstantRateCheck(Math.min(1, p), score(x), score(y)));
    }

    /** Says whether constant rates are rejected at the 5% level. The estimate and the interval are then not to be used. */
    public boolean rejects() {
        return pValue <= LEVEL;
    }

    private static OptionalDouble score(Optional<RateTrend> trend) {
        return trend.isPresent() ? OptionalDouble.of(trend.get().score()) : OptionalDouble.empty();
    }

    /** A sum of uniform values has lighter tails than the normal law, so few failures make this cautious. */
    private static double twoSided(RateTrend trend) {
        return 2 * NormalDistribution.of(0, 1).survivalProbability(Math.abs(trend.score()));
    }
}
