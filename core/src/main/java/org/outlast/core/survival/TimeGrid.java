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
        double[] times = new double[(int) Math.min(sample.steps(), sample.failures())];
        long[] counts = new long[times.length];
        int size = 0;
        for (int i = 0; i < sample.steps(); i++) {
            if (sample.failures(i) > 0) {
                times[size] = sample.time(i);
                counts[size++] = sample.failures(i);
            }
        }
        return find(times, counts, size);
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

    private static Optional<TimeGrid> find(double[] times, long[] counts, int size) {
        double[] tied = new double[size];
        int ties = 0;
        for (int i = 0; i < size; i++) {
            if (counts[i] > 1) {
                tied[ties++] = times[i];
            }
        }
        double step = size < 2 ? 0 : coarsestStep(times, size);
        double ofTies = ties < FEWEST_TIED || ties == size ? 0 : coarsestStep(tied, ties);
        if (ofTies > 1.5 * step && nearlyAllOn(tied[0], ofTies, times, counts, size)) {
            step = ofTies;
        }
        return step > 0
                ? Optional.of(new TimeGrid(
                        BigDecimal.valueOf(step).round(new MathContext(12)).doubleValue()))
                : Optional.empty();
    }

    /** Returns the step of distinct ascending times, or 0. It divides their smallest gap. */
    private static double coarsestStep(double[] times, int size) {
        double origin = size < FEWEST_FOR_OFFSET ? 0 : times[0];
        double smallest = Double.POSITIVE_INFINITY;
        int gaps = 0;
        for (int i = 0; i < size; i++) {
            double gap = times[i] - (i == 0 ? origin : times[i - 1]);
            if (gap > 0) {
                smallest = Math.min(smallest, gap);
                gaps++;
            }
        }
        double tolerance = Math.min(LOOSEST, Math.pow(COINCIDENCE, 1.0 / Math.max(1, gaps - 1)));
        double mostParts = MOST_STEPS_IN_MEAN_GAP * (smallest / (times[size - 1] - origin)) * gaps;
        for (int parts = 1; parts <= mostParts; parts++) {
            double step = refined(smallest / parts, origin, times, size);
            if (step > 0 && allOn(origin, step, tolerance, times, size)) {
                return step;
            }
        }
        return 0;
    }

    /** Counts the steps in each gap, and shares the whole range among them. Returns 0 if a gap plainly does not fit. */
    private static double refined(double guess, double origin, double[] times, int size) {
        double step = guess;
        double passed = 0;
        for (int i = 0; i < size; i++) {
            double steps = (times[i] - (i == 0 ? origin : times[i - 1])) / step;
            if (!(Math.abs(steps - Math.rint(steps)) < 0.25)) {
                return 0;
            }
            passed += Math.rint(steps);
            step = passed > 0 ? (times[i] - origin) / passed : step;
        }
        return step;
    }

    private static boolean allOn(double origin, double step, double tolerance, double[] times, int size) {
        return Arrays.stream(times, 0, size).allMatch(time -> stepsOff(time, origin, step) <= tolerance);
    }

    private static boolean nearlyAllOn(double origin, double step, double[] times, long[] counts, int size) {
        double on = 0;
        double all = 0;
        for (int i = 0; i < size; i++) {
            on += stepsOff(times[i], origin, step) <= LOOSEST ? counts[i] : 0;
            all += counts[i];
        }
        return all >= FEWEST_WITH_STRAYS && on >= SHARE_ON_GRID * all;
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
