package org.outlast.formats.columns.internal;

import java.util.List;
import org.outlast.core.InvalidInputException;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.internal.table.RawRow;
import org.outlast.formats.columns.internal.table.RawTable;

/** Refuses a row whose cells may have slipped into other columns. */
final class RowShape {

    private final Body body;
    private final Roles roles;
    private final int width;

    /** How many cells a row needs: unnamed columns and remarks may be left off its end. */
    private final int needed;

    private int firstSize;
    private long firstLine;
    private boolean cellsBeside;

    RowShape(Body body, Roles roles) {
        this.body = body;
        this.roles = roles;
        width = body.layout.names.size();
        int last = width;
        while (last > 0
                && roles.isFree(last - 1)
                && (body.layout.names.get(last - 1).isEmpty()
                        || roles.name(last - 1).isRemarks())) {
            last--;
        }
        needed = last;
    }

    /** Says whether the row has all the cells that it needs, and refuses it if it has too many. */
    boolean isComplete(RawRow row) {
        int size = row.size();
        if (firstSize == 0) {
            firstSize = size;
            firstLine = row.line();
        }
        if (size == width && firstSize <= width) {
            return true;
        }
        boolean sheet = body.origin() == RawTable.Origin.SHEET;
        for (int column = width; column < size; column++) {
            if (!row.isEmpty(column) && (!sheet || roles.wide)) {
                throw ragged(row.line(), size);
            }
            cellsBeside |= !row.isEmpty(column);
        }
        // An empty cell too many is harmless on every row. On some rows only, it shows that 1,234 was split in two.
        if (!sheet && !roles.pooled && size != firstSize && Math.max(size, firstSize) > width) {
            throw size > firstSize ? ragged(row.line(), size) : ragged(firstLine, firstSize);
        }
        return sheet || size >= needed || mayBeShort(row);
    }

    private boolean mayBeShort(RawRow row) {
        if (roles.wide) {
            return roles.pooled || body.origin() != RawTable.Origin.SPACES;
        }
        boolean lacksOnlyCause = row.size() == needed - 1 && roles.causes.length == 1 && roles.causes[0] == row.size();
        return lacksOnlyCause && roles.status != Roles.NONE && Word.of(row.text(roles.status)) == Word.CENSORED;
    }

    InvalidInputException ragged(long line, int size) {
        String advice;
        if (body.origin() == RawTable.Origin.SPACES) {
            advice = "Line the cells up under their names and put labels with spaces in quotes, or use commas.";
        } else if (size < width) {
            advice = "Add the missing cells, or give --skip-incomplete to drop such rows.";
        } else if (body.origin() == RawTable.Origin.COMMAS) {
            advice = "A number or label with a comma in it, such as 1,234, must be in quotes.";
        } else {
            advice = "Give every column a name, or name another separator with --separator.";
        }
        if (size == width + 1 && line == firstLine && !body.layout.isHeaderless()) {
            advice += " If each row starts with its number, start the header with a name for that, such as id.";
        }
        return new InvalidInputException(body.capitalLine(line) + " has " + Phrases.count(size, "cell") + ", but "
                + (body.layout.isHeaderless() ? "the first row" : "the header") + " has " + width + ". " + advice);
    }

    void addNotices(List<Notice> notices) {
        if (cellsBeside) {
            notices.add(Notice.note("cells-ignored", "Cells to the right of the last named column were ignored."));
        }
    }
}
