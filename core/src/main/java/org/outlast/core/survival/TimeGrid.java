package org.outlast.core.survival;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import org.outlast.core.InvalidInputException;
import org.outlast.core.data.Sample;

/**
 * The evenly spaced times on which a sample's failures lie, as when they were recorded in whole months or at the next
 * inspection. Times rounded up look like wear-out, and times rounded down like early failures, so a claim about the
 * failure rate should hold with each failure anywhere in the step before its time, and in the step after it.
 *
 * <p>The grid is the coarsest that fits, in any unit. It need not pass through 0 if there are eight different times.
 * The more times there are, the further they may be off it, up to 2% of a step: that finds whole days written as weeks
 * to three decimals. If tied times lie on a coarser grid that holds nine tenths of 20 or more failures, that is the
 * grid. There is none with fewer than two different times, or where a step would be under a thousandth of the mean gap.
 */
public final class TimeGrid {
    private static final int MOST_STEPS_IN_MEAN_GAP = 1000;

    /** Fewer times too often share an offset by chance: all may be odd. */
    private static final int FEWEST_FOR_OFFSET = 8;

    private static final int FEWEST_TIED = 3;
    private static final double SHARE_ON_GRID = 0.9;

    /** Among fewer failures, nine tenths lie on every other point of a grid too often by chance. */
    private static final int FEWEST_WITH_STRAYS = 20;

    /** How far a time may be off the grid, in steps. */
    private static final double LOOSEST = 0.02;

    /** The chance that times which were not rounded fit any one step that is tried. */
    private static final double COINCIDENCE = 1e-9;

    private final double step;

    private TimeGrid(double step) {
        this.step = step;
    }

    /** Returns the grid of a sample's failures, if they have one. It takes linear time, and ignores censoring times. */
    public static Optional<TimeGrid> of(Sample sample) {
        double[] times = timesWith(sample, 1);
        double[] tied = timesWith(sample, 2);
        double step = times.length < 2 ? 0 : coarsestStep(times);
        double ofTies = tied.length < FEWEST_TIED || tied.length == times.length ? 0 : coarsestStep(tied);
        if (ofTies > 1.5 * step && nearlyAllOn(tied[0], ofTies, sample)) {
            step = ofTies;
        }
        return step > 0
                ? Optional.of(new TimeGrid(
                        BigDecimal.valueOf(step).round(new MathContext(12)).doubleValue()))
                : Optional.empty();
    }

    /**
     * Returns the grid of failure times given in any order, if they have one.
     *
     * @throws InvalidInputException if a time is negative or not finite
     */
    public static Optional<TimeGrid> of(double... failureTimes) {
        return failureTimes.length == 0 ? Optional.empty() : of(Sample.complete(failureTimes));
    }

    /** Returns the distance between neighbouring points of the grid, which is above 0. */
    public double step() {
        return step;
    }

    /** Returns the earliest that a failure can have been if it was rounded up to this time: a step before, or 0. */
    public double before(double time) {
        return time - step > LOOSEST * step ? time - step : 0;
    }

    /** Returns the latest that a failure can have been if it was rounded down to this time: a step after. */
    public double after(double time) {
        return time + step;
    }

    /** Returns the times with at least so many failures. They are counted first, because there may be ten million. */
    private static double[] timesWith(Sample sample, int failures) {
        int size = 0;
        for (int i = 0; i < sample.steps(); i++) {
            size += sample.failures(i) >= failures ? 1 : 0;
        }
        double[] times = new double[size];
        for (int i = 0, next = 0; next < size; i++) {
            if (sample.failures(i) >= failures) {
                times[next++] = sample.time(i);
            }
        }
        return times;
    }

    /** Returns the step of distinct ascending times, or 0. It divides their smallest gap. */
    private static double coarsestStep(double[] times) {
        double origin = times.length < FEWEST_FOR_OFFSET ? 0 : times[0];
        double smallest = Double.POSITIVE_INFINITY;
        int gaps = 0;
        for (int i = 0; i < times.length; i++) {
            double gap = times[i] - (i == 0 ? origin : times[i - 1]);
            if (gap > 0) {
                smallest = Math.min(smallest, gap);
                gaps++;
            }
        }
        double tolerance = Math.min(LOOSEST, Math.pow(COINCIDENCE, 1.0 / Math.max(1, gaps - 1)));
        double mostParts = MOST_STEPS_IN_MEAN_GAP * (smallest / (times[times.length - 1] - origin)) * gaps;
        for (int parts = 1; parts <= mostParts; parts++) {
            double step = refined(smallest / parts, origin, times);
            if (step > 0 && allOn(origin, step, tolerance, times)) {
                return step;
            }
        }
        return 0;
    }

    /** Counts the steps in each gap, and shares the whole range among them. Returns 0 if a gap plainly does not fit. */
    private static double refined(double guess, double origin, double[] times) {
        double step = guess;
        double passed = 0;
        for (int i = 0; i < times.length; i++) {
            double steps = (times[i] - (i == 0 ? origin : times[i - 1])) / step;
            if (!(Math.abs(steps - Math.rint(steps)) < 0.25)) {
                return 0;
            }
            passed += Math.rint(steps);
            step = passed > 0 ? (times[i] - origin) / passed : step;
        }
        return step;
    }

    private static boolean allOn(double origin, double step, double tolerance, double[] times) {
        return Arrays.stream(times).allMatch(time -> stepsOff(time, origin, step) <= tolerance);
    }

    private static boolean nearlyAllOn(double origin, double step, Sample sample) {
        long on = 0;
        for (int i = 0; i < sample.steps(); i++) {
            on += stepsOff(sample.time(i), origin, step) <= LOOSEST ? sample.failures(i) : 0;
        }
        return sample.failures() >= FEWEST_WITH_STRAYS && on >= SHARE_ON_GRID * sample.failures();
    }

    private static double stepsOff(double time, double origin, double step) {
        double steps = (time - origin) / step;
        return Math.abs(steps - Math.rint(steps));
    }

    @Override
    public String toString() {
        return "steps of " + step;
    }
}
