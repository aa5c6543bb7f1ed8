package org.outlast.core.data;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.outlast.core.RunContext;

/** A dataset's rows in their canonical form. A column that would say nothing is empty. */
final class SortedRows {
    static final long[] ABSENT = new long[0];

    /** The bits of the last age at which each row was seen: its right end if it failed, else its left. */
    final long[] times;

    /** As in {@link PlainRows#tags}. */
    final long[] tags;

    /** The number of rows. The arrays may be a little longer, since to cut off a few would copy them all. */
    final int size;

    final int mergedTimes;
    final long[] lefts;
    final long[] entries;

    SortedRows(long[] times, long[] tags, long[] lefts, long[] entries, int size, int mergedTimes) {
        this.times = times;
        this.tags = tags;
        this.lefts = lefts;
        this.entries = entries;
        this.size = size;
        this.mergedTimes = mergedTimes;
    }

    /** Sorts plain rows, with their kinds renumbered. */
    static SortedRows of(PlainRows rows, int[] ranks, RunContext context) {
        rows.settle(ranks, context);
        rows.times = head(rows.times, rows.size); // frees the longer array before the next copy is made
        return new SortedRows(rows.times, head(rows.tags, rows.size), ABSENT, ABSENT, rows.size, rows.mergedTimes);
    }

    /** Returns an array with the first values, and few or none to spare. */
    static long[] head(long[] values, int length) {
        return length >= values.length - values.length / 8 ? values : Arrays.copyOf(values, length);
    }

    long time(int row) {
        return times[checked(row)];
    }

    long tag(int row) {
        return tags[checked(row)];
    }

    private int checked(int row) {
        return row < size ? row : Objects.checkIndex(row, size);
    }

    double left(int row) {
        return Double.longBitsToDouble((lefts.length == 0 ? times : lefts)[checked(row)]);
    }

    double entry(int row) {
        return entries.length == 0 ? 0 : Double.longBitsToDouble(entries[checked(row)]);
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
