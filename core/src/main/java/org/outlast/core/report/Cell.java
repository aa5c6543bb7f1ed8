package org.outlast.core.report;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One unrounded value of a report, or the lack of one. It is never NaN or infinite: a value that does not exist is
 * {@link #undefined} with a reason.
 */
public final class Cell {
    private final @Nullable Object value;
    private final String note;
    private final boolean undefined;

    private Cell(@Nullable Object value, String note, boolean undefined) {
        this.value = value;
        this.note = note;
        this.undefined = undefined;
    }

    /** Returns a value that does not exist. Programs see null, and the report gains a notice with the reason. */
    public static Cell undefined(String reason) {
        if (reason.isBlank()) {
            throw new IllegalArgumentException("An undefined value needs a reason");
        }
        return new Cell(null, reason, true);
    }

    /**
     * Returns a cell where no value belongs, such as the mode of a row about the whole unit. Programs see null, and
     * people see the words given, which may be empty.
     */
    public static Cell none(String shownAs) {
        return new Cell(null, shownAs, false);
    }

    /** Returns the number if it is finite, and otherwise an undefined value with this reason. */
    public static Cell finiteOr(double number, String reason) {
        return Double.isFinite(number) ? new Cell(number + 0.0, "", false) : undefined(reason);
    }

    static Cell holding(Object value) {
        return new Cell(value, "", false);
    }

    @Nullable
    Object content() {
        return value;
    }

    /** Checks a plain value or a cell against a field. */
    static Cell of(Field field, Object given) {
        Object content = given instanceof Cell cell ? cell.value : Objects.requireNonNull(given, field.key());
        if (content == null) {
            return (Cell) given;
        }
        Object value = convert(field.type(), content);
        if (value == null) {
            throw new IllegalArgumentException(
                    "The " + field.type() + " field \"" + field.key() + "\" cannot hold " + content);
        }
        return holding(value);
    }

    private static @Nullable Object convert(Field.Type type, Object content) {
        double number = content instanceof Number n ? n.doubleValue() + 0.0 : Double.NaN;
        return switch (type) {
            case TEXT -> content instanceof String ? content : null;
            case FLAG -> content instanceof Boolean ? content : null;
            case COMPUTATION -> content instanceof Computation ? content : null;
            case COUNT ->
                content instanceof Long || content instanceof Integer
                        ? Long.valueOf(((Number) content).longValue())
                        : null;
            case NUMBER, TIME -> Double.isFinite(number) ? Double.valueOf(number) : null;
            case PROBABILITY, P_VALUE -> number >= 0 && number <= 1 ? Double.valueOf(number) : null;
        };
    }

    /** Returns the value: a String, Long, Double, Boolean or {@link Computation}; empty if there is none. */
    public Optional<Object> value() {
        return Optional.ofNullable(value);
    }

    /** Says whether the value does not exist, for the reason in {@link #note()}. */
    public boolean isUndefined() {
        return undefined;
    }

    /** Returns the reason of an undefined cell or the words of a {@link #none} cell; otherwise an empty string. */
    public String note() {
        return note;
    }

    /**
     * Returns the value as a number.
     *
     * @throws IllegalStateException if it is not one
     */
    public double number() {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        throw new IllegalStateException("Not a number: " + this);
    }

    /** Returns the value unrounded as text, or the {@link #note()} if there is none. */
    public String text() {
        return value == null ? note : value.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cell that
                && Objects.equals(value, that.value)
                && note.equals(that.note)
                && undefined == that.undefined;
    }

    @Override
    public int hashCode() {
        return Objects.hash(value, note, undefined);
    }

    @Override
    public String toString() {
        return undefined ? "undefined (" + note + ")" : text();
    }
}
