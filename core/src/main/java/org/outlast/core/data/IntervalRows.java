package org.outlast.core.data;

import java.util.Arrays;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.report.Phrases;

/** Growable rows that have a left end or an entry besides their time. Plain data never pay for these columns. */
final class IntervalRows {
    // A row's fields lie side by side, in the order by which rows are sorted. Ages are held as their bits.
    private static final int TIME = 0;
    private static final int TAG = 1;
    private static final int LEFT = 2;
    private static final int ENTRY = 3;
    private static final int WIDTH = 4;

    private static final int BLOCK_BITS = 15;
    private static final int BLOCK = 1 << BLOCK_BITS;

    /** The fields are held in arrays of {@link #BLOCK}, since to grow one long array would copy each three times. */
    private long[][] fields = {SortedRows.ABSENT};

    private int size;

    /** Checks a row's ages against each other and its outcome, and returns the last at which it was seen. */
    static double lastSeen(double entry, double left, double right, Outcome outcome) {
        if (!(right >= left) && !(right >= 0 && !PlainRows.differ(right, left))) {
            throw new InvalidInputException("An interval's left end, " + Phrases.time(left)
                    + ", must not be above its right end, " + Phrases.time(right) + ".");
        }
        if (outcome.isFailure == (right == Double.POSITIVE_INFINITY)) {
            throw new InvalidInputException(
                    outcome.isFailure
                            ? "A failure needs a finite right end. A unit with none is censored."
                            : "A censored unit has an infinite right end, not " + Phrases.time(right) + ".");
        }
        double time = outcome.isFailure ? Math.max(left, right) : left;
        if (entry > 0 && !PlainRows.differ(entry, time)) {
            throw new InvalidInputException("A unit must enter before its time, but this one enters at "
                    + Phrases.time(entry) + " and its time is " + Phrases.time(time) + ".");
        }
        return time;
    }

    boolean isEmpty() {
        return size == 0;
    }

    void add(double entry, double left, double time, long tag) {
        put(PlainRows.bits(time), tag, PlainRows.bits(left), PlainRows.bits(entry));
    }

    private void put(long time, long tag, long left, long entry) {
        int place = Math.multiplyExact(size++, WIDTH);
        int at = place & (BLOCK - 1);
        if (place >>> BLOCK_BITS == fields.length) {
            fields = Arrays.copyOf(fields, fields.length + 1);
            fields[fields.length - 1] = new long[BLOCK];
        } else if (place == fields[0].length && place < BLOCK) {
            fields[0] = Arrays.copyOf(fields[0], Math.max(WIDTH, 2 * place));
        }
        long[] block = fields[fields.length - 1];
        block[at + TIME] = time;
        block[at + TAG] = tag;
        block[at + LEFT] = left;
        block[at + ENTRY] = entry;
    }

    private long get(int at) {
        return fields[at >>> BLOCK_BITS][at & (BLOCK - 1)];
    }

    private void set(int at, long value) {
        fields[at >>> BLOCK_BITS][at & (BLOCK - 1)] = value;
    }

    /** Takes in the plain rows, renumbers the kinds, sorts, and joins rows that say the same. */
    SortedRows sortWith(PlainRows plain, int[] ranks, RunContext context) {
        plain.sort(context); // only to bring its blocks together
        for (int i = 0; i < plain.size; i++) {
            put(plain.times[i], plain.tags[i], plain.times[i], 0);
        }
        for (int at = TAG; at < size * WIDTH; at += WIDTH) {
            set(at, PlainRows.renumbered(get(at), ranks));
        }
        if (haveFewDigits()) {
            return sorted(0, context);
        }
        // Nearly equal ages are rare, so the rows are sorted while they are looked for, and again if there are any.
        PlainRows ages = new PlainRows();
        SortedRows[] sorted = new SortedRows[1];
        RunContext threads = size < RadixSort.FEWEST_IN_PARALLEL ? context.withThreads(1) : context;
        threads.inParallel("Sorting", 2, task -> {
            if (task == 0) {
                collectAges(ages, context);
            } else {
                sorted[0] = sorted(0, context.withThreads(1));
            }
        });
        if (ages.mergedTimes == 0) {
            return sorted[0];
        }
        for (int at = 0; at < size * WIDTH; at++) {
            if (at % WIDTH != TAG) {
                int found = Arrays.binarySearch(ages.times, 0, ages.size, get(at));
                set(at, ages.times[found >= 0 ? found : -found - 2]);
            }
        }
        return sorted(ages.mergedTimes, context);
    }

    /** Says whether all ages lie on a grid of about 1e-11 of the greatest, as typed ones do. Then no two are nearly equal. */
    private boolean haveFewDigits() {
        long greatest = 0;
        for (int at = TIME; at < size * WIDTH; at += WIDTH) {
            greatest = Math.max(greatest, get(at));
        }
        double scale = Math.pow(10, Math.floor(11 - Math.log10(Double.longBitsToDouble(greatest))));
        for (int at = 0; at < size * WIDTH; at++) {
            double age = Double.longBitsToDouble(get(at));
            if (at % WIDTH != TAG && (double) (long) (age * scale + 0.5) / scale != age) {
                return false;
            }
        }
        return true;
    }

    /** Applies the rule for nearly equal times across the columns, since one row's end is often another's start. */
    private void collectAges(PlainRows ages, RunContext context) {
        ages.add(0, 0, 0);
        for (int at = 0; at < size * WIDTH; at++) {
            if (at % WIDTH != TAG && get(at) != 0) {
                ages.add(Double.longBitsToDouble(get(at)), 0, 0);
            }
        }
        ages.settle(new int[1], context);
    }

    private SortedRows sorted(int merged, RunContext context) {
        long[] order = new long[size];
        long[] keys = new long[size];
        for (int row = 0; row < size; row++) {
            order[row] = (long) row * WIDTH;
            keys[row] = get(row * WIDTH + TIME);
        }
        RadixSort.sort(keys, order, size, context);
        sortTies(TIME, keys, order, 0, size);
        return joined(order, merged, context);
    }

    /** In a range that is sorted by one field, sorts each run of ties by the later fields. */
    private void sortTies(int field, long[] keys, long[] order, int from, int to) {
        int start = from;
        for (int end = from + 1; field < ENTRY && end <= to; end++) {
            if (end == to || keys[end] != keys[start]) {
                if (end - start > 1) {
                    for (int i = start; i < end; i++) {
                        keys[i] = key((int) order[i], field + 1);
                    }
                    RadixSort.sort(keys, order, start, end);
                    sortTies(field + 1, keys, order, start, end);
                }
                start = end;
            }
        }
    }

    private long key(int at, int field) {
        return field == TAG ? PlainRows.kind(get(at + TAG)) : get(at + field);
    }

    private SortedRows joined(long[] order, int merged, RunContext context) {
        long[] times = new long[size];
        long[] tags = new long[size];
        long[] lefts = new long[size];
        long[] entries = new long[size];
        // The rows are fetched before any is compared, so that their cache misses overlap.
        context.inParallel("Sorting", (size + BLOCK - 1) / BLOCK, block -> {
            int end = Math.min(order.length, (block + 1) * BLOCK);
            for (int row = block * BLOCK; row < end; row++) {
                long[] from = fields[(int) order[row] >>> BLOCK_BITS];
                int at = (int) order[row] & (BLOCK - 1);
                times[row] = from[at + TIME];
                tags[row] = from[at + TAG];
                lefts[row] = from[at + LEFT];
                entries[row] = from[at + ENTRY];
            }
        });
        boolean intervals = false;
        boolean late = false;
        int last = -1;
        for (int row = 0; row < size; row++) {
            if (last >= 0
                    && times[last] == times[row]
                    && PlainRows.kind(tags[last]) == PlainRows.kind(tags[row])
                    && lefts[last] == lefts[row]
                    && entries[last] == entries[row]) {
                tags[last] += PlainRows.count(tags[row]);
            } else {
                times[++last] = times[row];
                tags[last] = tags[row];
                lefts[last] = lefts[row];
                entries[last] = entries[row];
                intervals = intervals || lefts[last] != times[last];
                late = late || entries[last] != 0;
            }
        }
        return new SortedRows(
                SortedRows.head(times, last + 1),
                SortedRows.head(tags, last + 1),
                SortedRows.head(lefts, intervals ? last + 1 : 0),
                SortedRows.head(entries, late ? last + 1 : 0),
                last + 1,
                merged);
    }
}
