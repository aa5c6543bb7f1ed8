package org.outlast.formats.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.io.Reading;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.formats.columns.internal.TableReader;
import org.outlast.formats.columns.internal.header.TableHeader;
import org.outlast.formats.columns.internal.options.ColumnOptions;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.roles.ColumnRoles;
import org.outlast.formats.columns.internal.table.CellText;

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
 * <p>A table too large for one machine can be read a stratum at a time. {@link #select(List, Iterable, Options)} says
 * which columns matter, so that the other cells can be left null and identical rows joined into one with a weight, and
 * {@link #labelKey} says which rows are one stratum. Give each stratum the whole header and {@link Selection#options()}.
 *
 * <p>Some things are one for the whole table: what a status means (1 is no failure beside 2, nor F beside T), the
 * decimal mark, the order of dates, and the unit to which times are converted. So start each stratum with rows of weight
 * 0 that hold each distinct status in the table, and each form of cell in {@link Selection#measures()}.
 */
public final class Columns {
    /** The columns that a header and options select, as positions in the header, from 0. Immutable. */
    public static final class Selection {
        /** The roles that a column may owe to what it holds, and not to its name alone. */
        private static final List<Role> BY_CONTENT =
                List.of(Role.LEFT, Role.RIGHT, Role.ENTRY, Role.CENSORED_TIME, Role.UNIT_COLUMN, Role.ID);

        private final TableHeader header;
        private final ColumnRoles roles;
        private final Options given;

        private Selection(TableReader reader, Options given) {
            header = reader.header();
            roles = reader.roles(RunContext.create());
            this.given = given;
        }

        /** Returns all the columns that are read, in order, but for the {@link #id()}. */
        public List<Integer> columns() {
            return where(role -> role != Role.IGNORED && role != Role.ID);
        }

        /** Returns those of the columns that hold times, dates, counts or units, and not labels. */
        public List<Integer> measures() {
            return where(role -> role.isNumeric() || role == Role.UNIT_COLUMN);
        }

        private List<Integer> where(Predicate<Role> test) {
            return Arrays.stream(roles.columns(test)).boxed().toList();
        }

        /** Returns the status column, if there is one; in a wide table, the first. */
        public OptionalInt status() {
            return first(Role.STATUS);
        }

        /** Returns the column that {@code --by} names, if it was given. */
        public OptionalInt by() {
            return first(Role.BY);
        }

        /** Returns the column of ids, if there is one. An id is needed only where it repeats: an empty one is a unit of its own. */
        public OptionalInt id() {
            return first(Role.ID);
        }

        private OptionalInt first(Role role) {
            return roles.has(role) ? OptionalInt.of(roles.column(role)) : OptionalInt.empty();
        }

        /** Says whether the rows must be given one by one and in their order, as those of shipments must. */
        public boolean needsRowOrder() {
            return roles.has(Role.RETURNS);
        }

        /** Returns the options with more added, so that any part of the table is read with these same columns. */
        public Options options() {
            Options options = given;
            List<Role> pinned = new ArrayList<>(BY_CONTENT);
            if (roles.has(Role.ENTRY) || roles.has(Role.CENSORED_TIME)) {
                pinned.add(Role.TIME);
            }
            for (Role role : pinned) {
                if (!roles.isGiven(role) && roles.has(role) && !roles.isIgnored(roles.column(role))) {
                    options = role.to(header.reference(roles.column(role)))
                            .change()
                            .apply(options);
                }
            }
            return options;
        }
    }

    private Columns() {}

    /** Returns the options that say what the columns mean, for a reader to declare. */
    public static List<Parameter<?>> parameters() {
        return ColumnOptions.ALL;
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
        return TableReader.of(header, new GivenRows(rows, context), options).read("", context);
    }

    /**
     * Returns the columns that {@link #read} takes from a table with this header, as far as the header shows them.
     *
     * @throws InvalidInputException if an option names no column, or no column or several fit a role
     */
    public static Selection select(List<String> header, Options options) {
        return select(header, List.of(), options);
    }

    /**
     * Returns the columns that {@link #read} takes from a table that starts with these rows. A hundred are enough.
     *
     * @throws InvalidInputException if an option names no column, or no column or several fit a role
     */
    public static Selection select(List<String> header, Iterable<TextRow> firstRows, Options options) {
        return new Selection(TableReader.of(header, new GivenRows(firstRows, RunContext.create()), options), options);
    }

    /** Returns the same text for all the spellings that are read as one group, cause or stratum. */
    public static String labelKey(String label) {
        return CellText.key(label);
    }
}
