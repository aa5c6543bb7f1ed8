package org.outlast.classical;

import java.util.OptionalDouble;
import org.outlast.core.report.Computation;

/**
 * What one of the five tests finds.
 *
 * @param test which test
 * @param statistic its observed value; a rank sum beyond 2<sup>52</sup> is rounded, though its p-value is not affected
 * @param pValue the chance, with equal lifetimes, of a value at least as extreme; never below {@link #SMALLEST_P_VALUE}
 * @param rejects whether the p-value is at most the level
 * @param criticalValue the least extreme possible value that rejects; empty if no outcome could
 * @param size the chance of rejecting when lifetimes are equal, which is at most the level
 * @param computation how the p-value, the critical value and the size were obtained
 */
public record TestOutcome(
        PrecedenceStatistic test,
        double statistic,
        double pValue,
        boolean rejects,
        OptionalDouble criticalValue,
        double size,
        Computation computation) {
    /** The bound that stands for any smaller p-value, so that none underflows to zero. */
    public static final double SMALLEST_P_VALUE = 1e-300;
}
