package org.outlast.formats.columns.internal.layouts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.outlast.core.InvalidInputException;
import org.outlast.core.report.Notice;
import org.outlast.formats.columns.internal.header.DataRows;
import org.outlast.formats.columns.internal.header.TableHeader;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.roles.ColumnRoles;
import org.outlast.formats.columns.internal.roles.RoleSearch;
import org.outlast.formats.columns.internal.rows.RowOutcome;
import org.outlast.formats.columns.internal.rows.TimeMark;
import org.outlast.formats.columns.internal.syntax.HeaderName;
import org.outlast.formats.columns.internal.syntax.Vocabulary;
import org.outlast.formats.columns.internal.table.RawRow;

/**
 * One sample whose failure times and censored times stand in two columns. With a status, a row is one unit, whose time
 * is in the column that its status names. Without, each time is a unit.
 */
final class SplitTimesLayout extends TableLayout {
    private final int failureColumn;
    private final int censoredColumn;
    private boolean anyLone;

    SplitTimesLayout(DataRows rows, ColumnRoles roles) {
        super(rows, roles, null);
        failureColumn = roles.column(Role.TIME);
        censoredColumn = roles.column(Role.CENSORED_TIME);
    }

    static Optional<ColumnRoles> select(DataRows rows, ColumnRoles given) {
        RoleSearch search = new RoleSearch(rows);
        TableHeader header = rows.header();
        List<Integer> censored = given.isGiven(Role.CENSORED_TIME)
                ? given.columns(Role.CENSORED_TIME)
                : given.free(HeaderName::mayHeadCensoredTimes);
        if (censored.size() != 1) {
            return Optional.empty();
        }
        ColumnRoles roles = given.with(Role.CENSORED_TIME, censored);
        List<Integer> failures = roles.free(name -> name.has(Vocabulary.FAILURE_WORDS));
        failures.removeIf(column -> !header.mayHoldTimes(column)
                || (header.holdsFlags(column) && header.parsed(column).fit(Role.TIME) == 0));
        roles = roles.has(Role.TIME) || failures.size() != 1 ? roles : roles.with(Role.TIME, failures);
        if (given.has(Role.CENSORED_TIME)) {
            roles = search.byName(roles, Role.TIME);
            if (roles.columns(Role.TIME).size() != 1) {
                throw new InvalidInputException(
                        "--censored-time needs one column of failure times, named with --time. " + header.listed());
            }
        } else if (roles.columns(Role.TIME).size() != 1 || !isPlainlySplit(header, roles)) {
            return Optional.empty();
        }
        return Optional.of(search.describingUnits(search.entry(roles)));
    }

    /** Tells two columns of times from a time beside a status, and from the numbers that failed and were censored. */
    private static boolean isPlainlySplit(TableHeader header, ColumnRoles roles) {
        int failures = roles.column(Role.TIME);
        int censored = roles.column(Role.CENSORED_TIME);
        if (!header.parsed(failures).has(Vocabulary.FAILURE_WORDS)
                || !header.mayHoldTimes(censored)
                || header.parsed(censored).has(Vocabulary.COUNT_WORDS)) {
            return false;
        }
        boolean anyWithoutFailure =
                header.sample(failures).size() < header.sample().size();
        if (roles.has(Role.STATUS)
                || !roles.free(name -> name.fit(Role.STATUS) > 0).isEmpty()) {
            return anyWithoutFailure && header.holdsTimes(censored) && !header.holdsFlags(censored);
        }
        if (header.parsed(censored).has(Vocabulary.FOLLOW_UP_WORDS) && !anyWithoutFailure) {
            return false;
        }
        return standAlone(header, roles, failures, censored);
    }

    /** Says whether two columns without a status are the only ones of numbers, and the second is no status itself. */
    private static boolean standAlone(TableHeader header, ColumnRoles roles, int failures, int censored) {
        boolean namedAsTime = header.parsed(censored).fit(Role.TIME) > 0;
        boolean mayBeStatus =
                header.parsed(failures).fit(Role.TIME) > 0 ? header.holdsCodes(censored) : header.holdsFlags(censored);
        return (namedAsTime || (header.holdsTimes(censored) && !mayBeStatus))
                && roles.free(name -> !name.isRowNumber() && !name.isId()).stream()
                        .noneMatch(column -> header.holdsTimes(column)
                                && !header.text(column).isEmpty());
    }

    @Override
    public void read(RawRow row) {
        if (roles.has(Role.STATUS)) {
            readByStatus(row);
            return;
        }
        boolean failure = read(row, failureColumn, TimeMark.AS_FAILURE);
        anyLone |= read(row, censoredColumn, TimeMark.AS_CENSORED) != failure;
    }

    private boolean read(RawRow row, int column, TimeMark mark) {
        if (!times.read(row, column)) {
            return false;
        }
        TimeMark own = TimeMark.of(times.form(), row, column);
        if (mark == TimeMark.AS_CENSORED && times.left() < times.right()) {
            throw rows.refuseValue(row, column, "is a failure, but stands among the censored times.");
        }
        RowOutcome outcome = outcomes.read(row, own == TimeMark.PLAIN || mark == TimeMark.AS_CENSORED ? mark : own);
        if (outcome != null) {
            add(row, column, outcome, times.left(), times.right());
        }
        return true;
    }

    private void readByStatus(RawRow row) {
        RowOutcome outcome = outcomes.read(row, TimeMark.PLAIN);
        if (outcome == null) {
            return;
        }
        boolean failed = outcome.state().isFailure();
        boolean found = !failed && read(row, censoredColumn, TimeMark.AS_CENSORED);
        if (!found && !readUnit(row, failureColumn, outcomes)) {
            incomplete.lacks(row, failed ? failureColumn : censoredColumn);
        }
    }

    @Override
    void finish(List<Notice> notices) {
        super.finish(notices);
        boolean perUnit =
                roles.has(Role.ID) || rows.header().parsed(censoredColumn).has(Vocabulary.UNSURE_WORDS);
        if (!roles.has(Role.STATUS) && !anyLone && perUnit && !roles.isGiven(Role.CENSORED_TIME)) {
            notices.add(Notice.warning(
                    "two-units-a-row",
                    "Each row was read as two units, one failed and one censored. If it is one unit, keep the earlier of its times, with a status."
                            + rows.advice()
                                    .offer(
                                            "To confirm this reading, give {}.",
                                            rows.suggest(Role.CENSORED_TIME, censoredColumn))
                                    .text()));
        }
    }

    @Override
    List<String> statusReading() {
        List<String> parts = new ArrayList<>(outcomes.describe());
        parts.add("failure times in column " + rows.name(failureColumn) + ", censored times in column "
                + rows.name(censoredColumn));
        return parts;
    }
}
