package org.outlast.core.report;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A column of a table, or the name of a single value: a stable key, a label for people, and a type. */
public final class Field {
    /** What a field holds, which tells a writer how to show it. Later releases may add types. */
    public enum Type {
        /** Words, often the user's own. */
        TEXT,
        /** A whole number. */
        COUNT,
        /** An estimate or statistic, which people read to a few digits. */
        NUMBER,
        /** A time, or another number that people need in full, such as a rank sum. */
        TIME,
        /** A number from 0 to 1. */
        PROBABILITY,
        /** A p-value. It needs a {@link #COMPUTATION} field beside it. */
        P_VALUE,
        /** Yes or no. */
        FLAG,
        /** A {@link Computation}. */
        COMPUTATION
    }

    private final String key;
    private final String label;
    private final Type type;

    private Field(String key, String label, Type type) {
        this.key = KeyRules.checked(key);
        this.label = label;
        this.type = type;
    }

    /** Returns a field of any type. A key has lower-case letters, digits and underscores. */
    public static Field of(String key, String label, Type type) {
        return new Field(key, label, type);
    }

    /** Returns a {@link Type#TEXT} field. */
    public static Field text(String key, String label) {
        return of(key, label, Type.TEXT);
    }

    /** Returns a {@link Type#COUNT} field. */
    public static Field count(String key, String label) {
        return of(key, label, Type.COUNT);
    }

    /** Returns a {@link Type#NUMBER} field. */
    public static Field number(String key, String label) {
        return of(key, label, Type.NUMBER);
    }

    /** Returns a {@link Type#TIME} field. */
    public static Field time(String key, String label) {
        return of(key, label, Type.TIME);
    }

    /** Returns a {@link Type#PROBABILITY} field. */
    public static Field probability(String key, String label) {
        return of(key, label, Type.PROBABILITY);
    }

    /** Returns a {@link Type#P_VALUE} field. */
    public static Field pValue(String key, String label) {
        return of(key, label, Type.P_VALUE);
    }

    /** Returns a {@link Type#FLAG} field. */
    public static Field flag(String key, String label) {
        return of(key, label, Type.FLAG);
    }

    /** Returns the field {@code computation}, which says how the p-values beside it were obtained. */
    public static Field computation() {
        return of("computation", "Computation", Type.COMPUTATION);
    }

    /** Returns the key that programs see. */
    public String key() {
        return key;
    }

    /** Returns the label that people see. */
    public String label() {
        return label;
    }

    /** Returns the type. */
    public Type type() {
        return type;
    }

    /** Checks that fields which stand together have distinct keys, and that p-values say how they were obtained. */
    static void checkTogether(List<Field> fields, String where) {
        KeyRules.checkDistinct(fields.stream().map(Field::key).toList(), where);
        List<Type> types = fields.stream().map(Field::type).toList();
        if (types.contains(Type.P_VALUE) && !types.contains(Type.COMPUTATION)) {
            throw new IllegalArgumentException("A p-value needs Field.computation() beside it, in " + where);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Field that && key.equals(that.key) && label.equals(that.label) && type == that.type;
    }

    @Override
    public int hashCode() {
        return Objects.hash(key, label, type);
    }

    @Override
    public String toString() {
        return key + " (" + label + ")";
    }
}
