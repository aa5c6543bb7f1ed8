package org.outlast.classical;

import org.outlast.core.InvalidInputException;

/**
 * The level of a test.
 *
 * @param alpha the greatest chance of a false alarm that is allowed
 */
record SignificanceLevel(double alpha) {
    static final SignificanceLevel DEFAULT = new SignificanceLevel(0.05);

    SignificanceLevel {
        if (!(alpha >= 1e-12 && alpha < 1)) {
            throw new InvalidInputException("The level must be at least 1e-12 and below 1, not " + alpha + ".");
        }
    }

    /** Says whether a tail is within the level. One that equals it, as 1/20 does 0.05, may be rounded a little above. */
    boolean admits(double tail) {
        return tail <= alpha * (1 + 1e-12) && tail < 1 - 1e-13;
    }

    /** Returns a tail as it is reported: at most the level if admitted, at most 1, and never underflown. */
    double reported(double tail) {
        // Tails of just a half or 1 are common, and a last-digit error would have them shown as bounds.
        double half = Math.rint(2 * tail) / 2;
        double cleaned = half > 0 && Math.abs(tail - half) < 1e-13 ? half : tail;
        return Math.max(TestOutcome.SMALLEST_P_VALUE, Math.min(cleaned, admits(tail) ? alpha : 1));
    }
}
