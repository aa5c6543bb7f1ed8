package org.outlast.core.data;

import org.outlast.core.RunContext;

/**
 * Sorts keys that are not negative, and a second array with them, by an American flag sort: a radix sort from the high
 * bits, in place. The JDK cannot sort one array by another.
 */
final class RadixSort {
    private static final int INSERTION_LIMIT = 40;
    static final int MAX_RADIX_BITS = 11;

    /** Fewer keys than this are sorted before a thread has started. */
    static final int FEWEST_IN_PARALLEL = 50_000;

    private final long[] keys;
    private final long[] payload;

    private RadixSort(long[] keys, long[] payload) {
        this.keys = keys;
        this.payload = payload;
    }

    static void sort(long[] keys, long[] payload, int from, int to) {
        new RadixSort(keys, payload).sort(from, to);
    }

    /** Sorts the first keys, with the buckets of the first pass shared among threads. */
    static void sort(long[] keys, long[] payload, int size, RunContext context) {
        RadixSort sorter = new RadixSort(keys, payload);
        if (size < FEWEST_IN_PARALLEL) {
            sorter.sort(0, size);
            return;
        }
        sortBuckets(keys, payload, sorter.split(0, size), context);
    }

    /** Sorts within each of the ranges that have these ends. */
    static void sortBuckets(long[] keys, long[] payload, int[] ends, RunContext context) {
        RadixSort sorter = new RadixSort(keys, payload);
        context.inParallel("Sorting", ends.length, i -> sorter.sort(i == 0 ? 0 : ends[i - 1], ends[i]));
    }

    private void sort(int from, int to) {
        if (to - from <= INSERTION_LIMIT) {
            insertionSort(from, to);
            return;
        }
        int start = from;
        for (int end : split(from, to)) {
            if (end - start > 1) {
                sort(start, end);
            }
            start = end;
        }
    }

    /** Deals a range into buckets by its highest bits that differ, and returns their ends; none if all keys are equal. */
    private int[] split(int from, int to) {
        long min = Long.MAX_VALUE;
        long max = 0;
        for (int i = from; i < to; i++) {
            min = Math.min(min, keys[i]);
            max = Math.max(max, keys[i]);
        }
        if (min == max) {
            return new int[0];
        }
        int shift = shift(max - min, Math.min(MAX_RADIX_BITS, 30 - Integer.numberOfLeadingZeros(to - from)));
        return distribute(from, to, min, shift, (int) ((max - min) >>> shift) + 1);
    }

    /** Returns the shift that leaves no more than these bits of a span of keys. */
    static int shift(long span, int bits) {
        return Math.max(0, 64 - Long.numberOfLeadingZeros(span) - bits);
    }

    /** Moves each row into its bucket and returns the buckets' ends. */
    private int[] distribute(int from, int to, long min, int shift, int buckets) {
        long[] keys = this.keys; // The quick compiler would read the fields anew at each use.
        long[] payload = this.payload;
        int[] ends = new int[buckets];
        for (int i = from; i < to; i++) {
            ends[(int) ((keys[i] - min) >>> shift)]++;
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
                    long key = keys[i];
                    long load = payload[i];
                    int place = next[(int) ((key - min) >>> shift)]++;
                    keys[i] = keys[place];
                    payload[i] = payload[place];
                    keys[place] = key;
                    payload[place] = load;
                }
            }
        }
        return ends;
    }

    private void insertionSort(int from, int to) {
        for (int i = from + 1; i < to; i++) {
            long key = keys[i];
            long load = payload[i];
            int j = i;
            for (; j > from && keys[j - 1] > key; j--) {
                keys[j] = keys[j - 1];
                payload[j] = payload[j - 1];
            }
            keys[j] = key;
            payload[j] = load;
        }
    }
}
