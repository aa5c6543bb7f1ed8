package org.outlast.classical;

import org.outlast.core.NotApplicableException;

/** How much an exact answer may cost. It is counted and not timed, so results are the same on every machine. */
enum ComputeBudget {
    /** For work that is repeated many times: hundredths of a second. */
    QUICK(3e7, 2e6),
    /** A second or two, and 100 MB. */
    STANDARD(1.5e9, 1.25e7),
    /** A minute or so and 400 MB, and a refusal beyond. */
    EXACT_ONLY(5e10, 5e7);

    private final double mostSteps;
    private final double mostWords;

    ComputeBudget(double mostSteps, double mostWords) {
        this.mostSteps = mostSteps;
        this.mostWords = mostWords;
    }

    static ComputeBudget of(boolean exactOnly) {
        return exactOnly ? EXACT_ONLY : STANDARD;
    }

    /**
     * Says whether to compute exactly, at this many inner steps and this many 8-byte words of memory.
     *
     * @throws NotApplicableException if not, and only an exact answer will do
     */
    boolean affords(double steps, double words) {
        boolean affordable = steps <= mostSteps && words <= mostWords;
        if (this == EXACT_ONLY && !affordable) {
            throw new NotApplicableException("The rank-sum tests are too large to compute exactly: that would take over"
                    + " a minute or 400 MB. Leave out --exact to have them approximated, or choose a smaller --r.");
        }
        if (this == EXACT_ONLY && 12 * words > (double) Runtime.getRuntime().maxMemory()) {
            throw new NotApplicableException("Computing the rank-sum tests exactly needs a Java heap of about "
                    + Math.round(12 * words / 1e6) + " MB. Give Java more memory, or leave out --exact.");
        }
        return affordable;
    }
}
