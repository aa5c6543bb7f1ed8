package org.outlast.formats.columns;

import java.util.List;
import java.util.OptionalInt;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.io.Reading;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.formats.columns.internal.ColumnOptions;
import org.outlast.formats.columns.internal.Interpreter;
import org.outlast.formats.columns.internal.Layout;
import org.outlast.formats.columns.internal.Roles;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawTable;

/**
 * Reads a table of text as lifetimes, just as the CSV and xlsx readers do: the same column names, status words,
 * numbers, dates, options and refusals. A reader for another format needs two calls.
 *
 * <pre>{@code
 * public List<Parameter<?>> parameters() {
 *     return Columns.parameters();
 * }
 *
 * public Reading read(Source source, Options options, RunContext context) throws IOException {
 *     List<String> header = ...;
 *     List<TextRow> rows = ...;
 *     return Columns.read(header, rows, options, context).withFormat("my format");
 * }
 * }</pre>
 *
 * <p>A table too large for one machine can be read a stratum at a time. {@link #select} says which columns matter, so
 * that the other cells can be left null and identical rows joined into one with a weight, and {@link #labelKey} says
 * which rows are one stratum. Give each stratum the whole header. What a status means can depend on the column's other
 * values (1 is no failure beside 2, nor F beside T), so add a row of weight 0 for each distinct status in the table. The
 * decimal mark and the order of dates are settled from the rows given, unless the options name them.
 */
public final class Columns {
    /** The columns that a header and options select, as positions in the header, from 0. Immutable. */
    public static final class Selection {
        private final Roles roles;

        private Selection(Roles roles) {
            this.roles = roles;
        }

        /** Returns all the columns that are read, in order. */
        public List<Integer> columns() {
            return roles.used();
        }

        /** Returns the status column, if there is one. */
        public OptionalInt status() {
            return roles.status() < 0 ? OptionalInt.empty() : OptionalInt.of(roles.status());
        }

        /** Returns the column that {@code --by} names, if it was given. */
        public OptionalInt by() {
            return roles.by() < 0 ? OptionalInt.empty() : OptionalInt.of(roles.by());
        }
    }

    private Columns() {}

    /** Returns the options that say what the columns mean, for a reader to declare. */
    public static List<Parameter<?>> parameters() {
        return ColumnOptions.with();
    }

    /**
     * Reads rows under a header. With {@code --by}, the reading has a dataset for each stratum.
     *
     * @param rows the data, without the header. They are iterated more than once, and one iteration may start inside
     *     another
     * @throws InvalidInputException naming the line, the column and the option that settles it, if the table is bad or
     *     could mean two things
     */
    public static Reading read(List<String> header, Iterable<TextRow> rows, Options options, RunContext context) {
        RawTable table = new GivenRows(rows, context);
        return Interpreter.read(table, Layout.of(header, table), "", options, context);
    }

    /**
     * Returns the columns that {@link #read} takes from a table with this header.
     *
     * @throws InvalidInputException if an option names no column, or no column or several fit a role
     */
    public static Selection select(List<String> header, Options options) {
        return new Selection(Roles.select(Layout.of(header, new GivenRows(List.of(), RunContext.create())), options));
    }

    /** Returns the same text for all the spellings that are read as one group, cause or stratum. */
    public static String labelKey(String label) {
        return CellText.key(label);
    }
}
