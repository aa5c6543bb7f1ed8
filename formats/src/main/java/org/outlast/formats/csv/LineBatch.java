package org.outlast.formats.csv;

/** Some whole lines of a file, each reduced to its number and two patterns: that of its labels, and that of all the rest. */
final class LineBatch {
    static final int LINES = 1 << 12;

    /** How many lines a reader may want to see ahead. */
    static final int WINDOW = 100;

    final byte[] bytes = new byte[1 << 17];

    /** Where each line starts. A line break follows it. */
    final int[] starts = new int[LINES];

    final double[] numbers = new double[LINES];
    final int[] labels = new int[LINES];

    /** {@link LinePatterns#NONE} where the cell starts with no number of up to 15 digits. */
    final int[] rests = new int[LINES];

    int size;

    /** The first lines, which are this batch's own. The others start the next batch, and only show what follows. */
    int own;

    static boolean isBreak(int next) {
        return next == '\n' || next == '\r';
    }
}
