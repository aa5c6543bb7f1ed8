package org.outlast.formats.columns.internal.cells;

/** What a cell, or a whole row, says of a unit. */
public enum UnitState {
    /** It failed. */
    FAILED("failed"),
    /** It failed at a known time. */
    EXACT("failed"),
    /** It failed before its time. */
    LEFT_CENSORED("left censored"),
    /** It failed between two times. */
    INTERVAL_CENSORED("interval censored"),
    /** It was still running. */
    CENSORED("censored"),
    /** Nothing is said. */
    UNSAID("");

    private final String words;

    UnitState(String words) {
        this.words = words;
    }

    /** Returns the state as a reading prints it. */
    public String words() {
        return words;
    }

    /** Says whether the unit failed, at whatever time. */
    public boolean isFailure() {
        return this != CENSORED && this != UNSAID;
    }

    /** Says whether one of the two states is a failure and the other is censored. */
    public boolean contradicts(UnitState other) {
        return this != UNSAID && other != UNSAID && isFailure() != other.isFailure();
    }
}
