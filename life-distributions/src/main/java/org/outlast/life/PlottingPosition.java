package org.outlast.life;

import java.util.List;

/**
 * A point of a probability plot, which assumes no distribution: the middle of a step of the Kaplan-Meier curve, or for
 * intervals Turnbull's estimate at an inspection.
 *
 * @param time the age
 * @param fractionFailed the estimated fraction failed by then, between 0 and 1
 */
public record PlottingPosition(double time, double fractionFailed) {
    /**
     * Returns the points of some units, in order of time.
     *
     * @param fitted supplies the fraction that failed before any unit was watched, where units enter late
     * @param most about the most points wanted. The first, the last and others spread over the plot are kept
     */
    public static List<PlottingPosition> of(LifeData data, LifeCurve fitted, int most) {
        return EmpiricalCurve.of(data, fitted).thinned(most);
    }
}
