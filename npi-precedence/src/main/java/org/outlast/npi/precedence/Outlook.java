package org.outlast.npi.precedence;

/**
 * How far the bounds of a stopped test could move if it ran on. The lower bound can only rise and the upper only fall.
 * Units censored before the stop count as withdrawn for good.
 *
 * @param stopTime when the test stopped
 * @param highestLower the lower bound if every running unit of X fails before any of Y
 * @param lowestUpper the upper bound if every running unit of Y fails before any of X
 */
public record Outlook(double stopTime, double highestLower, double lowestUpper) {
    /** Says whether the test can end with 1/2 outside its bounds. A test that is already decided does. */
    public boolean canDecide() {
        return highestLower > 0.5 || lowestUpper < 0.5;
    }
}
