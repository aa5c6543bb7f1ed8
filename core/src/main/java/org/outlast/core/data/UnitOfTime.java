package org.outlast.core.data;

import org.outlast.core.report.Phrases;

/**
 * The unit in which a dataset's times are given, and the words that show it. Every phrase also reads well with {@link
 * #NONE}, so a method need not ask whether the unit is known.
 *
 * @param name the name as it follows a number other than 1, such as {@code hours} or {@code km}; empty if unknown
 */
public record UnitOfTime(String name) {
    /** The unit of data that do not state one. */
    public static final UnitOfTime NONE = new UnitOfTime("");

    /** Strips the name. */
    public UnitOfTime {
        name = name.strip();
    }

    /** Returns the unit with this name, such as {@code hours}. */
    public static UnitOfTime of(String name) {
        return new UnitOfTime(name);
    }

    /** Says whether the data state a unit. */
    public boolean isKnown() {
        return !name.isEmpty();
    }

    /** Returns a time in full, as {@link Phrases#time} does: {@code 120.5 hours}. */
    public String time(double value) {
        return after(Phrases.time(value));
    }

    /** Returns an estimate, as {@link Phrases#number} does: {@code 479.3 hours}. */
    public String number(double value) {
        return after(Phrases.number(value));
    }

    /** Returns a time in full, to follow "at" or "by": {@code 120 hours}, or {@code time 120} if no unit is known. */
    public String age(double value) {
        return isKnown() ? time(value) : "time " + Phrases.time(value);
    }

    /** Returns the label of a field or an axis: {@code Time (hours)}. */
    public String label(String label) {
        return isKnown() ? label + " (" + name + ")" : label;
    }

    /** Returns the unit after a number that is already in words: {@code 13,600 miles}, {@code 1 hour}. */
    public String after(String number) {
        if (!isKnown()) {
            return number;
        }
        // A short name is a symbol, such as ms. Words in -es, but for -les and -tes, have no one rule.
        boolean plainPlural = name.matches("\\p{Ll}{2,}([^es]|[lt]e)s");
        return number + " " + (number.equals("1") && plainPlural ? name.substring(0, name.length() - 1) : name);
    }
}
