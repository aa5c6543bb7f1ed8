package org.outlast.formats.csv;

import static org.outlast.formats.csv.LineBatch.isBreak;

import java.io.IOException;
import java.io.InputStream;
import org.outlast.formats.columns.internal.syntax.NumberSyntax;
import org.outlast.formats.columns.internal.table.BatchRelay;
import org.outlast.formats.columns.internal.table.RowConsumer;

/** Cuts bytes into lines, and each line into a number and two patterns. It knows nothing of quotes. */
final class LineScanner {
    private final int numberColumn;
    private final boolean[] isLabel;
    private final boolean hasLabels;
    private final char separator;
    private final LinePatterns labels = new LinePatterns();
    private final LinePatterns rests = new LinePatterns();
    private boolean afterReturn;
    private double number;
    private int mark;

    LineScanner(RowConsumer.Columns columns, char separator) {
        numberColumn = columns.number();
        isLabel = new boolean[columns.labels().stream().reduce(numberColumn, Math::max) + 1];
        columns.labels().forEach(column -> isLabel[column] = true);
        hasLabels = !columns.labels().isEmpty();
        this.separator = separator;
    }

    /** Passes on the lines, and says whether it came to their end. It stops before a line that is longer than a batch. */
    boolean scan(InputStream in, BatchRelay<LineBatch> relay) throws IOException {
        byte[] bytes = {};
        int taken = 0;
        int length = 0;
        for (LineBatch batch = relay.next(); batch != null; batch = relay.next()) {
            length -= taken;
            System.arraycopy(bytes, taken, batch.bytes, 0, length);
            bytes = batch.bytes;
            length += in.readNBytes(bytes, length, bytes.length - length);
            if (length == 0) {
                return true;
            }
            if (length < bytes.length && !isBreak(bytes[length - 1])) {
                bytes[length++] = '\n';
            }
            int whole = length;
            while (whole > 0 && !isBreak(bytes[whole - 1])) {
                whole--;
            }
            if (whole == 0) {
                return false;
            }
            taken = readLines(batch, whole);
            relay.pass(batch);
        }
        return false;
    }

    /** Reads the lines before a limit, or as many as a batch holds, and returns where its own end. */
    private int readLines(LineBatch batch, int limit) {
        byte[] bytes = batch.bytes;
        int from = afterReturn && bytes[0] == '\n' ? 1 : 0;
        int line = 0;
        for (; from < limit && line < LineBatch.LINES; line++) {
            from = readLine(batch, line, from) + 1;
            from += from < limit && bytes[from - 1] == '\r' && bytes[from] == '\n' ? 1 : 0;
        }
        batch.size = line;
        batch.own = line > 2 * LineBatch.WINDOW ? line - LineBatch.WINDOW : line;
        afterReturn = batch.own == line && bytes[from - 1] == '\r';
        return batch.own == line ? from : batch.starts[batch.own];
    }

    /** Reads the line that starts here, and returns the index of its line break. */
    private int readLine(LineBatch batch, int line, int from) {
        byte[] bytes = batch.bytes;
        long label = LinePatterns.EMPTY_WORD;
        long rest = LinePatterns.EMPTY_WORD;
        int at = from;
        number = Double.NaN;
        for (int cell = 0; cell < isLabel.length && !isBreak(bytes[at]); cell++) {
            if (cell > 0) {
                rest = rests.append(rest, bytes[at++]);
            }
            if (cell == numberColumn) {
                at = readNumber(bytes, at);
                rest = rests.append(rest, mark);
            }
            for (; bytes[at] != separator && !isBreak(bytes[at]); at++) {
                if (isLabel[cell]) {
                    label = labels.append(label, bytes[at]);
                } else {
                    rest = rests.append(rest, bytes[at]);
                }
            }
            label = isLabel[cell] ? labels.append(label, '\n') : label;
        }
        for (; !isBreak(bytes[at]); at++) {
            rest = rests.append(rest, bytes[at]);
        }
        batch.starts[line] = from;
        batch.numbers[line] = number;
        batch.labels[line] = hasLabels ? labels.finish(label) : 1;
        int pattern = rests.finish(rest);
        batch.rests[line] = Double.isNaN(number) ? LinePatterns.NONE : pattern;
        return at;
    }

    /** Reads digits with at most one mark among them, and returns where they end. */
    private int readNumber(byte[] bytes, int from) {
        long digits = 0;
        int point = -1;
        for (int at = from; ; at++) {
            int next = bytes[at];
            if (next >= '0' && next <= '9') {
                digits = digits * 10 + (next - '0');
            } else if (point < 0 && next != separator && (next == '.' || next == ',')) {
                point = at;
            } else {
                mark = point < 0 ? '0' : bytes[point];
                number = NumberSyntax.scaled(digits, from, point, at);
                return at;
            }
        }
    }
}
