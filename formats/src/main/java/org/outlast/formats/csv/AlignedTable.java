package org.outlast.formats.csv;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.function.Predicate;
import org.outlast.formats.columns.internal.table.RawRow;
import org.outlast.formats.columns.internal.table.RawTable;
import org.outlast.formats.columns.internal.table.ReadLimits;

/** Text with spaces between the cells, as R prints a table or a person types one. */
final class AlignedTable implements TextTable {
    private final TextFile file;

    /** How many spaces in a row part two cells. */
    private final int gap;

    private final int skippedLines;

    /** The line whose cells show where the columns are; 0 for none. */
    private final long rulerLine;

    AlignedTable(TextFile file, int gap, int skippedLines, long rulerLine) {
        this.file = file;
        this.gap = gap;
        this.skippedLines = skippedLines;
        this.rulerLine = rulerLine;
    }

    @Override
    public Origin origin() {
        return Origin.SPACES;
    }

    @Override
    public String describe() {
        return "spaces";
    }

    @Override
    public RawTable alignedTo(long line) {
        return new AlignedTable(file, gap, skippedLines, line);
    }

    @Override
    public void scan(Predicate<RawRow> visitor) {
        Splitter splitter = new Splitter(visitor);
        try (Reader reader = file.open()) {
            char[] buffer = new char[8192];
            char previous = 0;
            for (int length = reader.read(buffer); length >= 0; length = reader.read(buffer)) {
                for (int i = 0; i < length; i++) {
                    char c = buffer[i];
                    if (c != '\r' && c != '\n') {
                        splitter.append(c);
                    } else if ((c == '\r' || previous != '\r') && !splitter.endLine()) {
                        return;
                    }
                    previous = c;
                }
            }
            splitter.endLine();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Gathers a line and splits it. A cell's span is its start and its end, at 2i and 2i + 1. */
    private final class Splitter {
        private final Predicate<RawRow> visitor;
        private final RawRow row = new RawRow();
        private char[] text = new char[256];
        private int length;
        private long line = 1;
        private int[] spans = new int[16];
        private int cells;
        private int[] ruler = {};

        Splitter(Predicate<RawRow> visitor) {
            this.visitor = visitor;
        }

        void append(char c) {
            if (length == text.length) {
                if (length >= ReadLimits.LINE) {
                    throw ReadLimits.tooLong("Line " + line);
                }
                text = Arrays.copyOf(text, 2 * length);
            }
            text[length++] = c;
        }

        boolean endLine() {
            split();
            if (line == rulerLine) {
                ruler = Arrays.copyOfRange(spans, cells > 1 && spans[1] == 1 && text[0] == '#' ? 2 : 0, 2 * cells);
            }
            row.begin(line, 1);
            if (2 * cells >= ruler.length || !place()) {
                row.begin(line, 1);
                for (int cell = 0; cell < cells; cell++) {
                    add(cell);
                }
            }
            row.indent(cells > 0 ? spans[0] : 0);
            for (int cell = 1; cell < cells && text[spans[0]] == '"'; cell++) {
                if (text[spans[2 * cell]] != '"') {
                    row.markQuotedName();
                }
            }
            length = 0;
            return line++ <= skippedLines || visitor.test(row);
        }

        private void split() {
            cells = 0;
            for (int from = skipSpaces(0); from < length; from = skipSpaces(spans[2 * cells - 1])) {
                if (2 * cells == spans.length) {
                    spans = Arrays.copyOf(spans, 2 * spans.length);
                }
                spans[2 * cells] = from;
                spans[2 * cells + 1] = endOfCell(from);
                cells++;
            }
        }

        private int endOfCell(int from) {
            int at = from + 1;
            while (text[from] == '"' && at < length && text[at] != '"') {
                at++;
            }
            while (at < length) {
                int next = skipSpaces(at);
                if (next > at
                        && (next == length || (next - at >= gap && !belongsToLast(at, next)) || text[at] == '\t')) {
                    break;
                }
                at = Math.max(next, at + 1);
            }
            return at;
        }

        /** Says whether what follows one space is the unit in "Time (h)" or the plus sign in "12.5 +". */
        private boolean belongsToLast(int end, int next) {
            boolean plus = text[next] == '+' && (next + 1 == length || text[next + 1] == ' ');
            boolean unit = (text[next] == '(' || text[next] == '[') && Character.isLetter(text[end - 1]);
            return next == end + 1 && (plus || unit);
        }

        private int skipSpaces(int from) {
            int at = from;
            while (at < length && (text[at] == ' ' || text[at] == '\t')) {
                at++;
            }
            return at;
        }

        /** Puts each cell of a short row under its name. Says whether that could be done. */
        private boolean place() {
            for (int cell = 0; cell < cells; cell++) {
                int column = columnOf(cell);
                if (column < row.size()) {
                    return false;
                }
                padTo(column);
                add(cell);
            }
            padTo(ruler.length / 2);
            return true;
        }

        /** Returns the one name that a cell overlaps, or else the one that is by far the nearest, or else -1. */
        private int columnOf(int cell) {
            int found = -1;
            int nearest = Integer.MAX_VALUE;
            int second = Integer.MAX_VALUE;
            for (int column = 0; 2 * column < ruler.length; column++) {
                int distance =
                        Math.max(spans[2 * cell] - ruler[2 * column + 1], ruler[2 * column] - spans[2 * cell + 1]);
                second = Math.min(second, Math.max(nearest, distance));
                if (distance < nearest) {
                    nearest = distance;
                    found = column;
                }
            }
            return second >= Math.max(0, 2 * nearest + 2) ? found : -1;
        }

        private void padTo(int size) {
            while (row.size() < size) {
                row.add("");
            }
        }

        private void add(int cell) {
            int from = spans[2 * cell];
            int to = spans[2 * cell + 1];
            int quotes = to - from >= 2 && text[from] == '"' && text[to - 1] == '"' ? 1 : 0;
            row.add(text, from + quotes, to - from - 2 * quotes);
        }
    }
}
