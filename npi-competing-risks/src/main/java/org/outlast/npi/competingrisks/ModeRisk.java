package org.outlast.npi.competingrisks;

import org.outlast.core.survival.Bounds;

/**
 * How likely one mode is to fail the next unit.
 *
 * @param mode the mode
 * @param failures the failures that it surely caused
 * @param masked the further failures that it may have caused
 * @param bounds the lower and upper probability that it fails the next unit, at whatever age
 * @param cumulativeIncidence the Aalen-Johansen estimate of failing by it up to the last time observed, with none and
 *     with all of the masked failures; the two are equal if there are none
 */
public record ModeRisk(Mode mode, long failures, long masked, Bounds bounds, Bounds cumulativeIncidence) {
    /** Returns the upper probability minus the lower: how much the data leave open. */
    public double imprecision() {
        return bounds.width();
    }
}
