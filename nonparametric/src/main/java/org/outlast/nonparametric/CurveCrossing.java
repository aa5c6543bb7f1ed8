package org.outlast.nonparametric;

/**
 * Two survival curves that cross by more than chance.
 *
 * @param time the failure time at which their order changes
 * @param aheadBefore the group with the higher survival before it
 * @param aheadAfter the group with the higher survival from it on
 */
public record CurveCrossing(double time, String aheadBefore, String aheadAfter) {}
