package org.outlast.core.data;

import java.util.Arrays;
import org.outlast.core.RunContext;

/** Growable rows of a time, a kind and a count, which can be sorted and have their duplicates joined. */
final class PlainRows {
    /** Times closer than this, relative to the larger, differ by rounding alone. */
    private static final double SAME_TIME = 1e-12;

    /** Times whose bits differ by more are not the same, since each step is at least 2^-53 of the larger. */
    private static final long FAR_APART = 1 << 15;

    /** Arrays of this length are set aside when full. To go on growing one would copy each row three times. */
    private static final int BLOCK = 1 << 15;

    private final RowBlocks full = new RowBlocks();

    /** The times' bits. Times are not negative, so their bits sort as they do. */
    long[] times = new long[8];

    /** The kind in the high half and the count in the low, so that these sort by kind. */
    long[] tags = new long[8];

    int size;

    /** How many distinct times {@link #settle} took for an earlier one. */
    int mergedTimes;

    static int kind(long tag) {
        return (int) (tag >>> 32);
    }

    static int count(long tag) {
        return (int) tag;
    }

    static long tag(int kind, int count) {
        return (long) kind << 32 | count;
    }

    static long bits(double time) {
        return Double.doubleToRawLongBits(time + 0.0); // + 0.0 turns -0.0 into 0.0
    }

    /** Says whether a time is later than another by more than rounding. */
    static boolean differ(double earlier, double later) {
        return (later - earlier) / later >= SAME_TIME;
    }

    /** Adds a row. The counts of all rows must sum to an int. */
    void add(double time, int kind, int count) {
        if (size == times.length) {
            makeRoom();
        }
        append(bits(time), tag(kind, count));
    }

    private void makeRoom() {
        if (size < BLOCK) {
            times = Arrays.copyOf(times, Math.min(BLOCK, size + size / 2));
            tags = Arrays.copyOf(tags, times.length);
        } else {
            full.add(times, tags);
            times = new long[BLOCK];
            tags = new long[BLOCK];
            size = 0;
        }
    }

    /** Ends the adding, and brings all rows into {@link #times} and {@link #tags} in the order of their times. */
    void sort(RunContext context) {
        if (full.isEmpty()) {
            RadixSort.sort(times, tags, 0, size);
            return;
        }
        full.add(Arrays.copyOf(times, size), Arrays.copyOf(tags, size));
        long[][] sorted = full.sorted(context);
        times = sorted[0];
        tags = sorted[1];
        size = times.length;
    }

    static long renumbered(long tag, int[] kinds) {
        return tag(kinds[kind(tag)], count(tag));
    }

    private void append(long time, long tag) {
        if (size > 0 && times[size - 1] == time && kind(tags[size - 1]) == kind(tag)) {
            tags[size - 1] += count(tag);
        } else {
            times[size] = time;
            tags[size++] = tag;
        }
    }

    /** Renumbers the kinds, sorts by time and then kind, and joins rows that say the same. */
    void settle(int[] ranks, RunContext context) {
        sort(context);
        int rows = size;
        size = 0;
        int start = 0;
        while (start < rows) {
            long anchor = times[start];
            int end =
                    start + 1 < rows && times[start + 1] - anchor > FAR_APART ? start + 1 : endOfSameTime(start, rows);
            if (end - start == 1) {
                times[size] = anchor;
                tags[size++] = renumbered(tags[start++], ranks);
                continue;
            }
            for (int i = start; i < end; i++) {
                tags[i] = renumbered(tags[i], ranks);
            }
            Arrays.sort(tags, start, end);
            for (int i = start; i < end; i++) {
                append(anchor, tags[i]);
            }
            start = end;
        }
    }

    /** Each time is held against the run's first, so a chain of small gaps cannot join distant times. */
    private int endOfSameTime(int start, int rows) {
        double anchor = Double.longBitsToDouble(times[start]);
        int end = start + 1;
        for (; end < rows; end++) {
            if (times[end] != times[end - 1]) {
                if (differ(anchor, Double.longBitsToDouble(times[end]))) {
                    break;
                }
                mergedTimes++;
            }
        }
        return end;
    }
}
