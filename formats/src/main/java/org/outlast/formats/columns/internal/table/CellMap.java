package org.outlast.formats.columns.internal.table;

import org.jspecify.annotations.Nullable;

/**
 * A map from the text of some cells of a row, with its outer spaces, to a value. A look-up allocates nothing, so that
 * what is worked out from such cells is worked out once.
 *
 * @param <V> the type of the values
 */
public final class CellMap<V> {
    @SuppressWarnings("ArrayRecordComponent") // never compared or handed out
    private record Entry<V>(int hash, int tag, char[] text, V value) {}

    private final int[] columns;
    private @Nullable Entry<V>[] slots = emptySlots(128);
    private int size;

    /** Starts an empty map whose keys are the cells of these columns. */
    public CellMap(int... columns) {
        this.columns = columns.clone();
    }

    @SuppressWarnings("unchecked") // an array of one generic type
    private static <V> @Nullable Entry<V>[] emptySlots(int count) {
        return (Entry<V>[]) new Entry<?>[count];
    }

    /** Returns the value for a row's cells and a tag that tells further cases apart, or null if there is none. */
    public @Nullable V get(RawRow row, int tag) {
        int hash = hash(row, tag);
        int mask = slots.length - 1;
        for (int slot = hash & mask; ; slot = (slot + 1) & mask) {
            Entry<V> entry = slots[slot];
            if (entry == null) {
                return null;
            }
            if (entry.hash == hash && entry.tag == tag && matches(entry.text, row)) {
                return entry.value;
            }
        }
    }

    /** Adds the value for a key that has none, and returns it. */
    public V put(RawRow row, int tag, V value) {
        if (++size > slots.length / 4) {
            @Nullable Entry<V>[] old = slots;
            slots = emptySlots(2 * old.length);
            for (Entry<V> entry : old) {
                if (entry != null) {
                    place(entry);
                }
            }
        }
        StringBuilder text = new StringBuilder();
        for (int column : columns) { // each cell follows its length, so that no two lists of cells give one text
            String cell = row.raw(column);
            text.append((char) cell.length())
                    .append((char) (cell.length() >>> 16))
                    .append(cell);
        }
        place(new Entry<>(hash(row, tag), tag, text.toString().toCharArray(), value));
        return value;
    }

    /** Returns the number of keys. */
    public int size() {
        return size;
    }

    private void place(Entry<V> entry) {
        int mask = slots.length - 1;
        int slot = entry.hash & mask;
        while (slots[slot] != null) {
            slot = (slot + 1) & mask;
        }
        slots[slot] = entry;
    }

    private int hash(RawRow row, int tag) {
        char[] chars = row.chars();
        int hash = tag;
        for (int column : columns) {
            for (int i = row.rawStart(column), end = row.rawEnd(column); i < end; i++) {
                hash = hash * 131 + chars[i];
            }
            hash *= 0x9e3779b9;
        }
        return hash ^ (hash >>> 16);
    }

    private boolean matches(char[] text, RawRow row) {
        char[] chars = row.chars();
        int at = 0;
        for (int column : columns) {
            int from = row.rawStart(column);
            int end = row.rawEnd(column);
            if ((text[at] | text[at + 1] << 16) != end - from) {
                return false;
            }
            at += 2;
            while (from < end) {
                if (text[at++] != chars[from++]) {
                    return false;
                }
            }
        }
        return true;
    }
}
