package org.outlast.life;

import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/**
 * A likelihood-ratio test of a simpler model within a richer one.
 *
 * @param statistic twice the gain in log-likelihood
 * @param degreesOfFreedom the parameters that the richer model adds
 */
public record LikelihoodRatio(double statistic, int degreesOfFreedom) {
    static LikelihoodRatio between(double simpler, double richer, int degreesOfFreedom) {
        return new LikelihoodRatio(Math.max(0, 2 * (richer - simpler)), degreesOfFreedom);
    }

    /** Returns the p-value from the chi-squared law, which is too small where failures are few. */
    public double pValue() {
        return ChiSquaredDistribution.of(degreesOfFreedom).survivalProbability(statistic);
    }
}
