package org.outlast.formats.columns.internal.rows;

/** What is known of the lives of some like units. A collector fills the same instance for every row, so keep a copy. */
public final class Lifetime {
    private long line;
    private GroupBuilder place;
    private RowOutcome outcome;
    private double entry;
    private double left;
    private double right;
    private long count;

    /** Takes units of this stratum, group and outcome, watched from new, whose lives end in (left, right]. */
    public Lifetime(long line, GroupBuilder place, RowOutcome outcome, double left, double right, long count) {
        this.place = place;
        this.outcome = outcome;
        this.line = line;
        setAges(0, left, right);
        this.count = count;
    }

    /** Makes these other units. */
    Lifetime set(long newLine, GroupBuilder newPlace, RowOutcome newOutcome, long newCount) {
        line = newLine;
        place = newPlace;
        outcome = newOutcome;
        count = newCount;
        return this;
    }

    /** Sets the ages. Censored units have no right end, whatever is given. */
    Lifetime setAges(double newEntry, double newLeft, double newRight) {
        entry = newEntry;
        left = newLeft;
        right = outcome.state().isFailure() ? newRight : Double.POSITIVE_INFINITY;
        return this;
    }

    /** Says whether the units failed, or were last seen running, at one known age. */
    public boolean isAtOneAge() {
        return left == time();
    }

    /** Makes these units at one age, in the place of some others, and with the outcome and count of some more. */
    public Lifetime setLike(Lifetime inPlace, Lifetime inOutcome, long newLine, double age) {
        set(newLine, inPlace.place, inOutcome.outcome, inOutcome.count);
        entry = 0;
        left = age;
        right = inOutcome.failed() ? age : Double.POSITIVE_INFINITY;
        return this;
    }

    /** Returns a copy that can be kept. */
    public Lifetime copy() {
        return new Lifetime(line, place, outcome, left, right, count).setAges(entry, left, right);
    }

    long line() {
        return line;
    }

    GroupBuilder place() {
        return place;
    }

    RowOutcome outcome() {
        return outcome;
    }

    /** Says whether the units failed. */
    public boolean failed() {
        return right < Double.POSITIVE_INFINITY;
    }

    /** Returns the age at which they were first watched. */
    public double entry() {
        return entry;
    }

    double left() {
        return left;
    }

    double right() {
        return right;
    }

    /** Returns the age at which they were last seen, running or failed. */
    public double time() {
        return failed() ? right : left;
    }

    /** Returns how many they are. */
    public long count() {
        return count;
    }
}
