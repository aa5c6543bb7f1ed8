package org.outlast.formats.workbook;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.outlast.core.RunContext;
import org.outlast.formats.workbook.NumberDisplay.Meaning;

/** What only a whole column can say about one of its cells. It takes a pass of its own, which few sheets need. */
final class ColumnSurvey {
    private final BitSet calculated = new BitSet();
    private final BitSet varied = new BitSet();

    ColumnSurvey(StoredSheet sheet, RunContext context) throws IOException {
        Map<Integer, String> firstWords = new HashMap<>();
        try (StoredSheet.Cursor cursor = sheet.cells()) {
            long seen = 0;
            for (StoredCell cell = cursor.next(); cell != null; cell = cursor.next()) {
                if (++seen % 4096 == 0) {
                    context.progress("Reading", cell.row(), SheetTable.MOST_ROWS);
                }
                if (cell.source() != StoredCell.Source.TYPED && !cell.value().isPlaceholder()) {
                    calculated.set(cell.column());
                }
                NumberDisplay format = cell.value().format();
                if (format != null && format.meaning() == Meaning.NUMBER) {
                    String words = format.around(cell.value().number()).words();
                    if (!firstWords
                            .computeIfAbsent(cell.column(), column -> words)
                            .equals(words)) {
                        varied.set(cell.column());
                    }
                }
            }
        }
    }

    /** Says whether some formula in the column has a result that is more than a placeholder. */
    boolean isCalculated(int column) {
        return calculated.get(column);
    }

    /** Says whether the formats of the column's numbers show different words, which may then tell its rows apart. */
    boolean variesInWords(int column) {
        return varied.get(column);
    }
}
