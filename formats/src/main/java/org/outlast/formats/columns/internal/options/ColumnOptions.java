package org.outlast.formats.columns.internal.options;

import java.util.List;
import org.outlast.core.plugin.Parameter;

/** The options that say what the columns mean. Those that name a column belong to a {@link Role}. */
public final class ColumnOptions {
    /** The mark between a number's whole part and its fraction. */
    public enum Decimal {
        /** As in 12.5. */
        POINT,
        /** As in 12,5. */
        COMMA
    }

    /** The order of the numbers in a date. */
    public enum DateOrder {
        /** As in 31/12/24. */
        DAY_FIRST,
        /** As in 12/31/24. */
        MONTH_FIRST,
        /** As in 24/12/31. */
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
    static final Parameter<String> START = column("start", "The column of dates on which units entered service.");
    static final Parameter<String> END =
            column("end", "The column of dates on which units left service; empty for those still running.");
    static final Parameter<String> LEFT =
            column("left", "The column of ages at which units were last seen running, or none.");
    static final Parameter<String> RIGHT =
            column("right", "The column of ages at which units were found failed, or none.");
    static final Parameter<String> ENTRY =
            column("entry", "The column of ages at which units were first watched, or none.");
    static final Parameter<String> CENSORED_TIME = column(
            "censored-time", "The column of censored times, where those stand apart from the failures, or none.");
    static final Parameter<String> UNIT_COLUMN =
            column("unit-column", "The column of each row's unit of time, or none.");
    static final Parameter<String> ID = column("id", "The column of serial numbers, which should not repeat, or none.");

    /** The values that mean failed. */
    public static final Parameter<List<String>> FAILED = Parameter.texts(
                    "failed", "The status values that mean failed; the cause values if there is no status column.")
            .withPlaceholder("VALUES");

    /** The values that mean censored. */
    public static final Parameter<List<String>> CENSORED = Parameter.texts(
                    "censored", "The status values that mean censored; the cause values if there is no status column.")
            .withPlaceholder("VALUES");

    /** The name by which those two lists hold a cell that is empty, or has only a star or dashes. */
    public static final String EMPTY = "empty";

    /** Whether the groups stand side by side. */
    public static final Parameter<Boolean> WIDE = Parameter.flag("wide", "Each column holds the times of one group.");

    /** Whether the table is one of shipments and returns. */
    public static final Parameter<Boolean> WARRANTY = Parameter.flag(
            "warranty", "Each row is a shipment: its label, its quantity, and its returns in each period.");

    /** The unit of the dataset's times. */
    public static final Parameter<String> UNIT = Parameter.text(
                    "unit",
                    "The unit of time, such as hours or cycles. Times that the file gives in another are converted.")
            .withPlaceholder("UNIT");

    /** The end of observation. */
    public static final Parameter<String> AS_OF = Parameter.text(
                    "as-of", "The date up to which units without an end have run, such as 2024-12-31.")
            .withPlaceholder("DATE");

    /** The order of all dates that leave it open. */
    public static final Parameter<DateOrder> DATE_ORDER =
            Parameter.choice("date-order", "How to read a date such as 01/02/2024.", DateOrder.class);

    /** The decimal mark of all numbers. */
    public static final Parameter<Decimal> DECIMAL = Parameter.choice(
            "decimal", "The decimal mark, where 1,234 or 1.234 could be read two ways.", Decimal.class);

    /** Whether a row that lacks a value is dropped, and not refused. */
    public static final Parameter<Boolean> SKIP_INCOMPLETE =
            Parameter.flag("skip-incomplete", "Drop and count the rows in which a needed cell is empty or NA.");

    /** For readers that have to find the header, and so not in {@link #ALL}. */
    public static final Parameter<Long> HEADER = Parameter.integer(
                    "header", "The line that holds the column names, or 0 if there is none. Found if not given.")
            .requiring(line -> line >= 0, "0 or more")
            .withPlaceholder("LINE");

    /** The options of every reader. */
    public static final List<Parameter<?>> ALL = List.of(
            TIME,
            STATUS,
            GROUP,
            CAUSE,
            COUNT,
            BY,
            FAILED,
            CENSORED,
            UNIT,
            LEFT,
            RIGHT,
            ENTRY,
            WIDE,
            WARRANTY,
            START,
            END,
            AS_OF,
            DATE_ORDER,
            DECIMAL,
            CENSORED_TIME,
            UNIT_COLUMN,
            ID,
            SKIP_INCOMPLETE);

    private ColumnOptions() {}

    private static Parameter<String> column(String name, String description) {
        return Parameter.text(name, description).withPlaceholder("COLUMN");
    }
}
