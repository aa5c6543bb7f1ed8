package org.outlast.exponential;

import java.util.Optional;
import java.util.OptionalDouble;
import org.outlast.core.InvalidInputException;
import org.outlast.core.survival.Bounds;

/**
 * What two life tests say of P(Y &lt; X), the probability that a unit of X outlasts a unit of Y.
 *
 * @param x X's test
 * @param y Y's test
 * @param estimate Bartoszewicz's estimate; empty if either test follows none of the four plans
 * @param mle the maximum-likelihood estimate; empty if no unit failed
 * @param interval the confidence interval
 * @param intervalKind how the interval was obtained
 * @param bias the mean of the estimate minus P(Y &lt; X), at the fitted rates; empty if either estimate is
 * @param tie whether the statistics fix both first failures, at the same total time on test. The estimate is then 1 by
 *     convention, and would be 1 with the groups swapped too
 */
public record Comparison(
        LifeTest x,
        LifeTest y,
        OptionalDouble estimate,
        OptionalDouble mle,
        Bounds interval,
        IntervalKind intervalKind,
        OptionalDouble bias,
        boolean tie) {

    /** Says whether the estimate is unbiased with uniformly minimum variance, which needs two type II plans. */
    public boolean isUmvue() {
        return intervalKind == IntervalKind.EXACT_F;
    }

    /** Returns the test of the constant failure rates that all the rest assumes; empty if neither group can be tested. */
    public Optional<ConstantRateCheck> constantRateCheck() {
        return ConstantRateCheck.of(x.trend(), y.trend());
    }

    /**
     * Returns the two-sided p-value of equal failure rates. It is exact where the interval is. Otherwise it is the binomial
     * mid-p-value of Y's share of the failures, which keeps its level with a few failures, as the profile interval does not.
     * Where the times lie on a grid, it is the larger of those for exact times and for times rounded down.
     */
    public double pValueOfEqualRates() {
        return new ProfileLikelihood(x, y).pValueOfEqualRates(intervalKind);
    }

    /** Returns the profile likelihood of a value of P(Y &lt; X), over that of the best value. */
    public double relativeLikelihood(double probability) {
        if (!(probability >= 0 && probability <= 1)) {
            throw new InvalidInputException("A probability is from 0 to 1, not " + probability + ".");
        }
        return new ProfileLikelihood(x, y).relative(probability);
    }
}
