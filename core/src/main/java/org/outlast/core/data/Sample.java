package org.outlast.core.data;

import java.util.Arrays;
import java.util.List;
import org.outlast.core.InvalidInputException;

/**
 * The right-censored lifetimes of one group, as risk sets: a <em>step</em> for each distinct time, in ascending order.
 * At a step, failures come before censorings. Immutable, with at least one unit.
 *
 * <p>The factories form a {@link Dataset} first, so its checks and its rule for nearly equal times hold here too.
 */
public final class Sample {
    private final double[] times;
    private final int[] failures;

    /** One longer than the steps, and ending in 0. */
    private final int[] atRisk;

    private final long totalFailures;

    private Sample(double[] times, int[] failures, int[] atRisk) {
        this.times = times;
        this.failures = failures;
        this.atRisk = atRisk;
        long total = 0;
        for (int count : failures) {
            total += count;
        }
        this.totalFailures = total;
    }

    /** Returns a sample in which every unit failed. */
    public static Sample complete(double... failureTimes) {
        return of(failureTimes, new double[0]);
    }

    /** Returns a sample from its failure times and its censoring times, each in any order. */
    public static Sample of(double[] failureTimes, double[] censoringTimes) {
        Dataset.Builder builder = Dataset.builder();
        for (double time : failureTimes) {
            builder.add(time, Outcome.failed());
        }
        for (double time : censoringTimes) {
            builder.add(time, Outcome.censored());
        }
        return builder.build().pooled();
    }

    /** Returns a sample from each unit's time and whether it failed. */
    public static Sample of(double[] times, boolean[] failed) {
        if (times.length != failed.length) {
            throw new InvalidInputException("There are " + times.length + " times but " + failed.length + " statuses.");
        }
        Dataset.Builder builder = Dataset.builder();
        for (int i = 0; i < times.length; i++) {
            builder.add(times[i], failed[i] ? Outcome.failed() : Outcome.censored());
        }
        return builder.build().pooled();
    }

    /** Deals the rows into {@code count} samples: group g goes to sample {@code target[g]}, or nowhere for -1. */
    static List<Sample> split(Dataset data, int[] target, int count) {
        int[] steps = new int[count];
        double[] last = new double[count];
        Arrays.fill(last, -1);
        for (int row = 0; row < data.rows(); row++) {
            int s = target[data.group(row)];
            if (s >= 0 && data.time(row) != last[s]) {
                last[s] = data.time(row);
                steps[s]++;
            }
        }
        Filler[] fillers = new Filler[count];
        Arrays.setAll(fillers, s -> new Filler(steps[s]));
        for (int row = 0; row < data.rows(); row++) {
            int s = target[data.group(row)];
            if (s >= 0) {
                fillers[s].add(data.time(row), data.failed(row), (int) data.count(row));
            }
        }
        return Arrays.stream(fillers).map(Filler::finish).toList();
    }

    /** Returns the number of distinct times. */
    public int steps() {
        return times.length;
    }

    /** Returns a step's time. */
    public double time(int step) {
        return times[step];
    }

    /** Returns the number of failures at a step. */
    public long failures(int step) {
        return failures[step];
    }

    /** Returns the number of units that failed. */
    public long failures() {
        return totalFailures;
    }

    /** Returns the number of units censored at a step. */
    public long censored(int step) {
        return (long) atRisk[step] - atRisk[step + 1] - failures[step];
    }

    /** Returns the number of units that were censored. */
    public long censored() {
        return units() - totalFailures;
    }

    /** Returns the number of units running just before a step, its own included; 0 for {@code step == steps()}. */
    public long atRisk(int step) {
        return atRisk[step];
    }

    /** Returns the number of units. */
    public long units() {
        return atRisk[0];
    }

    /** Returns the last step whose time is at or before the given time, or -1 if there is none. */
    public int stepAt(double time) {
        if (Double.isNaN(time)) {
            throw new InvalidInputException("A time must be a number, not NaN.");
        }
        int found = Arrays.binarySearch(times, time + 0.0);
        return found >= 0 ? found : -found - 2;
    }

    /**
     * Returns the time of the failure with this rank, counted from 1.
     *
     * @throws InvalidInputException if there is no such failure
     */
    public double timeOfFailure(long rank) {
        if (rank < 1 || rank > totalFailures) {
            throw new InvalidInputException(
                    "There is no failure number " + rank + ": the sample has " + totalFailures + ".");
        }
        int step = 0;
        for (long seen = failures[0]; seen < rank; seen += failures[step]) {
            step++;
        }
        return times[step];
    }

    /** Returns what a test stopped at this time would have seen. A failure at the time itself is observed. */
    public Sample stoppedAt(double stopTime) {
        Dataset.checkRow(stopTime, 0, 0);
        int kept = stepAt(stopTime) + 1;
        if (kept == times.length) {
            return this;
        }
        int steps = kept > 0 && times[kept - 1] == stopTime ? kept : kept + 1;
        double[] newTimes = Arrays.copyOf(times, steps);
        int[] newFailures = Arrays.copyOf(failures, steps);
        int[] newAtRisk = Arrays.copyOf(atRisk, steps + 1);
        newTimes[steps - 1] = stopTime + 0.0;
        Arrays.fill(newFailures, kept, steps, 0);
        newAtRisk[steps] = 0;
        return new Sample(newTimes, newFailures, newAtRisk);
    }

    @Override
    public String toString() {
        return units() + " units, " + totalFailures + " failed";
    }

    /** Takes one sample's rows in ascending order of time. */
    private static final class Filler {
        private final double[] times;
        private final int[] failures;
        private final int[] atRisk;
        private int step = -1;

        Filler(int steps) {
            times = new double[steps];
            failures = new int[steps];
            atRisk = new int[steps + 1];
        }

        void add(double time, boolean failed, int count) {
            if (step < 0 || times[step] != time) {
                times[++step] = time;
            }
            failures[step] += failed ? count : 0;
            atRisk[step] += count;
        }

        Sample finish() {
            if (step < 0) {
                throw new InvalidInputException("The data have no units.");
            }
            for (int i = step; i >= 0; i--) {
                atRisk[i] += atRisk[i + 1];
            }
            return new Sample(times, failures, atRisk);
        }
    }
}
