package org.outlast.nonparametric;

import java.util.Arrays;

/** Arrays of distinct times in ascending order. */
final class SortedTimes {
    private SortedTimes() {}

    /** Sorts the array, and returns its distinct values. */
    static double[] distinct(double[] times) {
        Arrays.sort(times);
        int count = 0;
        for (double time : times) {
            if (count == 0 || time != times[count - 1]) {
                times[count++] = time;
            }
        }
        return Arrays.copyOf(times, count);
    }

    /** Returns how many of the times are at most this one. */
    static int upTo(double[] times, double time) {
        int found = Arrays.binarySearch(times, time + 0.0);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
