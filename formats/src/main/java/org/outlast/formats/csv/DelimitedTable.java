package org.outlast.formats.csv;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Predicate;
import org.outlast.core.InvalidInputException;
import org.outlast.core.report.Notice;
import org.outlast.formats.columns.internal.table.RawRow;
import org.outlast.formats.columns.internal.table.ReadLimits;
import org.outlast.formats.columns.internal.table.RowConsumer;

/** Text with one character between the cells, and quotes as in RFC 4180. */
final class DelimitedTable implements TextTable {
    /** A code that is no character, for a file of one column. */
    static final char NO_SEPARATOR = '\uffff';

    private final TextFile file;
    private final char separator;
    private final int skippedLines;

    /** The first line with a quoted cell that runs over what look like other rows. */
    private long swallowingLine;

    DelimitedTable(TextFile file, char separator, int skippedLines) {
        this.file = file;
        this.separator = separator;
        this.skippedLines = skippedLines;
    }

    @Override
    public Origin origin() {
        return separator == ',' ? Origin.COMMAS : separator == ';' ? Origin.SEMICOLONS : Origin.TEXT;
    }

    @Override
    public String describe() {
        return switch (separator) {
            case ',' -> "commas";
            case ';' -> "semicolons";
            case '\t' -> "tabs";
            case NO_SEPARATOR -> "one column";
            default -> "cells parted by " + separator;
        };
    }

    @Override
    public List<Notice> notices() {
        return swallowingLine == 0
                ? List.of()
                : List.of(Notice.warning(
                        "quoted-rows",
                        "A cell in quotes on line " + swallowingLine + " runs over several lines that look like rows."
                                + " They were read as that one cell; if a quote is stray, remove it."));
    }

    @Override
    public void scan(Predicate<RawRow> visitor) {
        scan(skippedLines, visitor);
    }

    /** FastCSV is twice as fast if it need not allow spaces around quotes, so it is asked to only from the first such row on. */
    private void scan(int skipped, Predicate<RawRow> visitor) {
        Cells strict = new Cells(false);
        try {
            scan(skipped, strict, visitor);
        } catch (CsvParseException e) {
            rethrowCause(e);
            strict.spacedQuote = true;
        }
        if (strict.spacedQuote) {
            Cells lenient = new Cells(true);
            try {
                scan(skipped, lenient, row -> row.line() <= strict.visited || visitor.test(row));
            } catch (CsvParseException e) {
                rethrowCause(e);
                throw explain(e, lenient.row.line());
            }
        }
    }

    private void scan(int skipped, Cells cells, Predicate<RawRow> visitor) {
        try (CsvReader<RawRow> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .trimWhitespacesAroundQuotes(cells.lenient)
                .allowUnclosedQuote(false)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .maxBufferSize(ReadLimits.LINE)
                .build(cells, file.open())) {
            reader.skipLines(skipped);
            for (RawRow row : reader) {
                if (cells.spacedQuote || !visitor.test(row)) {
                    return;
                }
                cells.visited = row.line();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public <M> void scanAll(RowConsumer<M> consumer) {
        RepeatedLines<M> repeats = new RepeatedLines<>(file, separator, skippedLines, consumer);
        if (!repeats.scan()) {
            file.scanAhead(visitor -> scan(Math.max(skippedLines, repeats.lines()), visitor), consumer::accept);
        }
    }

    /** FastCSV wraps all that is thrown under it. */
    private static void rethrowCause(CsvParseException e) {
        if (e.getCause() instanceof Error error) {
            throw error;
        }
        if (e.getCause() instanceof RuntimeException cause) {
            throw cause;
        }
    }

    /** FastCSV tells its own errors apart only in words. */
    private static RuntimeException explain(CsvParseException e, long line) {
        String message = String.valueOf(e.getMessage());
        if (message.contains("buffer size")) {
            return ReadLimits.tooLong("Line " + line + ", or a cell in quotes that starts there,");
        }
        String problem = message.startsWith("Unclosed") ? "a quote that is never closed" : "text after a closing quote";
        return new InvalidInputException(
                "Line " + line + " has " + problem + ". A quote within a cell is written twice, as in \"5\"\" disc\".",
                e);
    }

    /** Copies each record's cells into one row. */
    private final class Cells extends CsvCallbackHandler<RawRow> {
        final RawRow row = new RawRow();
        private boolean firstQuoted;
        private int characters;
        final boolean lenient;

        /** The line of the last row that the visitor has seen. */
        long visited;

        /** Whether a row has been met that only the lenient parser reads. */
        boolean spacedQuote;

        Cells(boolean lenient) {
            this.lenient = lenient;
        }

        @Override
        protected void beginRecord(long line) {
            row.begin(line, 1);
            characters = 0;
        }

        @Override
        protected void addField(char[] buffer, int offset, int length, boolean quoted) {
            row.add(buffer, offset, length);
            if (length > 1 && buffer[offset] <= ' ' && !quoted && !lenient) {
                int cell = row.size() - 1;
                spacedQuote |= !row.isEmpty(cell) && row.chars()[row.start(cell)] == '"';
            }
            if (row.size() == 1) {
                firstQuoted = quoted;
            } else if (firstQuoted && !quoted) {
                row.markQuotedName();
            }
            characters += length + 1;
            if (characters > ReadLimits.LINE + 1) {
                throw ReadLimits.tooLong("Line " + row.line());
            }
            if (quoted && swallowingLine == 0 && row.size() > 1 && endsInRow(buffer, offset, length)) {
                swallowingLine = row.line();
            }
        }

        /** Says whether a cell's last line has just the separators that come before this column. */
        private boolean endsInRow(char[] buffer, int offset, int length) {
            int separators = 0;
            for (int i = offset + length - 1; i >= offset; i--) {
                if (buffer[i] == '\n' || buffer[i] == '\r') {
                    return separators == row.size() - 1;
                }
                separators += buffer[i] == separator ? 1 : 0;
            }
            return false;
        }

        /** Says whether the first cell has several lines, of which the first has the separators of a whole row. */
        private boolean startsWithRow() {
            int separators = 0;
            for (int i = row.rawStart(0); i < row.rawEnd(0); i++) {
                if (row.chars()[i] == '\n' || row.chars()[i] == '\r') {
                    return separators == row.size() - 1;
                }
                separators += row.chars()[i] == separator ? 1 : 0;
            }
            return false;
        }

        @Override
        protected RawRow buildRecord() {
            if (firstQuoted && swallowingLine == 0 && row.size() > 1 && startsWithRow()) {
                swallowingLine = row.line();
            }
            return row;
        }

        @Override
        protected RecordType getRecordType() {
            return RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return row.size();
        }

        @Override
        protected void setComment(char[] buffer, int offset, int length) {
            throw new IllegalStateException("Comments are not turned on");
        }

        @Override
        protected void setEmpty() {
            // A row without cells is blank already.
        }
    }
}
