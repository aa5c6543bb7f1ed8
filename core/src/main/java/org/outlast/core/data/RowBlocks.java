package org.outlast.core.data;

import java.util.ArrayList;
import java.util.List;
import org.outlast.core.RunContext;

/** Keys with a payload each, set aside in short arrays until they are sorted into two long ones. */
final class RowBlocks {
    private static final int BUCKETS = 1 << RadixSort.MAX_RADIX_BITS;

    private final List<long[]> keys = new ArrayList<>(0);
    private final List<long[]> payloads = new ArrayList<>(0);
    private int size;
    private long least;
    private int shift;

    void add(long[] someKeys, long[] payload) {
        keys.add(someKeys);
        payloads.add(payload);
        size += someKeys.length;
    }

    boolean isEmpty() {
        return keys.isEmpty();
    }

    /** Gives up the rows, and returns the sorted keys and their payloads. To copy them is the first pass of the sort. */
    long[][] sorted(RunContext context) {
        int shares = Math.min(context.threads(), keys.size());
        int[][] next = new int[shares][BUCKETS];
        long[][] all = new long[2][];
        // Fresh memory is slow to touch, so the keys are counted meanwhile.
        context.inParallel("Sorting", 3, task -> {
            if (task == 0) {
                chooseBuckets();
                for (int block = 0; block < keys.size(); block++) {
                    count(keys.get(block), next[block % shares]);
                }
            } else {
                all[task - 1] = new long[size];
            }
        });
        int[] ends = placeBuckets(next);
        context.inParallel("Sorting", shares, share -> {
            for (int block = share; block < keys.size(); block += shares) {
                deal(keys.get(block), payloads.get(block), next[share], all[0], all[1]);
            }
        });
        keys.clear();
        payloads.clear();
        RadixSort.sortBuckets(all[0], all[1], ends, context);
        return all;
    }

    private void chooseBuckets() {
        long min = Long.MAX_VALUE;
        long max = 0;
        for (long[] block : keys) {
            for (long key : block) {
                min = key < min ? key : min;
                max = key > max ? key : max;
            }
        }
        least = min;
        shift = RadixSort.shift(max - min, RadixSort.MAX_RADIX_BITS);
    }

    private void count(long[] block, int[] counts) {
        for (long key : block) {
            counts[(int) ((key - least) >>> shift)]++;
        }
    }

    /** Turns each share's counts into the places where its keys start, and returns the buckets' ends. */
    private static int[] placeBuckets(int[][] shares) {
        int[] ends = new int[BUCKETS];
        int position = 0;
        for (int bucket = 0; bucket < BUCKETS; bucket++) {
            for (int[] share : shares) {
                int count = share[bucket];
                share[bucket] = position;
                position += count;
            }
            ends[bucket] = position;
        }
        return ends;
    }

    private void deal(long[] block, long[] payload, int[] next, long[] allKeys, long[] allPayloads) {
        for (int i = 0; i < block.length; i++) {
            int place = next[(int) ((block[i] - least) >>> shift)]++;
            allKeys[place] = block[i];
            allPayloads[place] = payload[i];
        }
    }
}
