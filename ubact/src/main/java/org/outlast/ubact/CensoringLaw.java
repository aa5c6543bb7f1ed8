package org.outlast.ubact;

import java.util.function.DoubleUnaryOperator;

/**
 * The law of a unit's censoring time, by its cumulative hazard. The unit of time is the mean life.
 *
 * @param hazard gives -log P(censoring time &gt; t)
 * @param inverse gives the first time at which the hazard reaches a value, or infinity if it never does
 */
record CensoringLaw(DoubleUnaryOperator hazard, DoubleUnaryOperator inverse) {
    static final CensoringLaw NONE = new CensoringLaw(time -> 0, hazard -> Double.POSITIVE_INFINITY);

    double hazardAt(double time) {
        return hazard.applyAsDouble(time);
    }

    double timeAt(double cumulativeHazard) {
        return inverse.applyAsDouble(cumulativeHazard);
    }
}
