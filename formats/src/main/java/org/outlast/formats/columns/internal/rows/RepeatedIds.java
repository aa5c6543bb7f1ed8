package org.outlast.formats.columns.internal.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.outlast.core.report.Notice;
import org.outlast.formats.columns.internal.header.DataRows;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.roles.ColumnRoles;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;

/** Finds ids that stand on more than one row. It keeps a 64-bit fingerprint of each, and not its text. */
public final class RepeatedIds {
    private static final int MOST_PASSES = 8;

    private final DataRows rows;
    private final int column;

    /** The columns within whose values an id should be unique: specimens are often numbered afresh in each group. */
    private final int[] scope;

    private long[] prints = new long[16];
    private int size;

    /** Watches the id column, if there is one. */
    public RepeatedIds(DataRows rows, ColumnRoles roles) {
        this.rows = rows;
        column = roles.isSideBySide() ? ColumnRoles.NONE : roles.column(Role.ID);
        scope = roles.columns(role -> role == Role.BY || (role == Role.GROUP && !roles.has(Role.ENTRY)));
    }

    /** Takes a row's id. An empty one is a unit of its own. */
    public void see(RawRow row) {
        if (column == ColumnRoles.NONE || row.isEmpty(column)) {
            return;
        }
        if (size + 2 > prints.length) {
            prints = Arrays.copyOf(prints, size + size / 2);
        }
        prints[size++] = fingerprint(row);
        if (row.weight() > 1) {
            prints[size++] = fingerprint(row);
        }
    }

    private long fingerprint(RawRow row) {
        long print = add(0, row, column);
        for (int other : scope) {
            print = add(print, row, other);
        }
        return print | 1; // never 0, which marks a free slot
    }

    private static long add(long before, RawRow row, int column) {
        long print = before + 1;
        char[] chars = row.chars();
        for (int i = row.start(column), end = row.end(column); i < end; i++) {
            print = (print ^ (chars[i] >= 'A' && chars[i] <= 'Z' ? chars[i] + 32 : chars[i])) * 0x9e3779b97f4a7c15L;
            print ^= print >>> 29;
        }
        return print * 0xbf58476d1ce4e5b9L;
    }

    /** Returns the fingerprints that repeat. A long list takes several passes, so that the hash table stays small. */
    private Set<Long> repeated() {
        Set<Long> repeated = new HashSet<>();
        int passes = Math.min(MOST_PASSES, Integer.highestOneBit(1 + (size >> 17)));
        long[] slots = new long[Integer.highestOneBit(size / passes + 8) * 4];
        for (int pass = 0; pass < passes && repeated.size() < 1000; pass++) {
            Arrays.fill(slots, 0);
            for (int i = 0; i < size && repeated.size() < 1000; i++) {
                long print = prints[i];
                if (((print >>> 58) & (passes - 1)) == pass) {
                    int slot = (int) (print >>> 28) & (slots.length - 1);
                    while (slots[slot] != 0 && slots[slot] != print) {
                        slot = (slot + 1) & (slots.length - 1);
                    }
                    if (slots[slot] == print) {
                        repeated.add(print);
                    }
                    slots[slot] = print;
                }
            }
        }
        return repeated;
    }

    /** Returns an id that repeats, or null if none does. */
    public @Nullable String find() {
        Set<Long> repeated = repeated();
        prints = new long[16];
        size = 0;
        List<String> found = new ArrayList<>();
        if (!repeated.isEmpty()) {
            rows.scan(row -> !repeated.contains(fingerprint(row))
                    || CellText.isMissing(row.text(column))
                    || !found.add(row.text(column)));
        }
        return found.isEmpty() ? null : found.get(0);
    }

    /** Returns the warning that an id in this column stands on several rows that were read as several units. */
    public static Notice warning(DataRows rows, int column, String id) {
        return Notice.warning(
                "ids-repeat",
                "Ids repeat in column " + rows.name(column) + ", such as " + CellText.quote(id)
                        + ". Each of those rows was read as a unit, but a repaired unit's failures are not lifetimes of new units:"
                        + " keep one row for each unit, with its first failure."
                        + rows.advice()
                                .offer("If they are different units, give {}.", Role.ID.to("none"))
                                .textOfWorking());
    }
}
