package org.outlast.npi.precedence;

import org.outlast.core.survival.Bounds;

/**
 * What a test would have shown had it stopped at one time of failure, or at any time before the next.
 *
 * @param time the time
 * @param failuresX the failures of X at or before it
 * @param failuresY the failures of Y at or before it
 * @param bounds the lower and upper probability that the next unit of X fails before the next unit of Y
 */
public record PathPoint(double time, long failuresX, long failuresY, Bounds bounds) {}
