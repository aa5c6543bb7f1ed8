package org.outlast.formats.columns.internal.rows;

import org.outlast.formats.columns.internal.cells.UnitState;
import org.outlast.formats.columns.internal.syntax.TimeSyntax;
import org.outlast.formats.columns.internal.table.RawRow;

/** What a row's time, or the place where it stands, says of its status. */
public enum TimeMark {
    /** Nothing. */
    PLAIN(UnitState.UNSAID, "", ""),
    /** It has a plus sign. */
    PLUS(UnitState.CENSORED, "the time has a +", "a time with + = censored"),
    /** It is written as {@code >500}. */
    ABOVE(UnitState.CENSORED, "the time has no upper bound", "a time with > = censored"),
    /** It is written as {@code <100}. */
    BELOW(UnitState.FAILED, "the time has a <", "a time with < = failed before it"),
    /** It is written as {@code 100-200}. */
    RANGE(UnitState.FAILED, "the time is a range", "a range = failed within it"),
    /** It runs to the as-of date. */
    NO_END(UnitState.CENSORED, "the unit has no end", ""),
    /** Its interval has no right end. */
    OPEN(UnitState.CENSORED, "the interval has no right end", ""),
    /** It stands where the layout has failures. */
    AS_FAILURE(UnitState.FAILED, "the row gives a time of failure", ""),
    /** It stands where the layout has censored times. */
    AS_CENSORED(UnitState.CENSORED, "the row gives a censored time", "");

    final UnitState state;
    final String evidence;
    final String reading;

    TimeMark(UnitState state, String evidence, String reading) {
        this.state = state;
        this.evidence = evidence;
        this.reading = reading;
    }

    /** Returns the mark of a cell that has this form. */
    public static TimeMark of(TimeSyntax.Form form, RawRow row, int column) {
        if (form == TimeSyntax.Form.AT) {
            return PLAIN;
        }
        if (form != TimeSyntax.Form.AFTER) {
            return form == TimeSyntax.Form.BEFORE ? BELOW : RANGE;
        }
        return row.chars()[row.end(column) - 1] == '+' || row.text(column).contains("+") ? PLUS : ABOVE;
    }
}
