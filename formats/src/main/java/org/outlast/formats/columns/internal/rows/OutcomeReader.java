package org.outlast.formats.columns.internal.rows;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.report.Notice;
import org.outlast.formats.columns.internal.cells.CauseReader;
import org.outlast.formats.columns.internal.cells.StatusCodes;
import org.outlast.formats.columns.internal.cells.StatusReader;
import org.outlast.formats.columns.internal.cells.UnitState;
import org.outlast.formats.columns.internal.header.DataRows;
import org.outlast.formats.columns.internal.options.Advice;
import org.outlast.formats.columns.internal.options.ColumnOptions;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.options.Suggestion;
import org.outlast.formats.columns.internal.roles.ColumnRoles;
import org.outlast.formats.columns.internal.syntax.StatusWord;
import org.outlast.formats.columns.internal.table.CellMap;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;

/** Joins what a row's status, causes and time say. Each distinct set of such cells is worked out once. */
public final class OutcomeReader {
    /** An outcome, or else the column in which such rows lack a value. */
    private record Verdict(@Nullable RowOutcome outcome, int lacking) {}

    private final DataRows rows;
    private final ColumnRoles roles;
    private final IncompleteRows incomplete;
    private final int statusColumn;
    private final @Nullable StatusReader status;
    private final CauseReader causes;
    private final CellMap<Verdict> verdicts;
    private final Set<TimeMark> marks = EnumSet.noneOf(TimeMark.class);
    private @Nullable Long plainWithoutCause;

    /** Reads the cause columns, and this status column if it is not {@link ColumnRoles#NONE}. */
    public OutcomeReader(
            DataRows rows, ColumnRoles roles, int statusColumn, StatusCodes codes, IncompleteRows incomplete) {
        this.rows = rows;
        this.roles = roles;
        this.incomplete = incomplete;
        this.statusColumn = statusColumn;
        status = statusColumn == ColumnRoles.NONE ? null : new StatusReader(rows, roles, statusColumn, codes);
        causes = new CauseReader(rows, roles, codes);
        verdicts = new CellMap<>(Stream.concat(roles.columns(Role.CAUSE).stream(), Stream.of(statusColumn))
                .mapToInt(Integer::intValue)
                .filter(column -> column != ColumnRoles.NONE)
                .toArray());
    }

    /** Returns the row's outcome, or null if the row is incomplete and has been dropped. */
    @SuppressWarnings("EnumOrdinal") // a key for this reader alone
    public @Nullable RowOutcome read(RawRow row, TimeMark mark) {
        Verdict verdict = verdicts.get(row, mark.ordinal());
        if (verdict == null) {
            verdict = verdicts.put(row, mark.ordinal(), judge(row, mark));
        }
        if (verdict.outcome == null) {
            incomplete.lacks(row, verdict.lacking);
        }
        return verdict.outcome;
    }

    /** Takes note of the status in a row that stands for no units. */
    public void witness(RawRow row) {
        if (status != null) {
            status.read(row);
        }
    }

    private Verdict judge(RawRow row, TimeMark mark) {
        UnitState said = status == null ? UnitState.UNSAID : status.read(row);
        if (said.contradicts(mark.state)) {
            if (mark == TimeMark.NO_END || mark == TimeMark.OPEN) {
                return new Verdict(null, roles.column(mark == TimeMark.OPEN ? Role.RIGHT : Role.END));
            }
            throw rows.refuseValue(
                    row,
                    statusColumn,
                    "means " + said.words() + ", but " + mark.evidence + ", which means " + mark.state.words()
                            + ". Put one of them right.");
        }
        UnitState state = said == UnitState.UNSAID ? mark.state : said;
        int lacking = status != null && state == UnitState.UNSAID ? statusColumn : causes.lacking(row, state);
        if (lacking != ColumnRoles.NONE) {
            return new Verdict(null, lacking);
        }
        // Beside a failure, a row's cause is the failure's.
        CauseReader.Causes named = mark == TimeMark.AS_CENSORED && roles.isSideBySide()
                ? CauseReader.Causes.NOTHING
                : causes.read(row, state);
        if (state.contradicts(named.state())) {
            throw contradiction(row, said == UnitState.UNSAID ? mark : TimeMark.PLAIN, state);
        }
        marks.add(mark);
        return new Verdict(
                new RowOutcome(
                        verdicts.size(),
                        state == UnitState.UNSAID ? implied(row, named.state()) : state,
                        named.candidates()),
                ColumnRoles.NONE);
    }

    private UnitState implied(RawRow row, UnitState byCause) {
        if (byCause != UnitState.UNSAID) {
            return byCause;
        }
        if (!roles.has(Role.CAUSE)) {
            return UnitState.FAILED;
        }
        causes.metEmpty(row);
        plainWithoutCause = plainWithoutCause == null ? row.line() : plainWithoutCause;
        return UnitState.CENSORED;
    }

    private InvalidInputException contradiction(RawRow row, TimeMark mark, UnitState state) {
        Advice advice = rows.advice(row.line()).offer("To leave out the causes, give {}.", Role.CAUSE.to("none"));
        String evidence = mark.evidence;
        if (mark == TimeMark.PLAIN) {
            String value = row.text(statusColumn);
            evidence = "column " + rows.name(statusColumn) + " has " + CellText.quote(value);
            if (StatusWord.of(value).isFlag()) {
                advice.offer(
                        "If the status has the opposite sense, say so with {}.",
                        Suggestion.of(state.isFailure() ? ColumnOptions.CENSORED : ColumnOptions.FAILED, value));
            }
        }
        return rows.refuseValue(
                row,
                causes.column(row),
                (state.isFailure() ? "means censored" : "gives a cause of failure") + ", but " + evidence
                        + ", which means " + state.words() + ". Put one of them right." + advice.text());
    }

    private boolean anyMarkedCensored() {
        return marks.stream().anyMatch(mark -> mark.state == UnitState.CENSORED);
    }

    /** Says whether a row had this mark. */
    public boolean hasMet(TimeMark mark) {
        return marks.contains(mark);
    }

    /** Returns the clauses that say how the cells told failed from censored. */
    public List<String> describe() {
        List<String> parts = new ArrayList<>();
        if (status != null) {
            parts.add(status.describeWithName());
        } else if (roles.has(Role.CAUSE) && !anyMarkedCensored() && hasMet(TimeMark.PLAIN)) {
            parts.add(causes.describe());
        }
        parts.addAll(describeMarks());
        return parts;
    }

    /** Returns those of the clauses that are about the times. */
    public List<String> describeMarks() {
        return marks.stream()
                .map(mark -> mark.reading)
                .filter(reading -> !reading.isEmpty())
                .toList();
    }

    /** Says how the status column was read. */
    public String statusDetail() {
        return status == null ? "" : status.describe();
    }

    /** Makes the checks that need all rows, and adds the notices. */
    public void finish(List<Notice> notices) {
        if (plainWithoutCause != null && anyMarkedCensored()) {
            throw rows.refuse(
                    plainWithoutCause,
                    roles.column(Role.CAUSE),
                    "there is no cause, yet the time is not marked as censored as others are. Write ? for a failure"
                            + " whose cause is not known, or censored for a unit that did not fail.");
        }
        if (status != null) {
            status.finish(notices);
        }
        causes.finish(notices);
    }
}
