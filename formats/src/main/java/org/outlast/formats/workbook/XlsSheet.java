package org.outlast.formats.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.jspecify.annotations.Nullable;

/** A sheet of an xls file. */
final class XlsSheet implements StoredSheet {
    private final XlsWorkbook book;
    private final BoundSheetRecord bound;
    private @Nullable Overlays overlays;
    private boolean inOrder = true;

    XlsSheet(XlsWorkbook book, BoundSheetRecord bound) {
        this.book = book;
        this.bound = bound;
    }

    @Override
    public String name() {
        return bound.getSheetname();
    }

    @Override
    public boolean isVisible() {
        return !bound.isHidden() && !bound.isVeryHidden();
    }

    @Override
    public Overlays overlays() throws IOException {
        if (overlays == null) {
            XlsCursor cursor = new XlsCursor(book, bound);
            int row = 0;
            for (StoredCell cell = cursor.next(); cell != null; cell = cursor.next()) {
                inOrder &= cell.row() >= row;
                row = cell.row();
            }
            overlays = new Overlays(cursor.merged(), List.of());
        }
        return overlays;
    }

    /** Some libraries store cells in the order in which they were set. Only such a sheet is held in memory. */
    @Override
    public Cursor cells() throws IOException {
        overlays();
        XlsCursor cursor = new XlsCursor(book, bound);
        if (inOrder) {
            return cursor;
        }
        List<StoredCell> all = new ArrayList<>();
        for (StoredCell cell = cursor.next(); cell != null; cell = cursor.next()) {
            all.add(cell);
        }
        all.sort(Comparator.comparingInt(StoredCell::row));
        Iterator<StoredCell> sorted = all.iterator();
        return () -> sorted.hasNext() ? sorted.next() : null;
    }
}
