package org.outlast.formats.columns.internal.layouts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.outlast.core.InvalidInputException;
import org.outlast.formats.columns.internal.cells.UnitState;
import org.outlast.formats.columns.internal.header.DataRows;
import org.outlast.formats.columns.internal.header.TableHeader;
import org.outlast.formats.columns.internal.options.ColumnOptions;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.options.Suggestion;
import org.outlast.formats.columns.internal.roles.ColumnRoles;
import org.outlast.formats.columns.internal.roles.RoleSearch;
import org.outlast.formats.columns.internal.rows.RowOutcome;
import org.outlast.formats.columns.internal.rows.TimeMark;
import org.outlast.formats.columns.internal.syntax.StatusWord;
import org.outlast.formats.columns.internal.syntax.TimeSyntax;
import org.outlast.formats.columns.internal.syntax.Vocabulary;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;

/**
 * Inspection data: each unit failed after a left end, and by a right end. The right end may be the time column, which
 * for a censored unit holds the age that it reached.
 */
final class IntervalLayout extends TableLayout {
    private final int leftColumn;
    private final int rightColumn;
    private final boolean rightIsTime;
    private final int statusColumn;

    IntervalLayout(DataRows rows, ColumnRoles roles) {
        super(rows, roles, null);
        leftColumn = roles.column(Role.LEFT);
        rightIsTime = !roles.has(Role.RIGHT);
        rightColumn = roles.column(rightIsTime ? Role.TIME : Role.RIGHT);
        statusColumn = roles.column(Role.STATUS);
    }

    static Optional<ColumnRoles> select(DataRows rows, ColumnRoles given) {
        RoleSearch search = new RoleSearch(rows);
        ColumnRoles roles = given.has(Role.CENSORED_TIME) ? given : byNames(rows.header(), search, given);
        if (!roles.has(Role.LEFT) && !roles.has(Role.RIGHT)) {
            return Optional.empty();
        }
        roles = search.entry(roles);
        if (!roles.has(Role.RIGHT)) {
            roles = search.byName(roles, Role.TIME);
        }
        if (!roles.has(Role.LEFT)
                || roles.columns(Role.TIME).size() + roles.columns(Role.RIGHT).size() != 1
                || roles.has(Role.CENSORED_TIME)) {
            throw new InvalidInputException("An interval needs --left, and either --right or --time. "
                    + rows.header().listed());
        }
        return Optional.of(search.describingUnits(roles));
    }

    /** Takes a pair of ends where nothing else is the time, or a last inspection beside the time. */
    private static ColumnRoles byNames(TableHeader header, RoleSearch search, ColumnRoles given) {
        List<Integer> lefts =
                given.isGiven(Role.LEFT) ? given.columns(Role.LEFT) : search.ages(given, Vocabulary.LEFT_NAMES);
        List<Integer> rights =
                given.isGiven(Role.RIGHT) ? given.columns(Role.RIGHT) : search.ages(given, Vocabulary.RIGHT_NAMES);
        if (lefts.size() == 1 && rights.size() == 1 && !given.has(Role.TIME)) {
            ColumnRoles pair = given.with(Role.LEFT, lefts).with(Role.RIGHT, rights);
            if (given.has(Role.LEFT)
                    || given.has(Role.RIGHT)
                    || pair.free(name -> name.fit(Role.TIME) > 0).isEmpty()) {
                return pair;
            }
        }
        List<Integer> inspections = search.ages(given, Vocabulary.LAST_INSPECTION_NAMES);
        inspections.removeIf(
                column -> header.sample(column).isEmpty() && !header.sample().isEmpty());
        return given.isOpen(Role.LEFT) && inspections.size() == 1 ? given.with(Role.LEFT, inspections) : given;
    }

    @Override
    public void read(RawRow row) {
        double left = isInfinite(row, leftColumn, "-") ? Double.NaN : times.readAge(row, leftColumn);
        if (rightIsTime) {
            readBesideTime(row, left);
            return;
        }
        double right = isInfinite(row, rightColumn, "") ? Double.NaN : times.readAge(row, rightColumn);
        if (Double.isNaN(left) && Double.isNaN(right)) {
            incomplete.lacks(row, leftColumn);
            return;
        }
        checkOrder(row, left, right);
        RowOutcome outcome = outcomes.read(row, mark(row, left, right));
        if (outcome != null) {
            addEnds(row, outcome, left, right);
        }
    }

    /** Returns what the ends say of the status; nothing where another cell has the say. */
    private TimeMark mark(RawRow row, double left, double right) {
        if (Double.isNaN(right)) { // a status such as L or Exact says what a lone end is
            StatusWord word =
                    statusColumn == ColumnRoles.NONE ? StatusWord.MISSING : StatusWord.of(row.text(statusColumn));
            return word.isObservation() && word != StatusWord.RIGHT ? TimeMark.PLAIN : TimeMark.OPEN;
        }
        boolean said = statusColumn == ColumnRoles.NONE
                ? left == right && roles.has(Role.CAUSE) && !CellText.isMissing(row.text(roles.column(Role.CAUSE)))
                : !row.isEmpty(statusColumn);
        return said ? TimeMark.PLAIN : TimeMark.AS_FAILURE;
    }

    private void addEnds(RawRow row, RowOutcome outcome, double left, double right) {
        double last = Double.isNaN(right) ? left : right;
        double first = switch (outcome.state()) {
            case LEFT_CENSORED -> left < last ? left : 0;
            case EXACT, CENSORED -> Double.isNaN(left) ? last : left;
            default -> Double.isNaN(left) ? 0 : left;
        };
        if (outcome.state() == UnitState.CENSORED && first < last) {
            throw rows.refuseValue(
                    row,
                    statusColumn,
                    "means censored, but the row has both ends of an interval, which means failed."
                            + rows.advice(row.line())
                                    .offer(
                                            "If the right end is the age that a censored unit reached, give {}.",
                                            withTime(Role.LEFT))
                                    .offer(
                                            "If the left end is the age at which a unit was first watched, give {}.",
                                            withTime(Role.ENTRY))
                                    .offer("If the ends alone say which units failed, give {}.", Role.STATUS.to("none"))
                                    .text());
        }
        add(row, rightColumn, outcome, first, last);
    }

    /** Suggests the right end as the time, with this role for the left end. */
    private Suggestion withTime(Role role) {
        Suggestion both = rows.suggest(role, leftColumn).and(rows.suggest(Role.TIME, rightColumn));
        return roles.isGiven(Role.LEFT) || roles.isGiven(Role.RIGHT) ? both.replacing(Role.LEFT, Role.RIGHT) : both;
    }

    private void readBesideTime(RawRow row, double left) {
        if (!times.read(row, rightColumn)) {
            incomplete.lacks(row, rightColumn);
            return;
        }
        double time = times.right();
        if (times.form() == TimeSyntax.Form.BETWEEN) {
            throw rows.refuseValue(
                    row, rightColumn, "is a range, but column " + rows.name(leftColumn) + " gives the left end.");
        }
        checkOrder(row, left, time);
        RowOutcome outcome = outcomes.read(row, TimeMark.of(times.form(), row, rightColumn));
        if (outcome != null) {
            boolean atTime =
                    outcome.state() == UnitState.CENSORED || (outcome.state() == UnitState.EXACT && !(left > 0));
            add(row, rightColumn, outcome, atTime ? time : Double.isNaN(left) ? 0 : left, time);
        }
    }

    private static boolean isInfinite(RawRow row, int column, String sign) {
        if (row.isEmpty(column) || row.chars()[row.end(column) - 1] <= '9') {
            return false;
        }
        String text = row.text(column);
        return text.startsWith(sign) && TimeSyntax.isInfinite(text.substring(sign.length()));
    }

    private void checkOrder(RawRow row, double left, double right) {
        if (left > right) {
            throw rows.refuseValue(
                    row,
                    leftColumn,
                    "is above the right end, " + CellText.quote(row.text(rightColumn)) + " in column "
                            + rows.name(rightColumn) + ". An interval runs from left to right."
                            + rows.advice(row.line())
                                    .offer(
                                            "If each column holds the times of one group, give {}.",
                                            Suggestion.of(ColumnOptions.WIDE))
                                    .offer("If the column is no left end, give {}.", Role.LEFT.to("none"))
                                    .textOfWorking());
        }
    }

    @Override
    List<String> statusReading() {
        List<String> parts = new ArrayList<>(outcomes.describe());
        parts.add("failures lie between columns " + rows.name(leftColumn) + " and " + rows.name(rightColumn));
        if (outcomes.hasMet(TimeMark.OPEN)) {
            parts.add("no right end = censored");
        }
        return parts;
    }
}
