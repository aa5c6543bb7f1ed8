package org.outlast.formats.columns.internal.table;

/** The text of some rows in a few flat arrays, in which they pass cheaply from one thread to another. */
final class RowBatch {
    private static final int ROWS = 4096;
    private static final int CHARS = 1 << 16;
    private static final int CELLS = 1 << 15;

    char[] chars = new char[256];
    int[] bounds = new int[32];
    final long[] lines = new long[ROWS];

    /** For each row, where its bounds start; and after the last, where they end. */
    final int[] firstBounds = new int[ROWS + 1];

    final boolean[] blank = new boolean[ROWS];
    int rows;
    int charsUsed;

    boolean isFull() {
        return rows == ROWS || charsUsed > CHARS || firstBounds[rows] > 4 * CELLS;
    }

    void clear() {
        rows = 0;
        charsUsed = 0;
    }
}
