package org.outlast.classical;

import java.util.function.LongPredicate;

/** Binary search over whole numbers. */
final class IntegerBisection {
    private IntegerBisection() {}

    /** Returns the first number from {@code low} to {@code high} from which on the test holds, or {@code high + 1}. */
    static long first(long low, long high, LongPredicate holds) {
        long from = low;
        long to = high + 1;
        while (from < to) {
            long middle = from + (to - from) / 2;
            if (holds.test(middle)) {
                to = middle;
            } else {
                from = middle + 1;
            }
        }
        return from;
    }
}
