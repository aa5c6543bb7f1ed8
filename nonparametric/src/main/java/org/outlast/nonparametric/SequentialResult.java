package org.outlast.nonparametric;

import java.util.List;
import java.util.Optional;

/**
 * Where a sequential test stands. Evidence is given as its natural log, since it can pass the range of a double.
 *
 * @param path the evidence after each time of failure, in order
 * @param logEvidence the evidence now
 * @param logPeak the highest evidence so far, which is at least the 1 that it starts from
 * @param logThreshold the least evidence that decides the test
 * @param p the chance that the evidence of two like groups of these sizes would ever reach that peak. It is
 *     approximate after ties or withdrawals, and for large groups, where it is an upper bound
 * @param decision the first crossing of the threshold, if there was one
 * @param leading the group that the evidence favours now
 * @param runningX X's units that are still running: those censored at or after the last failure of either group
 * @param runningY likewise Y's
 * @param soonest the fewest further failures that would decide the test; empty if it is decided, or none would
 */
public record SequentialResult(
        List<Step> path,
        double logEvidence,
        double logPeak,
        double logThreshold,
        PValue p,
        Optional<Decision> decision,
        Side leading,
        long runningX,
        long runningY,
        Optional<Prospect> soonest) {
    /** Copies the list. */
    public SequentialResult {
        path = List.copyOf(path);
    }

    /** One of the two groups. */
    public enum Side {
        /** The first. */
        X,
        /** The second. */
        Y
    }

    /**
     * The evidence from one time of failure until the next.
     *
     * @param time when the units failed
     * @param logEvidence the log of the e-value
     */
    public record Step(double time, double logEvidence) {}

    /**
     * A decision. It stands whatever fails later.
     *
     * @param time the first time at which the p-value was at most the level
     * @param failures how many units had failed by then
     * @param longer the group that lasts longer
     */
    public record Decision(double time, long failures, Side longer) {}

    /**
     * The quickest way to a decision, if no unit is withdrawn.
     *
     * @param failures how many failures in a row it takes
     * @param failing the group that they must all be of
     */
    public record Prospect(long failures, Side failing) {}
}
