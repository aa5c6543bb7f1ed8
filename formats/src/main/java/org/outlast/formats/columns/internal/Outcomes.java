package org.outlast.formats.columns.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Notice;
import org.outlast.formats.columns.internal.CauseColumns.Causes;
import org.outlast.formats.columns.internal.Codes.State;
import org.outlast.formats.columns.internal.Strata.Kind;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;

/** Joins what a row's status, causes, labels and time say. Each distinct set of such cells is worked out once. */
final class Outcomes {
    /** What a row's time says of its status. */
    enum Mark {
        /** Nothing. */
        PLAIN(' '),
        /** It has a plus sign. */
        PLUS('+'),
        /** It runs to the as-of date. */
        RUNNING('>');

        private final char tag;

        Mark(char tag) {
            this.tag = tag;
        }
    }

    /** A kind of row, or else the column in which such rows lack a value. */
    private record Verdict(@Nullable Kind kind, int lacking) {}

    private final Body body;
    private final Roles roles;
    private final Gaps gaps;
    private final @Nullable StatusColumn status;
    private final CauseColumns causes;
    private final int[] columns;
    private final CellKey key = new CellKey();
    private final Map<CellKey, Verdict> verdicts = new HashMap<>();
    private boolean anyPlus;
    private boolean anyRunning;
    private @Nullable Long plainWithoutCause;

    Outcomes(Body body, Roles roles, Gaps gaps, Options options) {
        this.body = body;
        this.roles = roles;
        this.gaps = gaps;
        Codes codes = new Codes(options);
        status = roles.status == Roles.NONE ? null : new StatusColumn(body, roles, codes);
        causes = new CauseColumns(body, roles, codes);
        columns = roles.coded();
    }

    List<String> declaredCauses() {
        return causes.declared();
    }

    /** Returns the row's kind, or null if the row is incomplete and has been dropped. */
    @Nullable
    Kind read(RawRow row, Mark mark) {
        Verdict verdict = verdicts.get(key.of(row, columns, mark.tag));
        if (verdict == null) {
            verdict = judge(row, mark);
            verdicts.put(key.copy(), verdict);
        }
        if (verdict.kind() == null) {
            gaps.incomplete(row, verdict.lacking());
        }
        return verdict.kind();
    }

    /** Takes note of the status in a row that stands for no units. */
    void witness(RawRow row) {
        if (status != null) {
            status.read(row);
        }
    }

    private Verdict judge(RawRow row, Mark mark) {
        State state = status == null ? State.UNSAID : status.read(row);
        if (mark != Mark.PLAIN) {
            if (state == State.FAILED && mark == Mark.RUNNING) {
                return new Verdict(null, roles.end);
            }
            if (state == State.FAILED) {
                throw body.refuseValue(
                        row,
                        roles.status,
                        "means failed, but the time has a +, which means censored. Put one of them right.");
            }
            state = State.CENSORED;
        }
        int lacking = lacking(row, state);
        if (lacking != Roles.NONE) {
            return new Verdict(null, lacking);
        }
        Causes named = causes.read(row, state);
        if (state != State.UNSAID && named.state() != State.UNSAID && named.state() != state) {
            throw contradiction(row, mark, state);
        }
        if (state == State.UNSAID) {
            state = implied(row, named.state());
        }
        anyPlus |= mark == Mark.PLUS;
        anyRunning |= mark == Mark.RUNNING;
        return new Verdict(
                new Kind(state == State.FAILED, label(row, roles.by), label(row, roles.group), named.candidates()),
                Roles.NONE);
    }

    private int lacking(RawRow row, State state) {
        if (status != null && state == State.UNSAID) {
            return roles.status;
        }
        if (gaps.lacksLabel(row, roles.group)) {
            return roles.group;
        }
        if (gaps.lacksLabel(row, roles.by)) {
            return roles.by;
        }
        if (roles.causes.length == 1) {
            gaps.checkEncoding(row, roles.causes[0]);
        }
        return state == State.CENSORED ? Roles.NONE : causes.missingFlag(row);
    }

    private State implied(RawRow row, State byCause) {
        if (byCause != State.UNSAID) {
            return byCause;
        }
        if (roles.causes.length == 0) {
            return State.FAILED;
        }
        causes.metEmpty(row);
        plainWithoutCause = plainWithoutCause == null ? row.line() : plainWithoutCause;
        return State.CENSORED;
    }

    private InvalidInputException contradiction(RawRow row, Mark mark, State state) {
        String other = switch (mark) {
            case PLUS -> "the time has a +, which means censored";
            case RUNNING -> "the unit has no end, so it is still running";
            case PLAIN ->
                "column " + body.name(roles.status) + " has " + CellText.quote(row.text(roles.status))
                        + ", which means " + (state == State.FAILED ? "failed" : "censored");
        };
        String flipped = mark == Mark.PLAIN && Word.of(row.text(roles.status)).isFlag()
                ? " If the status has the opposite sense, say so with "
                        + CellText.option(state == State.FAILED ? "censored" : "failed", row.text(roles.status)) + "."
                : "";
        return body.refuseValue(
                row,
                causes.column(row),
                (state == State.FAILED ? "means censored" : "gives a cause of failure") + ", but " + other
                        + ". Put one of them right, or give --cause none to leave out the causes." + flipped);
    }

    private static @Nullable String label(RawRow row, int column) {
        return column == Roles.NONE ? null : row.raw(column);
    }

    /** Says how failed and censored were told apart. */
    String describe() {
        List<String> parts = new ArrayList<>();
        if (status != null) {
            parts.add(status.describeWithName());
        } else if (roles.causes.length > 0 && !anyPlus && !anyRunning) {
            parts.add(causes.describe());
        }
        if (anyPlus) {
            parts.add("a time with + = censored");
        }
        if (anyRunning) {
            parts.add("no end in column " + body.name(roles.end) + " = censored");
        }
        return parts.isEmpty() ? "no status column, so every unit failed" : String.join("; ", parts);
    }

    String statusDetail() {
        return status == null ? "" : status.describe();
    }

    void finish(List<Notice> notices) {
        if (plainWithoutCause != null && (anyPlus || anyRunning)) {
            throw body.refuse(
                    plainWithoutCause,
                    roles.causes[0],
                    "there is no cause, yet the time is not marked as censored as others are. Write ? for a failure"
                            + " whose cause is not known, or censored for a unit that did not fail.");
        }
        if (status != null) {
            status.finish(notices);
        }
        causes.finish(notices);
    }
}
