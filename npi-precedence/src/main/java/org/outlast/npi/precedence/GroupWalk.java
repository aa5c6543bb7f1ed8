package org.outlast.npi.precedence;

import java.util.Arrays;
import org.apache.commons.numbers.core.Sum;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.survival.Bounds;
import org.outlast.core.survival.NpiSurvival;

/**
 * Walks a dataset in order of time with each group's rc-A(n) state, for a subclass that sums the bounds of an event.
 *
 * <p>A group's masses at their right ends give its upper survival, which falls at its failures. At their left ends they
 * give its lower survival, which falls at time 0, at its failures and at its censorings.
 */
abstract class GroupWalk {
    private final Dataset data;
    private final long[] running;
    private final double[] massPerFailure;
    private final double[] upperSurvival;

    GroupWalk(Dataset data) {
        this.data = data;
        running = new long[data.groups().size()];
        for (int row = 0; row < data.rows(); row++) {
            running[data.group(row)] += data.count(row);
        }
        massPerFailure = new double[running.length];
        Arrays.setAll(massPerFailure, group -> 1.0 / (running[group] + 1));
        upperSurvival = new double[running.length];
        Arrays.fill(upperSurvival, 1);
    }

    /** Hears of failures with this total mass, while the state is that from before every failure of their time. */
    abstract void beforeFailures(int group, double mass);

    /** Hears that a group's upper and lower survival fell. */
    abstract void failed(int group, double upperSurvival, double lowerSurvival);

    /** Hears of failures with this total mass, once the state is that from after every failure of their time. */
    abstract void afterFailures(int group, double mass);

    /** Hears that a censoring took this mass from a group's lower survival. */
    abstract void censored(int group, double mass, double lowerSurvival);

    /** Passes every row up to the stopping time, and then censors the units still running. */
    final void walk(double stopTime, RunContext context) {
        int row = 0;
        for (int times = 0; row < data.rows() && data.time(row) <= stopTime; times++) {
            if (times % 65_536 == 0) {
                context.progress("Comparing the groups", row, data.rows());
            }
            if (data.failed(row)) {
                row = passTiedFailures(row);
            } else {
                censor(data.group(row), data.count(row));
                row++;
            }
        }
        for (int group = 0; group < running.length; group++) {
            censor(group, running[group]);
        }
    }

    private int passTiedFailures(int first) {
        int end = first;
        for (; end < data.rows() && data.time(end) == data.time(first) && data.failed(end); end++) {
            beforeFailures(data.group(end), massOfRow(end));
        }
        for (int row = first; row < end; row++) {
            int group = data.group(row);
            running[group] -= data.count(row);
            upperSurvival[group] = massPerFailure[group] * (running[group] + 1);
            failed(group, upperSurvival(group), lowerSurvival(group));
        }
        for (int row = first; row < end; row++) {
            afterFailures(data.group(row), massOfRow(row));
        }
        return end;
    }

    private void censor(int group, long count) {
        double mass = massPerFailure[group] * count / (running[group] - count + 1);
        massPerFailure[group] = NpiSurvival.massAfterCensoring(massPerFailure[group], running[group], count);
        running[group] -= count;
        censored(group, mass, lowerSurvival(group));
    }

    private double massOfRow(int row) {
        return massPerFailure[data.group(row)] * data.count(row);
    }

    final double upperSurvival(int group) {
        return upperSurvival[group];
    }

    final double lowerSurvival(int group) {
        return massPerFailure[group] * running[group];
    }

    /** Returns two sums as bounds that rounding has not taken out of order or past 1. */
    static Bounds bounds(Sum lower, Sum upper) {
        double high = Math.max(0, Math.min(1, upper.getAsDouble()));
        return new Bounds(Math.max(0, Math.min(high, lower.getAsDouble())), high);
    }
}
