package org.outlast.npi.competingrisks;

import org.outlast.core.survival.Bounds;

/** How clearly one event is likelier than another. The constants are in ascending order. */
public enum Indication {
    /** One of its bounds is not above the other's. */
    NONE,
    /** Both of its bounds are above the other's. */
    WEAK,
    /** Its lower bound is above the other's upper bound. */
    STRONG;

    /** Well beyond the relative rounding error of a bound, so that equal bounds never count as different. */
    private static final double MARGIN = 1e-10;

    /** Returns the indication that the first event is likelier than the second. */
    public static Indication of(Bounds first, Bounds second) {
        if (exceeds(first.lower(), second.upper())) {
            return STRONG;
        }
        return exceeds(first.lower(), second.lower()) && exceeds(first.upper(), second.upper()) ? WEAK : NONE;
    }

    private static boolean exceeds(double value, double other) {
        return value - other > MARGIN * other;
    }
}
