package org.outlast.formats.columns.internal.table;

import java.util.function.Predicate;

/** Rows of text cells that can be scanned any number of times, even from within a scan. */
public interface RawTable {
    /** Where the cells come from, which says how far their layout and their numbers can be trusted. */
    enum Origin {
        /** Text with commas between the cells, so from a place with decimal points. */
        COMMAS,
        /** Text with semicolons between the cells, so perhaps from a place with decimal commas. */
        SEMICOLONS,
        /** Text with spaces between the cells, where an empty cell leaves no trace. */
        SPACES,
        /** Any other text. */
        TEXT,
        /** A worksheet, whose rows have no length of their own. */
        SHEET,
        /** Another reader, which has found the header and left out all that is not data. */
        CELLS
    }

    /** Returns where the cells come from. */
    Origin origin();

    /** Shows the visitor each row from the first, until it returns false. I/O errors are unchecked. */
    void scan(Predicate<RawRow> visitor);

    /** Gives every row to a consumer, in whatever way is fastest. */
    default <M> void scanAll(RowConsumer<M> consumer) {
        scan(row -> {
            consumer.accept(row);
            return true;
        });
    }

    /** Returns this table with the cells of short rows placed under those of this line, where their position shows. */
    default RawTable alignedTo(long line) {
        return this;
    }
}
