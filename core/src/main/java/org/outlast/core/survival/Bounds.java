package org.outlast.core.survival;

/**
 * A lower and an upper value: of a probability, or of a confidence interval.
 *
 * @param lower the lower value
 * @param upper the upper value
 */
public record Bounds(double lower, double upper) {
    /** Returns the bounds on the probability of the opposite event. */
    public Bounds complement() {
        return new Bounds(1 - upper, 1 - lower);
    }

    /** Returns upper minus lower: for lower and upper probabilities, their imprecision. */
    public double width() {
        return upper - lower;
    }
}
