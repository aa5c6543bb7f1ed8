package org.outlast.npi.competingrisks.plugin;

import java.util.Arrays;
import org.outlast.core.data.Dataset;

/** The distinct times of a dataset, at which its survival curves step, and those of them that a chart shows. */
final class DistinctTimes {
    /** A chart keeps up to this many times evenly spread in the units running, and as many in their logarithm. */
    private static final int PER_SCALE = 400;

    private static final int STRIDE = 64;

    private final Dataset data;
    private final int count;
    private final double[] charted;

    /** The last row of every {@link #STRIDE}-th time. */
    private final int[] landmarks;

    /**
     * Takes one pass. No curve can fall by a larger share than the units running do, so a time is kept whenever they have
     * fallen by a set share or a set number. That shows both the bulk of the failures and the sparse tail.
     */
    DistinctTimes(Dataset data) {
        this.data = data;
        double share = Math.pow(data.units() + 1.0, -1.0 / PER_SCALE);
        double number = (double) data.units() / PER_SCALE;
        double[] first = new double[2 * PER_SCALE];
        double[] kept = new double[2 * PER_SCALE + 3];
        landmarks = new int[data.rows() / STRIDE + 1];
        int keptCount = 0;
        int steps = 0;
        long running = data.units();
        double threshold = (double) running;
        double next = data.time(0);
        for (int row = 0; running > 0; row++) {
            double time = next;
            running -= data.count(row);
            next = running > 0 ? data.time(row + 1) : Double.POSITIVE_INFINITY;
            if (next == time) {
                continue;
            }
            if (steps < first.length) {
                first[steps] = time;
            }
            if ((steps & (STRIDE - 1)) == 0) {
                landmarks[steps / STRIDE] = row;
            }
            steps++;
            if (running <= threshold || running == 0) {
                kept[keptCount++] = time;
                threshold = Math.max(running - number, (running + 1) * share - 1);
            }
        }
        count = steps;
        charted = steps <= first.length ? Arrays.copyOf(first, steps) : Arrays.copyOf(kept, keptCount);
    }

    int count() {
        return count;
    }

    double last() {
        return data.time(data.rows() - 1);
    }

    double[] charted() {
        return charted.clone();
    }

    /** Returns the times with these ascending indices. */
    double[] at(int[] steps) {
        double[] times = new double[steps.length];
        int row = 0;
        int step = 0;
        for (int i = 0; i < steps.length; i++) {
            if (steps[i] / STRIDE > step / STRIDE) {
                step = steps[i] / STRIDE * STRIDE;
                row = landmarks[step / STRIDE];
            }
            while (step < steps[i]) {
                row++;
                step += data.time(row) == data.time(row - 1) ? 0 : 1;
            }
            times[i] = data.time(row);
        }
        return times;
    }
}
