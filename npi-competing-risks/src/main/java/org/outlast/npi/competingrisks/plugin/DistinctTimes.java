package org.outlast.npi.competingrisks.plugin;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.outlast.core.data.Dataset;

/** The distinct times of a dataset, at which its survival curves step, and those of them that a chart shows. */
final class DistinctTimes {
    /** A chart keeps up to this many times evenly spread in the units running, and as many in their logarithm. */
    private static final int PER_SCALE = 400;

    private final Dataset data;
    private final int count;
    private final double[] charted;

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
        int keptCount = 0;
        int steps = 0;
        long running = data.units();
        double threshold = (double) running;
        for (int row = 0; row < data.rows(); row++) {
            running -= data.count(row);
            if (running > 0 && data.time(row + 1) == data.time(row)) {
                continue;
            }
            if (steps < first.length) {
                first[steps] = data.time(row);
            }
            steps++;
            if (running <= threshold || running == 0) {
                kept[keptCount++] = data.time(row);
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
        if (count == data.rows()) {
            return IntStream.of(steps).mapToDouble(data::time).toArray();
        }
        double[] times = new double[steps.length];
        int row = 0;
        int step = 0;
        for (int i = 0; i < steps.length; i++) {
            while (step < steps[i]) {
                row++;
                step += data.time(row) == data.time(row - 1) ? 0 : 1;
            }
            times[i] = data.time(row);
        }
        return times;
    }
}
