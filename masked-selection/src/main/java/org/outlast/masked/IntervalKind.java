package org.outlast.masked;

/** The confidence interval of {@link Model#POPULATIONS}. */
public enum IntervalKind {
    /** Wilson's interval with continuity correction, around the midpoint of the bounds. */
    WILSON,
    /** The normal interval around the midpoint of the bounds. It has no width at 0 or 1. */
    WALD,
    /**
     * Clopper-Pearson, from the lower limit of the lowest classification to the upper limit of the highest. It alone
     * keeps its confidence however much is masked.
     */
    CAUTIOUS
}
