package org.outlast.formats.columns.internal.table;

import java.util.Arrays;

/** The text of some rows in a few flat arrays, in which they pass cheaply from one thread to another. */
final class RowBatch {
    private static final int ROWS = 4096;
    private static final int CHARS = 1 << 17;

    char[] chars = new char[CHARS];
    int[] bounds = new int[16 * ROWS];
    final long[] lines = new long[ROWS];

    /** For each row, where its bounds start; and after the last, where they end. */
    final int[] firstBounds = new int[ROWS + 1];

    final boolean[] blank = new boolean[ROWS];
    int rows;
    int charsUsed;

    boolean isFull() {
        return rows == ROWS || charsUsed > CHARS / 4 * 3;
    }

    void clear() {
        rows = 0;
        charsUsed = 0;
    }

    /** Makes room for one more row. */
    void reserve(int moreChars, int moreBounds) {
        if (charsUsed + moreChars > chars.length) {
            chars = Arrays.copyOf(chars, charsUsed + moreChars);
        }
        if (firstBounds[rows] + moreBounds > bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * (firstBounds[rows] + moreBounds));
        }
    }
}
