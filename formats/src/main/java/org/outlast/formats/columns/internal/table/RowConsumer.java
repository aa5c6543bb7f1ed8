package org.outlast.formats.columns.internal.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes every row of a table. Most rows of a long table have the labels of one earlier row and, but for a number, the other
 * cells of another. A table that can tell so may give just that number.
 *
 * @param <M> what the consumer made of a row, as a model for those that repeat it
 */
public interface RowConsumer<M> {
    /** A row is given whole unless at least this many repeats follow it, so the last rows of a table always are. */
    int LAST_ROWS = 12;

    /**
     * The parts of a row that are read apart from each other.
     *
     * @param number the column in which repeated rows differ
     * @param labels the columns whose cells mean the same whatever the others hold
     */
    record Columns(int number, List<Integer> labels) {}

    /** Takes a row. */
    void accept(RawRow row);

    /** Returns the columns by which rows repeat, or null if each must be given whole. */
    @Nullable
    Columns repeatable();

    /** Returns the model of the row that was just taken, or null if rows like it must be given whole. */
    @Nullable
    M model(RawRow row);

    /**
     * Takes a row that has the labels of one model, and the rest of another's text but for the digits of its number. Those
     * are at most 15, with the same decimal mark or, like the model's, none. If this returns false, nothing was taken and the
     * row must be given whole.
     */
    boolean repeat(M labels, M rest, long line, double number);
}
