package org.outlast.core.report;

import java.util.Locale;

/** How a p-value was obtained. */
public enum Computation {
    /** From the statistic's true null distribution, up to rounding. */
    EXACT,
    /** From random draws of the null distribution. */
    SIMULATED,
    /** From an approximation to the null distribution. */
    APPROXIMATE;

    /** Returns the word that reports use: {@code exact}, {@code simulated} or {@code approximate}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
