package org.outlast.formats.columns.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;

/** The options that say what the columns mean. */
public final class ColumnOptions {
    /** The mark between a number's whole part and its fraction. */
    enum Decimal {
        POINT,
        COMMA
    }

    /** The order of the numbers in a date. */
    enum DateOrder {
        DAY_FIRST,
        MONTH_FIRST,
        YEAR_FIRST
    }

    static final Parameter<List<String>> TIME = Parameter.texts(
                    "time", "The column of ages at failure or censoring. With --wide, the columns to read.")
            .withPlaceholder("COLUMN");
    static final Parameter<String> STATUS = column("status", "The column that says failed or censored, or none.");
    static final Parameter<String> GROUP = column("group", "The column of designs, batches or treatments, or none.");
    static final Parameter<List<String>> CAUSE = Parameter.texts(
                    "cause", "The column of failure modes, or a true/false column for each candidate cause, or none.")
            .withPlaceholder("COLUMN");
    static final Parameter<String> COUNT = column("count", "The column of how many units a row stands for, or none.");
    static final Parameter<String> BY = column("by", "Analyse the rows for each value of this column on their own.");
    static final Parameter<List<String>> FAILED = Parameter.texts(
                    "failed", "The status values that mean failed; the cause values if there is no status column.")
            .withPlaceholder("VALUES");
    static final Parameter<List<String>> CENSORED = Parameter.texts(
                    "censored", "The status values that mean censored; the cause values if there is no status column.")
            .withPlaceholder("VALUES");
    static final Parameter<Boolean> WIDE = Parameter.flag("wide", "Each column holds the times of one group.");
    static final Parameter<String> START = column("start", "The column of dates on which units entered service.");
    static final Parameter<String> END =
            column("end", "The column of dates on which units left service; empty for those still running.");
    static final Parameter<String> AS_OF = Parameter.text(
                    "as-of", "The date up to which units without an end have run, such as 2024-12-31.")
            .withPlaceholder("DATE");
    static final Parameter<DateOrder> DATE_ORDER =
            Parameter.choice("date-order", "How to read a date such as 01/02/2024.", DateOrder.class);
    static final Parameter<Decimal> DECIMAL = Parameter.choice(
            "decimal", "The decimal mark, where 1,234 or 1.234 could be read two ways.", Decimal.class);
    static final Parameter<Boolean> SKIP_INCOMPLETE =
            Parameter.flag("skip-incomplete", "Drop and count the rows in which a needed cell is empty or NA.");

    /** For readers that have to find the header. */
    public static final Parameter<Long> HEADER = Parameter.integer(
                    "header", "The line that holds the column names, or 0 if there is none. Found if not given.")
            .requiring(line -> line >= 0, "0 or more")
            .withPlaceholder("LINE");

    private ColumnOptions() {}

    private static Parameter<String> column(String name, String description) {
        return Parameter.text(name, description).withPlaceholder("COLUMN");
    }

    /** Returns the options of every reader, followed by these. */
    public static List<Parameter<?>> with(Parameter<?>... more) {
        List<Parameter<?>> all = new ArrayList<>(List.of(TIME, STATUS, GROUP, CAUSE, COUNT, BY, FAILED, CENSORED));
        all.addAll(List.of(WIDE, START, END, AS_OF, DATE_ORDER, DECIMAL, SKIP_INCOMPLETE));
        Collections.addAll(all, more);
        return List.copyOf(all);
    }

    /** Says whether the user has named the decimal mark. */
    public static boolean hasDecimal(Options options) {
        return options.isGiven(DECIMAL);
    }
}
