package org.outlast.formats.columns.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.outlast.formats.columns.internal.table.RawRow;

/** The text of some cells as a key that is filled again for each row, so that a look-up allocates nothing. */
final class CellKey {
    private char[] chars = new char[0];
    private int length;
    private int hash;

    CellKey of(RawRow row, int column) {
        length = 0;
        hash = 0;
        append(row, column);
        return this;
    }

    CellKey of(RawRow row, int[] columns, char tag) {
        length = 0;
        hash = tag;
        for (int column : columns) {
            append(row, column);
        }
        reserve(1);
        chars[length++] = tag;
        return this;
    }

    /** Adds the cell and then its length, so that no two lists of cells give one key. */
    private void append(RawRow row, int column) {
        int from = row.rawStart(column);
        int size = row.rawEnd(column) - from;
        reserve(size + 2);
        int sum = hash;
        for (int i = 0; i < size; i++) {
            char c = row.chars()[from + i];
            chars[length + i] = c;
            sum = sum * 131 + c;
        }
        hash = sum * 131 + size;
        length += size;
        chars[length++] = (char) size;
        chars[length++] = (char) (size >>> 16);
    }

    private void reserve(int more) {
        if (length + more > chars.length) {
            chars = Arrays.copyOf(chars, 2 * (length + more));
        }
    }

    /** Returns a key that can be stored. */
    CellKey copy() {
        CellKey copy = new CellKey();
        copy.chars = Arrays.copyOf(chars, length);
        copy.length = length;
        copy.hash = hash;
        return copy;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CellKey that && Arrays.equals(chars, 0, length, that.chars, 0, that.length);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
