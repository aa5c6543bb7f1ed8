package org.outlast.core.report;

import java.util.List;

/**
 * How a table's rows belong together, which tells a writer what to keep when it must shorten the table.
 *
 * @param kind the arrangement
 * @param columns the keys of the columns that tell its curves or blocks apart
 */
public record TableShape(Kind kind, List<String> columns) {
    /** An arrangement of rows. Later releases may add kinds. */
    public enum Kind {
        /** Rows that stand alone, the most important first. */
        LIST,
        /** The steps of one curve, or of several one under another. */
        STEPS,
        /** A block of rows for each step. */
        BLOCKS
    }

    /** Copies the list. */
    public TableShape {
        columns = List.copyOf(columns);
    }

    /** Returns the shape of a table that declares none. Shortened, it keeps its first rows. */
    public static TableShape list() {
        return new TableShape(Kind.LIST, List.of());
    }

    /**
     * Returns the shape of one curve or, if columns are named, of a curve for each of their values, such as {@code
     * steps("group")}. Shortened, it keeps evenly spread steps of each.
     */
    public static TableShape steps(String... curveColumns) {
        return new TableShape(Kind.STEPS, List.of(curveColumns));
    }

    /**
     * Returns the shape of a table with several rows for each value of a column, such as each mode at each time: {@code
     * blocks("time")}. Shortened, it keeps evenly spread blocks whole.
     */
    public static TableShape blocks(String stepColumn) {
        return new TableShape(Kind.BLOCKS, List.of(stepColumn));
    }
}
