package org.outlast.npi.precedence;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.outlast.core.survival.Bounds;

/**
 * The comparison of two groups.
 *
 * @param bounds the lower and upper probability that the next unit of X fails before the next unit of Y
 * @param decidedAt the first time at which the lower bound is above 1/2 or the upper below it; exactly 1/2 is neither.
 *     Running on cannot reverse that. It is a statement about the next pair of units, and no proof that the groups
 *     differ: two identical designs often reach it
 * @param path the bounds had the test stopped at each time of failure, in ascending order; unmodifiable
 * @param outlook what running on could bring; present if the test was stopped at one time with units still running
 * @param tiedPairs the pairs of a failure of X and a failure of Y at one time, each of which widens the bounds
 */
public record Precedence(
        Bounds bounds, OptionalDouble decidedAt, List<PathPoint> path, Optional<Outlook> outlook, long tiedPairs) {}
