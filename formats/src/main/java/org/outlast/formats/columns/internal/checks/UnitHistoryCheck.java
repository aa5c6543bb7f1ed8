package org.outlast.formats.columns.internal.checks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.outlast.core.report.Notice;
import org.outlast.formats.columns.internal.header.DataRows;
import org.outlast.formats.columns.internal.options.Advice;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.roles.ColumnRoles;
import org.outlast.formats.columns.internal.rows.Lifetime;
import org.outlast.formats.columns.internal.table.RawRow;

/**
 * Catches ids that repeat under a name that is not known, by the trace that a unit's history leaves in the first rows:
 * each label ends in just one censored row, or its rows take up where others left off. Labels such as P17,
 * of which most stand on one row, are ids too.
 */
public final class UnitHistoryCheck {
    private static final int MOST_ROWS = 1000;

    private final DataRows rows;
    private final int column;
    private final Map<String, List<Lifetime>> byLabel = new TreeMap<>();
    private int seen;

    /** Watches the first column, if it is ignored and no other is the id. */
    public UnitHistoryCheck(DataRows rows, ColumnRoles roles) {
        this.rows = rows;
        boolean open =
                roles.isOpen(Role.ID) && roles.of(0) == Role.IGNORED && !roles.isSideBySide() && !roles.has(Role.COUNT);
        column = open ? 0 : ColumnRoles.NONE;
    }

    /** Takes the units of a row. */
    public void see(RawRow row, Lifetime life) {
        if (column != ColumnRoles.NONE && seen < MOST_ROWS && row.line() > 0 && !row.isEmpty(column)) {
            seen++;
            byLabel.computeIfAbsent(row.text(column), label -> new ArrayList<>())
                    .add(life.copy());
        }
    }

    /** Adds the warning, if there is cause for one. */
    public void finish(List<Notice> notices) {
        List<List<Lifetime>> repeated =
                byLabel.values().stream().filter(lives -> lives.size() > 1).toList();
        int cut = seen == MOST_ROWS ? 1 : 0;
        boolean repairs = seen >= 5
                && repeated.size() >= 2
                && byLabel.values().stream().filter(lives -> !endsOnce(lives)).count() <= cut;
        boolean chains = !repeated.isEmpty()
                && repeated.stream().filter(lives -> !isChain(lives)).count() <= Math.min(cut, repeated.size() - 1);
        if (repairs || chains || (!repeated.isEmpty() && areSerials())) {
            Advice advice = rows.advice();
            if (chains) {
                advice.offer("To join each one's rows, give {}.", rows.suggest(Role.ID, column));
            }
            notices.add(Notice.warning(
                    "ids-repeat",
                    "Column " + rows.name(column)
                            + " may hold ids that repeat: its labels look like those of single units. Each row was read as a unit"
                            + (chains ? "." : ", but a repaired unit's failures are not lifetimes of new units.")
                            + advice.offer("If they are different units, give {}.", Role.ID.to("none"))
                                    .text()));
        }
    }

    private boolean areSerials() {
        return byLabel.size() >= 5
                && 3 * byLabel.size() >= 2 * seen
                && byLabel.keySet().stream().allMatch(label -> label.matches("\\p{L}+[-_ ]?\\d+"));
    }

    private static boolean endsOnce(List<Lifetime> lives) {
        List<Lifetime> censored = lives.stream().filter(life -> !life.failed()).toList();
        return censored.size() == 1
                && lives.stream()
                        .allMatch(life -> life.time() <= censored.get(0).time());
    }

    private static boolean isChain(List<Lifetime> lives) {
        List<Lifetime> sorted = lives.stream()
                .sorted(Comparator.comparingDouble(Lifetime::entry))
                .toList();
        return IntStream.range(1, sorted.size())
                .allMatch(i -> sorted.get(i).entry() > 0
                        && sorted.get(i).entry() == sorted.get(i - 1).time());
    }
}
