package org.outlast.ubact;

import java.util.Arrays;

/**
 * A moving index into ascending values, with a table of even buckets to jump by. The jumps spare most mispredicted
 * branches; where an outlier crowds the values into one bucket, it is still a plain moving index.
 */
final class BucketedSearch {
    private static final int BUCKETS_PER_VALUE = 6;

    /** Look-ups grow with the square of the size, so a finer table pays as long as it stays in the cache. */
    private static final int MOST_FINE_BUCKETS = 100_000;

    private double[] values = {};
    private int[] starts = {};
    private double scale;

    /** Takes the first {@code size} values. */
    void load(double[] ascending, int size) {
        int buckets = Math.max(BUCKETS_PER_VALUE * size, (int) Math.min((long) size * size / 50, MOST_FINE_BUCKETS));
        values = ascending;
        if (starts.length <= buckets) {
            starts = new int[buckets + 1];
        }
        scale = Math.min(buckets / ascending[size - 1], Double.MAX_VALUE);
        Arrays.fill(starts, 0, buckets + 1, 0);
        for (int i = 0; i < size; i++) {
            starts[Math.min(buckets, (int) (ascending[i] * scale) + 1)] = Math.min(i + 1, size - 1);
        }
        int start = 0;
        for (int bucket = 0; bucket < buckets; bucket++) {
            start = Math.max(start, starts[bucket]);
            starts[bucket] = start;
        }
        starts[buckets] = start;
    }

    /** Returns the first index, from {@code from} on, of a value above a point that is below the largest value. */
    int firstAbove(double point, int from) {
        int index = Math.max(from, starts[(int) (point * scale)]);
        while (values[index] <= point) {
            index++;
        }
        return index;
    }
}
