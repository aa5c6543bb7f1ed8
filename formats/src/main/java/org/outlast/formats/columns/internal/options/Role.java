package org.outlast.formats.columns.internal.options;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;

/** What a column can be, with the option that names such a column. */
public enum Role {
    /** Ages at failure or censoring. A wide table has several. */
    TIME(ColumnOptions.TIME),
    /** Failure modes: one column of labels, or a true/false column for each. */
    CAUSE(ColumnOptions.CAUSE),
    /** Failed or censored. In a wide table one may follow each column of times. */
    STATUS(ColumnOptions.STATUS),
    /** Designs, batches or treatments. */
    GROUP(ColumnOptions.GROUP),
    /** How many units a row stands for. */
    COUNT(ColumnOptions.COUNT),
    /** Strata. */
    BY(ColumnOptions.BY),
    /** Dates or meter readings at the start of service. */
    START(ColumnOptions.START),
    /** Dates or meter readings at the end of service. */
    END(ColumnOptions.END),
    /** Ages at which units were last seen running. */
    LEFT(ColumnOptions.LEFT),
    /** Ages at which units were found failed. */
    RIGHT(ColumnOptions.RIGHT),
    /** Ages at which units were first watched. */
    ENTRY(ColumnOptions.ENTRY),
    /** Censored times, beside a column of failure times. */
    CENSORED_TIME(ColumnOptions.CENSORED_TIME),
    /** Each row's unit of time. */
    UNIT_COLUMN(ColumnOptions.UNIT_COLUMN),
    /** Serial numbers. */
    ID(ColumnOptions.ID),
    /** The labels of shipments. */
    SHIPMENT(null),
    /** The returns in one period. */
    RETURNS(null),
    /** Nothing that is read. */
    IGNORED(null);

    @SuppressWarnings("ImmutableEnumChecker") // a Parameter is immutable
    private final @Nullable Parameter<?> option;

    Role(@Nullable Parameter<?> option) {
        this.option = option;
    }

    /** Returns the role's name in a reading, which is that of its option. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the names that the user gave for this role's columns; none if the option was not given. */
    public List<String> namesGiven(Options options) {
        if (option == null || !options.isGiven(option)) {
            return List.of();
        }
        Object value = options.get(option);
        return value instanceof List<?> names
                ? names.stream().map(String::valueOf).toList()
                : List.of(value.toString());
    }

    /** Returns the suggestion to give this role to the columns of these names, or to {@code none}. */
    public Suggestion to(String... names) {
        return Suggestion.of(Objects.requireNonNull(option), List.of(names));
    }

    /** Says whether its cells are numbers or dates. */
    public boolean isNumeric() {
        return switch (this) {
            case TIME, COUNT, START, END, LEFT, RIGHT, ENTRY, CENSORED_TIME, RETURNS -> true;
            default -> false;
        };
    }

    /** Says whether its cells are ages. */
    public boolean isAge() {
        return isNumeric() && this != COUNT && this != RETURNS && this != START && this != END;
    }
}
