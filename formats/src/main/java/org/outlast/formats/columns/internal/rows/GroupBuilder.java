package org.outlast.formats.columns.internal.rows;

import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.formats.columns.internal.table.CellText;

/**
 * Passes the units of one stratum and group, as some rows spell those, to the stratum's dataset. Where there are many
 * groups it does so in batches: row by row, each would wait for memory that the last thousand rows had pushed out.
 */
public final class GroupBuilder {
    /** The outcomes that have a bit in {@link #common}. A table with more has few of the rest in each group. */
    private static final int COMMON_OUTCOMES = Long.SIZE;

    private static final int BATCH = 256;

    /** The units that have one outcome. */
    static final class Tally {
        final RowOutcome said;
        final Outcome outcome;
        long units;

        Tally(RowOutcome said, Outcome outcome) {
            this.said = said;
            this.outcome = outcome;
        }
    }

    final @Nullable String stratum;
    final @Nullable String group;
    final String stratumKey;
    private final @Nullable String groupKey;
    private final IdentityHashMap<RowOutcome, Tally> tallies = new IdentityHashMap<>(4);
    private Tally[] byNumber = {};
    private long common;
    private Dataset.@Nullable Builder builder;

    /** For each row held back, the bits of its time, and then its outcome's number and its count. */
    private long[] held = {};

    private int size;

    GroupBuilder(@Nullable String stratum, @Nullable String group) {
        this.stratum = stratum;
        this.group = group;
        stratumKey = stratum == null ? "" : CellText.key(stratum);
        groupKey = group == null ? null : CellText.key(group);
    }

    /** Returns the same text for all spellings of the stratum and the group. */
    public String key() {
        return stratumKey + "\n" + groupKey;
    }

    boolean isEmpty() {
        return tallies.isEmpty();
    }

    boolean has(RowOutcome outcome) {
        return outcome.number() < COMMON_OUTCOMES
                ? (common >>> outcome.number() & 1) != 0
                : tallies.containsKey(outcome);
    }

    /** Prepares for units with this outcome, which go to this dataset. */
    void enrol(RowOutcome said, Dataset.Builder dataset) {
        builder = dataset;
        Tally tally =
                new Tally(said, groupKey == null ? said.bare() : said.bare().inGroup(groupKey));
        tallies.put(said, tally);
        if (said.number() < COMMON_OUTCOMES) {
            byNumber = Arrays.copyOf(byNumber, Math.max(byNumber.length, said.number() + 1));
            byNumber[said.number()] = tally;
            common |= 1L << said.number();
        }
    }

    /** Adds units whose outcome has been enrolled, and whose count fits an int. */
    void add(Lifetime life, boolean inBatches) {
        int number = life.outcome().number();
        if (inBatches && number < COMMON_OUTCOMES && life.entry() == 0 && life.left() == life.time()) {
            hold(life.left(), number, life.count());
            return;
        }
        Tally tally = Objects.requireNonNull(number < COMMON_OUTCOMES ? byNumber[number] : tallies.get(life.outcome()));
        if (life.entry() == 0 && life.left() == life.time()) {
            Objects.requireNonNull(builder).add(life.left(), tally.outcome, life.count());
        } else {
            Objects.requireNonNull(builder)
                    .addLate(life.entry(), life.left(), life.right(), tally.outcome, life.count());
        }
        tally.units += life.count();
    }

    private void hold(double time, int number, long count) {
        if (size == 2 * BATCH) {
            flush();
        } else if (size == held.length) {
            held = Arrays.copyOf(held, Math.max(8, 4 * size));
        }
        held[size++] = Double.doubleToRawLongBits(time);
        held[size++] = (long) number << 32 | count;
    }

    private void flush() {
        for (int i = 0; i < size; i += 2) {
            Tally tally = byNumber[(int) (held[i + 1] >>> 32)];
            long count = held[i + 1] & Integer.MAX_VALUE;
            Objects.requireNonNull(builder).add(Double.longBitsToDouble(held[i]), tally.outcome, count);
            tally.units += count;
        }
        size = 0;
    }

    /** Passes on the rows held back, and returns the units of each outcome. */
    Collection<Tally> finish() {
        flush();
        held = new long[0];
        return tallies.values();
    }
}
