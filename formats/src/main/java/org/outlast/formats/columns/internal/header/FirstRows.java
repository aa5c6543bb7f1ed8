package org.outlast.formats.columns.internal.header;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;
import org.outlast.formats.columns.internal.table.RawTable;
import org.outlast.formats.columns.internal.table.ReadLimits;

/** Gathers the first rows of a table that are not blank. */
final class FirstRows implements Predicate<RawRow> {
    private static final int MOST_ROWS = 120;
    private static final int MOST_BLANKS = 1 << 20;

    final List<SampledRow> lines = new ArrayList<>();

    /** What stopped the scan early, if anything did. */
    @Nullable
    InvalidInputException failure;

    private final long firstLine;
    private long characters;
    private int rows;
    private int blanks;

    private FirstRows(long firstLine) {
        this.firstLine = firstLine;
    }

    static FirstRows of(RawTable table, long firstLine) {
        FirstRows first = new FirstRows(firstLine);
        try {
            table.scan(first);
        } catch (InvalidInputException e) {
            first.failure = e;
        }
        return first;
    }

    @Override
    public boolean test(RawRow row) {
        if (row.isBlank()) {
            return ++blanks < MOST_BLANKS;
        }
        if (row.line() >= firstLine && row.weight() > 0 && !isRule(row)) {
            SampledRow line = new SampledRow(row);
            lines.add(line);
            characters += row.length() + 1L;
            rows += line.comment ? 0 : 1;
        }
        return lines.size() < 3 || (rows < MOST_ROWS && characters < ReadLimits.LINE / 4);
    }

    /** Says whether a row only draws a line under a header, or is the fence of a block of code. */
    static boolean isRule(RawRow row) {
        int first = row.isEmpty(0) ? 1 : 0;
        if (row.end(first) - row.start(first) < 3 || "-=:+`".indexOf(row.chars()[row.start(first)]) < 0) {
            return false;
        }
        String all = String.join("", row.cells());
        return all.startsWith("```") || CellText.consistsOf(all, "-=:+| ");
    }
}
