package org.outlast.formats.csv;

import java.util.List;
import org.outlast.core.report.Notice;
import org.outlast.formats.columns.internal.Table;

/** A text file split into cells in one way. */
interface TextTable extends Table {
    /** Returns the separator in words. */
    String describe();

    /** Returns what the scans so far have to say. */
    default List<Notice> notices() {
        return List.of();
    }
}
