package org.outlast.formats.csv;

import java.util.List;
import org.outlast.core.report.Notice;
import org.outlast.formats.columns.internal.table.RawTable;

/** A text file split into cells in one way. */
interface TextTable extends RawTable {
    /** Returns the separator in words. */
    String describe();

    /** Returns what the scans so far have to say. */
    default List<Notice> notices() {
        return List.of();
    }
}
