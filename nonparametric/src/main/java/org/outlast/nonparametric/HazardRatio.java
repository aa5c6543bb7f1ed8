package org.outlast.nonparametric;

/**
 * How many times as fast X's units fail as Y's of the same age, by Cox's partial likelihood with Efron's ties.
 *
 * <p>If X had no failure while both were at risk, the estimate and the lower limit are 0. If Y had none, the estimate
 * and the upper limit are infinite.
 *
 * @param estimate the ratio with the highest likelihood
 * @param lower the lower profile-likelihood limit
 * @param upper the upper limit
 */
public record HazardRatio(double estimate, double lower, double upper) {
    /** Returns the ratio of Y to X. */
    public HazardRatio inverse() {
        return new HazardRatio(1 / estimate, 1 / upper, 1 / lower);
    }
}
