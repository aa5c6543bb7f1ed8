package org.outlast.formats.columns.internal.rows;

import java.util.List;
import org.outlast.core.InvalidInputException;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.internal.header.DataRows;
import org.outlast.formats.columns.internal.options.ColumnOptions;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.options.Suggestion;
import org.outlast.formats.columns.internal.roles.ColumnRoles;
import org.outlast.formats.columns.internal.syntax.StatusWord;
import org.outlast.formats.columns.internal.syntax.Vocabulary;
import org.outlast.formats.columns.internal.table.RawRow;
import org.outlast.formats.columns.internal.table.RawTable;

/** Refuses a row whose cells may have slipped into other columns, or belong to other rows. */
public final class RowShapeCheck {

    private final DataRows rows;
    private final ColumnRoles roles;
    private final IncompleteRows incomplete;
    private final int[] numeric;
    private final boolean pooled;
    private final boolean sheet;
    private final int width;

    /** How many cells a row needs: unnamed columns and remarks may be left off its end. */
    private final int needed;

    private int firstSize;
    private long firstLine;
    private boolean cellsBeside;

    /** Checks rows against the header, and hands those that may be dropped to this handler. */
    public RowShapeCheck(DataRows rows, ColumnRoles roles, IncompleteRows incomplete) {
        this.rows = rows;
        this.roles = roles;
        this.incomplete = incomplete;
        numeric = roles.columns(Role::isNumeric);
        pooled = roles.arrangement() == ColumnRoles.Arrangement.POOLED;
        sheet = rows.origin() == RawTable.Origin.SHEET;
        width = rows.header().size();
        int last = width;
        while (last > 0
                && roles.isIgnored(last - 1)
                && (rows.header().text(last - 1).isEmpty()
                        || rows.header().parsed(last - 1).has(Vocabulary.REMARK_WORDS))) {
            last--;
        }
        needed = last;
    }

    /** Says whether a row is to be read, and has not been dropped. */
    public boolean admits(RawRow row) {
        if (!isComplete(row)) {
            if (!incomplete.isSkipping() || roles.isSideBySide()) {
                throw ragged(row.line(), row.size());
            }
        } else if (!sheet || hasOwnNumbers(row)) {
            return true;
        }
        incomplete.drop(row);
        return false;
    }

    /** Refuses a worksheet's row whose time or count belongs to other rows, or says that it is to be dropped. */
    private boolean hasOwnNumbers(RawRow row) {
        for (int column : numeric) {
            if (row.isMerged(column) && roles.of(column) != Role.START && !row.isEmpty(column)) {
                throw rows.refuse(
                        row.line(),
                        column,
                        "the cell is merged with the one above, so its value may hold for each"
                                + " row or for all together. Unmerge it, and give each row its own value.");
            }
            if (row.isSummary(column)) {
                if (incomplete.isSkipping()) {
                    return false;
                }
                throw rows.refuse(
                        row.line(),
                        column,
                        "the formula sums up other rows, so this row is not a unit. Delete it."
                                + offerToDrop(row.line()));
            }
        }
        return true;
    }

    private String offerToDrop(long line) {
        return rows.advice(line)
                .offer("To drop such rows, give {}.", Suggestion.of(ColumnOptions.SKIP_INCOMPLETE))
                .text();
    }

    /** Says whether a row has a cell for each column, and the first row had no more. */
    public boolean isUsual(RawRow row) {
        return row.size() == width && firstSize <= width;
    }

    /** Says whether the row has all the cells that it needs, and refuses it if it has too many. */
    private boolean isComplete(RawRow row) {
        int size = row.size();
        if (firstSize == 0) {
            firstSize = size;
            firstLine = row.line();
        }
        if (isUsual(row)) {
            return true;
        }
        for (int column = width; column < size; column++) {
            if (!row.isEmpty(column) && (!sheet || roles.isSideBySide())) {
                throw ragged(row.line(), size);
            }
            cellsBeside |= !row.isEmpty(column);
        }
        // An empty cell too many is harmless on every row. On some rows only, it shows that 1,234 was split in two.
        if (!sheet && !pooled && size != firstSize && Math.max(size, firstSize) > width) {
            throw size > firstSize ? ragged(row.line(), size) : ragged(firstLine, firstSize);
        }
        return sheet || size >= needed || mayBeShort(row);
    }

    private boolean mayBeShort(RawRow row) {
        if (roles.isSideBySide()) {
            return pooled || rows.origin() != RawTable.Origin.SPACES;
        }
        boolean lacksOnlyCause =
                row.size() == needed - 1 && roles.columns(Role.CAUSE).equals(List.of(row.size()));
        return lacksOnlyCause
                && roles.has(Role.STATUS)
                && StatusWord.of(row.text(roles.column(Role.STATUS))) == StatusWord.CENSORED;
    }

    private InvalidInputException ragged(long line, int size) {
        String advice;
        if (rows.origin() == RawTable.Origin.SPACES) {
            advice = "Line the cells up under their names and put labels with spaces in quotes, or use commas.";
        } else if (size < width) {
            advice = "Add the missing cells." + offerToDrop(line);
        } else if (rows.origin() == RawTable.Origin.COMMAS) {
            advice = "A number or label with a comma in it, such as 1,234, must be in quotes.";
        } else {
            advice = "Give every column a name, or name another separator with --separator.";
        }
        if (size == width + 1 && line == firstLine && !rows.header().isHeaderless()) {
            advice += " If each row starts with its number, start the header with a name for that, such as id.";
        }
        return new InvalidInputException(rows.capitalLine(line) + " has " + Phrases.count(size, "cell") + ", but "
                + (rows.header().isHeaderless() ? "the first row" : "the header") + " has " + width + ". " + advice);
    }

    /** Adds the note of cells that have no column. */
    public void addNotices(List<Notice> notices) {
        if (cellsBeside) {
            notices.add(Notice.note("cells-ignored", "Cells to the right of the last named column were ignored."));
        }
    }
}
