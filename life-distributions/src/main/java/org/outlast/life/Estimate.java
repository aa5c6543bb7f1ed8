package org.outlast.life;

import java.util.function.DoubleUnaryOperator;

/**
 * An estimate with two-sided confidence limits. A limit that the data do not set is the end of the quantity's range,
 * such as 0 or infinity.
 *
 * @param value the maximum-likelihood estimate
 * @param lower the lower limit
 * @param upper the upper limit
 */
public record Estimate(double value, double lower, double upper) {
    /** Returns the estimate of a rising or falling function of the quantity. */
    Estimate map(DoubleUnaryOperator monotone) {
        double one = monotone.applyAsDouble(lower);
        double other = monotone.applyAsDouble(upper);
        return new Estimate(monotone.applyAsDouble(value), Math.min(one, other), Math.max(one, other));
    }
}
