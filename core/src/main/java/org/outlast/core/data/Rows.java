package org.outlast.core.data;

import java.util.Arrays;

/** Growable rows of a time, a kind and a count, which can be sorted and have their duplicates joined. */
final class Rows {
    /** Times closer than this, relative to the larger, differ by rounding alone. */
    private static final double SAME_TIME = 1e-12;

    private static final int INSERTION_LIMIT = 40;
    private static final int MAX_RADIX_BITS = 11;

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

    /** Adds a row. The counts of all rows must sum to an int. */
    void add(double time, int kind, int count) {
        if (size == times.length) {
            times = Arrays.copyOf(times, size + size / 2);
            tags = Arrays.copyOf(tags, times.length);
        }
        append(Double.doubleToRawLongBits(time + 0.0), (long) kind << 32 | count); // + 0.0 turns -0.0 into 0.0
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
    void settle(int[] ranks) {
        for (int i = 0; i < size; i++) {
            tags[i] = (long) ranks[kind(tags[i])] << 32 | count(tags[i]);
        }
        sort(0, size);
        int rows = size;
        size = 0;
        int start = 0;
        while (start < rows) {
            long anchor = times[start];
            int end = endOfSameTime(start, rows);
            if (end - start > 1) {
                Arrays.sort(tags, start, end);
            }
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
                double time = Double.longBitsToDouble(times[end]);
                if ((time - anchor) / time >= SAME_TIME) {
                    break;
                }
                mergedTimes++;
            }
        }
        return end;
    }

    /**
     * Sorts by time with an American flag sort: a radix sort from the high bits, in place. The JDK cannot sort one array
     * by another, and a second copy of ten million rows would double the peak memory.
     */
    private void sort(int from, int to) {
        if (to - from <= INSERTION_LIMIT) {
            insertionSort(from, to);
            return;
        }
        long min = Long.MAX_VALUE;
        long max = 0;
        for (int i = from; i < to; i++) {
            min = Math.min(min, times[i]);
            max = Math.max(max, times[i]);
        }
        if (min == max) {
            return;
        }
        int bits = Math.min(MAX_RADIX_BITS, 30 - Integer.numberOfLeadingZeros(to - from));
        int shift = Math.max(0, 64 - Long.numberOfLeadingZeros(max - min) - bits);
        int start = from;
        for (int end : distribute(from, to, min, shift, (int) ((max - min) >>> shift) + 1)) {
            if (end - start > 1) {
                sort(start, end);
            }
            start = end;
        }
    }

    /** Moves each row into its bucket and returns the buckets' ends. */
    private int[] distribute(int from, int to, long min, int shift, int buckets) {
        int[] ends = new int[buckets];
        for (int i = from; i < to; i++) {
            ends[(int) ((times[i] - min) >>> shift)]++;
        }
        int[] next = new int[buckets];
        int position = from;
        for (int b = 0; b < buckets; b++) {
            next[b] = position;
            position += ends[b];
            ends[b] = position;
        }
        for (int b = 0; b < buckets; b++) {
            while (next[b] < ends[b]) {
                // Each swap puts one row in its place. Successive swaps are independent, so their cache misses overlap.
                for (int i = next[b]; i < ends[b]; i++) {
                    swap(i, next[(int) ((times[i] - min) >>> shift)]++);
                }
            }
        }
        return ends;
    }

    private void swap(int i, int j) {
        long time = times[i];
        long tag = tags[i];
        times[i] = times[j];
        tags[i] = tags[j];
        times[j] = time;
        tags[j] = tag;
    }

    private void insertionSort(int from, int to) {
        for (int i = from + 1; i < to; i++) {
            long time = times[i];
            long tag = tags[i];
            int j = i;
            for (; j > from && times[j - 1] > time; j--) {
                times[j] = times[j - 1];
                tags[j] = tags[j - 1];
            }
            times[j] = time;
            tags[j] = tag;
        }
    }
}
