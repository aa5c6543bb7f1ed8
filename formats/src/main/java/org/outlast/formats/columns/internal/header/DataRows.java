package org.outlast.formats.columns.internal.header;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.data.Labels;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.internal.options.Advice;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.options.Suggestion;
import org.outlast.formats.columns.internal.syntax.StatusWord;
import org.outlast.formats.columns.internal.syntax.SummaryLabel;
import org.outlast.formats.columns.internal.table.CellMap;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;
import org.outlast.formats.columns.internal.table.RawTable;
import org.outlast.formats.columns.internal.table.ReadLimits;
import org.outlast.formats.columns.internal.table.RowConsumer;

/**
 * The rows of data in a table, without its title, header, comments and empty rows; and the way to point at one of them
 * in a message, with advice. Immutable.
 */
public final class DataRows {
    /** Reads the table again under other options, to see whether they should be suggested. */
    public interface Trial {
        /** Returns the score that {@link Advice} describes, from at least the rows up to this line. */
        int score(Options options, long line);
    }

    private static final int MOST_VALUES = 40;

    private final RawTable table;
    private final TableHeader header;
    private final Options options;
    private final Trial trial;
    private final boolean hasComments;
    private final boolean startsWithLabel;

    /** Takes the rows under a header. */
    public DataRows(RawTable table, TableHeader header, Options options, Trial trial) {
        this(table, header, options, trial, true);
    }

    private DataRows(RawTable table, TableHeader header, Options options, Trial trial, boolean startsWithLabel) {
        this.table = table;
        this.header = header;
        this.options = options;
        this.trial = trial;
        this.startsWithLabel = startsWithLabel;
        hasComments = table.origin() != RawTable.Origin.CELLS;
    }

    /**
     * Returns these rows as they are read once the columns have roles.
     *
     * @param inColumns whether it matters which column a cell is in
     * @param firstIsLabel whether the first column holds labels, in which {@code #12} starts no comment
     */
    public DataRows settled(boolean inColumns, boolean firstIsLabel) {
        return new DataRows(
                inColumns ? table.alignedTo(header.rulerLine()) : table, header, options, trial, firstIsLabel);
    }

    /** Returns the header. */
    public TableHeader header() {
        return header;
    }

    /** Returns the options in force. */
    public Options options() {
        return options;
    }

    /** Returns where the cells come from. */
    public RawTable.Origin origin() {
        return table.origin();
    }

    /** Shows the visitor each row of data, until it returns false. */
    public void scan(Predicate<RawRow> visitor) {
        table.scan(row -> row.line() <= header.skipTo || row.isBlank() || isComment(row) || visitor.test(row));
    }

    /** Gives the consumer every row of data, and returns notices of what was passed over. */
    public <M> List<Notice> readAll(RowConsumer<M> consumer) {
        FullScan<M> scan = new FullScan<>(consumer);
        table.scanAll(scan);
        List<Notice> notices = new ArrayList<>();
        if (scan.comments > 0) {
            notices.add(Notice.note(
                    "comments-skipped",
                    "Skipped as comments: " + Phrases.count(scan.comments, "row") + ", from " + line(scan.firstComment)
                            + "."));
        }
        if (scan.gaps > 0 && (header.size() == 1 || !hasComments)) {
            notices.add(Notice.note(
                    "empty-rows-skipped",
                    "Skipped as holding no time: " + Phrases.count(scan.gaps, "empty row") + "."));
        }
        return notices;
    }

    /** Counts the rows of each kind, and holds them to the limit. */
    private final class FullScan<M> implements RowConsumer<M> {
        private final RowConsumer<M> consumer;
        private long lastGiven;
        private long lines;
        private long rows;
        private long blanks;
        private long comments;
        private long firstComment;

        /** Empty rows that may be missing times: in a lone column, or among the rows of another reader. */
        private long gaps;

        FullScan(RowConsumer<M> consumer) {
            this.consumer = consumer;
        }

        @Override
        public void accept(RawRow row) {
            if (row.line() <= header.skipTo) {
                return;
            }
            if (++lines > 2 * ReadLimits.ROWS) {
                throw new InvalidInputException(
                        "The input is mostly empty rows or comments, and has more than the limit of 50 million rows.");
            }
            if (row.isBlank()) {
                blanks += rows > 0 || !hasComments ? row.weight() : 0;
                gaps = hasComments ? gaps : blanks;
            } else if (isComment(row)) {
                if (!FirstRows.isRule(row) && comments++ == 0) {
                    firstComment = row.line();
                }
            } else if (++rows > ReadLimits.ROWS) {
                throw new InvalidInputException("The input has more than the limit of 50 million rows. Join rows"
                        + " that say the same, and give their number in a count column.");
            } else {
                gaps = blanks;
                lastGiven = row.line();
                consumer.accept(row);
            }
        }

        @Override
        public @Nullable Columns repeatable() {
            return consumer.repeatable();
        }

        /** A label such as #12 makes no model, since with other cells it may start a comment. */
        @Override
        public @Nullable M model(RawRow row) {
            return row.line() == lastGiven && !row.text(0).startsWith("#") ? consumer.model(row) : null;
        }

        @Override
        public boolean repeat(M labels, M rest, long line, double number) {
            if (lines >= ReadLimits.ROWS || !consumer.repeat(labels, rest, line, number)) {
                return false;
            }
            lines++;
            rows++;
            gaps = blanks;
            return true;
        }
    }

    private boolean isComment(RawRow row) {
        char first = row.isEmpty(0) ? '-' : row.chars()[row.start(0)];
        if (!hasComments || (first >= '0' && first <= '9') || first >= 'a') {
            return false;
        }
        if (first != '#' && first != '/') {
            return FirstRows.isRule(row);
        }
        String text = row.text(0);
        boolean fullRow = row.size() >= header.width() && !row.isEmpty(1);
        boolean label = startsWithLabel && fullRow && !text.startsWith("# ") && first == '#'; // such as unit #12
        return SampledRow.isComment(text) && !label;
    }

    /** Returns a column's distinct values in order, or the first few dozen if there are more. */
    public List<String> values(int column) {
        Map<String, String> values = new HashMap<>();
        CellMap<Boolean> seen = new CellMap<>(column);
        scan(row -> {
            if (seen.get(row, 0) == null && seen.put(row, 0, !CellText.isMissing(row.text(column)))) {
                values.merge(StatusWord.code(row.text(column)), row.text(column), (a, b) -> a.compareTo(b) < 0 ? a : b);
            }
            return values.size() < MOST_VALUES;
        });
        return values.values().stream().sorted(Labels.order()).toList();
    }

    /** Starts advice on the table as a whole. */
    public Advice advice() {
        return advice(0);
    }

    /** Starts advice on a fault in this line. */
    public Advice advice(long line) {
        return new Advice(suggestion -> {
            try {
                return trial.score(suggestion.change().apply(options), line);
            } catch (InvalidInputException e) {
                return Advice.REFUSED;
            }
        });
    }

    /** Returns the suggestion to give a column a role. */
    public Suggestion suggest(Role role, int column) {
        return role.to(header.reference(column));
    }

    /** Returns {@code line 12}, or {@code row 12} in a worksheet. */
    public String line(long number) {
        return number <= 0 ? "a row" : (origin() == RawTable.Origin.SHEET ? "row " : "line ") + number;
    }

    /** Returns {@link #line} for the start of a sentence. */
    public String capitalLine(long number) {
        String line = line(number);
        return Character.toUpperCase(line.charAt(0)) + line.substring(1);
    }

    /** Returns a cell as evidence in a message: {@code line 12 has "1,5"}. */
    public String example(RawRow row, int column) {
        return line(row.line()) + " has " + CellText.quote(row.text(column));
    }

    /** Returns a column as a message names it. */
    public String name(int column) {
        return header.name(column);
    }

    /** Returns the refusal of a cell, in words that follow its line and column. */
    public InvalidInputException refuse(long line, int column, String problem) {
        return new InvalidInputException(
                (line <= 0 ? "Column " : capitalLine(line) + ", column ") + name(column) + ": " + problem);
    }

    /** Refuses a label with bytes that could not be decoded, since two such labels might become one. */
    public void checkEncoding(RawRow row, int column) {
        if (row.text(column).indexOf('\ufffd') >= 0) {
            throw refuseValue(
                    row,
                    column,
                    "has a character from another encoding. Save the file as UTF-8, or name its encoding with --encoding.");
        }
    }

    /** Refuses a cell, in words that follow its value. A few faults have words of their own, whatever the column. */
    public InvalidInputException refuseValue(RawRow row, int column, String problem) {
        String text = row.text(column);
        String reason = problem;
        if (text.equals(RawRow.UNCALCULATED)) {
            return refuse(
                    row.line(),
                    column,
                    "the formula has no stored result. Open the workbook in a spreadsheet, recalculate it (Ctrl+Shift+F9 in LibreOffice) and save it.");
        } else if (CellText.isError(text)) {
            reason = "is a spreadsheet's error. Put the cell right, or delete the row.";
        } else if (!header.isHeaderless() && row.size() > 1 && row.cells().equals(header.names)) {
            reason = "repeats the header. Delete the row; if it starts another sample, add a group column.";
        } else if (SummaryLabel.isTotal(row.text(0)) || SummaryLabel.isTotal(text)) {
            reason = "is in a row of totals, which is not a unit. Delete the row.";
        }
        return refuse(row.line(), column, CellText.quote(text) + " " + reason);
    }
}
