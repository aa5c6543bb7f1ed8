package org.outlast.core.data;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.outlast.core.RunContext;

/** A dataset's rows in their canonical form. A column that would say nothing is empty. */
final class SortedRows {
    static final long[] ABSENT = new long[0];

    /** The bits of the last age at which each row was seen: its right end if it failed, else its left. */
    final long[] times;

    /** As in {@link PlainRows#tags}. */
    final long[] tags;

    final int mergedTimes;
    final long[] lefts;
    final long[] entries;

    SortedRows(long[] times, long[] tags, long[] lefts, long[] entries, int mergedTimes) {
        this.times = times;
        this.tags = tags;
        this.lefts = lefts;
        this.entries = entries;
        this.mergedTimes = mergedTimes;
    }

    /** Sorts plain rows, with their kinds renumbered. */
    static SortedRows of(PlainRows rows, int[] ranks, RunContext context) {
        rows.settle(ranks, context);
        rows.times = Arrays.copyOf(rows.times, rows.size); // frees the longer array before the next copy is made
        return new SortedRows(rows.times, Arrays.copyOf(rows.tags, rows.size), ABSENT, ABSENT, rows.mergedTimes);
    }

    double left(int row) {
        return Double.longBitsToDouble(lefts.length == 0 ? times[row] : lefts[row]);
    }

    double entry(int row) {
        return entries.length == 0 ? 0 : Double.longBitsToDouble(entries[row]);
    }

    Set<DataShape> shapes() {
        Set<DataShape> shapes = EnumSet.noneOf(DataShape.class);
        if (lefts.length > 0) {
            shapes.add(DataShape.INTERVALS);
        }
        if (entries.length > 0) {
            shapes.add(DataShape.LATE_ENTRY);
        }
        return Collections.unmodifiableSet(shapes);
    }
}
