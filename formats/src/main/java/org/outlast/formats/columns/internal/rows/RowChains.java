package org.outlast.formats.columns.internal.rows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.internal.header.DataRows;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.roles.ColumnRoles;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;

/** Joins the rows of one id into one unit, where each takes up at the age at which the last left off. */
final class RowChains {
    private final DataRows rows;
    private final int column;
    private final int by;
    private final Map<String, List<Lifetime>> byId = new HashMap<>();
    private long joined;
    private long regrouped;
    private @Nullable String unchained;

    RowChains(DataRows rows, ColumnRoles roles) {
        this.rows = rows;
        column = roles.column(Role.ID);
        by = roles.column(Role.BY);
    }

    /** Holds a row back until all are read, and says whether it has an id and so was held. */
    boolean hold(RawRow row, Lifetime life) {
        if (CellText.isMissing(row.text(column)) || life.count() == 0) {
            return false;
        }
        String stratum = by == ColumnRoles.NONE ? "" : CellText.key(row.text(by));
        byId.computeIfAbsent(stratum + "\n" + CellText.key(row.text(column)), id -> new ArrayList<>(2))
                .add(life.copy());
        return true;
    }

    /** Gives up the units, and adds the notices. */
    void release(Consumer<Lifetime> sink, List<Notice> notices) {
        byId.forEach((key, lives) -> join(key.substring(key.indexOf('\n') + 1), lives, sink));
        if (joined > 0) {
            notices.add(Notice.note(
                    "rows-chained",
                    "Rows with one id in column " + rows.name(column)
                            + " were read as one unit where each takes up at the last one's end. This joined "
                            + Phrases.count(joined, "row") + " to an earlier one."));
        }
        if (regrouped > 0) {
            notices.add(
                    Notice.note(
                            "group-changes",
                            "A unit changes its group in " + Phrases.count(regrouped, "row")
                                    + ". It is counted in each group: as censored in the one, and as entering late in the next."));
        }
        if (unchained != null) {
            notices.add(RepeatedIds.warning(rows, column, unchained));
        }
    }

    private void join(String id, List<Lifetime> lives, Consumer<Lifetime> sink) {
        lives.sort(Comparator.comparingDouble(Lifetime::entry)
                .thenComparingDouble(Lifetime::time)
                .thenComparingDouble(Lifetime::right)
                .thenComparing(life -> life.place().key()));
        Lifetime unit = lives.get(0);
        for (Lifetime next : lives.subList(1, lives.size())) {
            boolean follows = !unit.failed() && unit.left() == next.entry() && unit.count() == next.count();
            boolean sameGroup = unit.place().key().equals(next.place().key());
            if (follows && sameGroup) {
                unit = next.setAges(unit.entry(), Math.max(next.entry(), next.left()), next.right());
                joined++;
                continue;
            }
            if (follows) {
                regrouped++;
            } else if (sameGroup && (unchained == null || id.compareTo(unchained) < 0)) {
                unchained = id;
            }
            sink.accept(unit);
            unit = next;
        }
        sink.accept(unit);
    }
}
