package org.outlast.npi.precedence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Sample;

/**
 * The lower and upper probability that the next unit of X fails before the next unit of Y, under any right-censoring.
 * Failures tied across the groups count against the lower bound and for the upper. Immutable.
 *
 * <pre>{@code
 * Precedence result = NpiPrecedence.of(x, y).withStopTime(2.1).compare();
 * }</pre>
 *
 * <p>Source: Coolen-Schrijner, Maturi and Coolen, "Nonparametric predictive precedence testing for two groups".
 */
public final class NpiPrecedence {
    private final Sample x;
    private final Sample y;
    private final OptionalDouble stopTime;

    private NpiPrecedence(Sample x, Sample y, OptionalDouble stopTime) {
        this.x = x;
        this.y = y;
        this.stopTime = stopTime;
    }

    /** Takes the two groups' lifetimes. */
    public static NpiPrecedence of(Sample x, Sample y) {
        return new NpiPrecedence(x, y, OptionalDouble.empty());
    }

    /**
     * Returns a copy that stops the test at this time, in place of any earlier rule. A failure at the time itself is
     * observed.
     *
     * @throws InvalidInputException if the time is negative or not finite
     */
    public NpiPrecedence withStopTime(double time) {
        return new NpiPrecedence(x, y, OptionalDouble.of(checkedStopTime(time)));
    }

    /**
     * Returns a copy that stops the test at this failure of Y, counted from 1, in place of any earlier rule. All
     * failures tied with it are observed, in both groups.
     *
     * @throws InvalidInputException if Y has no such failure
     */
    public NpiPrecedence withStopAfter(long failureOfY) {
        return withStopTime(y.timeOfFailure(failureOfY));
    }

    /** Compares the groups, in one pass. */
    public Precedence compare() {
        return compare(RunContext.create());
    }

    /** Compares the groups, in one pass that reports its progress. */
    public Precedence compare(RunContext context) {
        Sample seenX = stopTime.isPresent() ? x.stoppedAt(stopTime.getAsDouble()) : x;
        Sample seenY = stopTime.isPresent() ? y.stoppedAt(stopTime.getAsDouble()) : y;
        PairWalk walk = new PairWalk(seenX, seenY);
        List<PairWalk> checkpoints = new ArrayList<>();
        OptionalDouble decidedAt = OptionalDouble.empty();
        int points = 0;
        for (; walk.toNextFailure(); points++) {
            if (points % ReplayedPath.STRIDE == 0) {
                checkpoints.add(walk.copy());
            }
            if (points % 65_536 == 0) {
                context.progress("Comparing the pair", points, (long) seenX.steps() + seenY.steps());
            }
            if (decidedAt.isEmpty() && walk.isDecided()) {
                decidedAt = OptionalDouble.of(walk.time());
            }
        }
        return new Precedence(
                walk.bounds(),
                decidedAt,
                new ReplayedPath(checkpoints, points),
                outlook(walk, seenX, seenY),
                walk.tiedPairs());
    }

    /**
     * Without a stopping rule, units censored at different times may all be running still, and then the data do not
     * show a test that could be resumed from one time.
     */
    private Optional<Outlook> outlook(PairWalk finished, Sample seenX, Sample seenY) {
        double end = finished.time();
        long runningX = runningAt(seenX, end);
        long runningY = runningAt(seenY, end);
        boolean stoppedByRule = stopTime.isPresent() && stopTime.getAsDouble() == end;
        boolean noneCensoredEarlier = runningX == seenX.censored() && runningY == seenY.censored();
        if (runningX + runningY == 0 || !(stoppedByRule || noneCensoredEarlier)) {
            return Optional.empty();
        }
        return Optional.of(finished.outlook(runningX, runningY));
    }

    private static long runningAt(Sample sample, double end) {
        int last = sample.steps() - 1;
        return sample.time(last) == end ? sample.censored(last) : 0;
    }

    static double checkedStopTime(double time) {
        if (!(time >= 0 && Double.isFinite(time))) {
            throw new InvalidInputException("A stopping time must be finite and zero or more, not " + time + ".");
        }
        return time + 0.0;
    }
}
