package org.outlast.formats.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** A worksheet of either file format, streamed from its file as often as needed. Bad bytes may throw anything. */
interface StoredSheet {
    /** One pass over the cells, row by row. */
    interface Cursor extends Closeable {
        /** Returns the next cell that has a value or a formula, or null after the last. */
        @Nullable
        StoredCell next() throws IOException;

        @Override
        default void close() throws IOException {}
    }

    /**
     * What a sheet stores after its cells.
     *
     * @param merged the merged cells
     * @param markedByRule the ranges in which a conditional format may show a mark of censoring
     */
    record Overlays(List<CellRangeAddress> merged, List<String> markedByRule) {
        static final Overlays NONE = new Overlays(List.of(), List.of());
    }

    String name();

    boolean isVisible();

    Cursor cells() throws IOException;

    Overlays overlays() throws IOException;
}
