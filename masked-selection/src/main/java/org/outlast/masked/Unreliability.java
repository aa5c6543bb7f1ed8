package org.outlast.masked;

import org.outlast.core.survival.Bounds;

/**
 * One population's probability of having failed by one time.
 *
 * @param population its name
 * @param failures the failures up to that time that are surely its own
 * @param masked the masked failures up to that time that may be its own
 * @param bounds the least and greatest estimate over all ways to assign the masked failures
 * @param limits the confidence limits, for this population alone
 * @param support whether the data reach this population and time
 * @param simultaneousUpper an upper limit that holds for all the populations at once, and so also for one that was
 *     picked for being the lowest
 */
public record Unreliability(
        String population,
        long failures,
        long masked,
        Bounds bounds,
        Bounds limits,
        Support support,
        double simultaneousUpper) {
    /** Takes a population that stands alone, so that its own upper limit is the simultaneous one. */
    public Unreliability(String population, long failures, long masked, Bounds bounds, Bounds limits, Support support) {
        this(population, failures, masked, bounds, limits, support, limits.upper());
    }

    /** Whether the data reach a population at a time. */
    public enum Support {
        /** They do. */
        OBSERVED,
        /**
         * So few units are still at risk that they alone, without any failure, would give a higher upper limit.
         * Greenwood's variance does not grow as units leave, so that limit may be too low.
         */
        FEW_AT_RISK,
        /** No observation is surely the population's own, so its bounds and limits are 0 and 1. */
        NO_SURE_OBSERVATION,
        /** The time is after the last observation. Under {@link Model#SERIES} the upper limit is then 1. */
        BEYOND_DATA
    }

    /** Returns the midpoint of the bounds. */
    public double estimate() {
        return (bounds.lower() + bounds.upper()) / 2;
    }
}
