package org.outlast.formats.columns.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.io.Reading;
import org.outlast.core.io.TablePreview;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.formats.columns.internal.header.DataRows;
import org.outlast.formats.columns.internal.header.TableHeader;
import org.outlast.formats.columns.internal.layouts.TableLayouts;
import org.outlast.formats.columns.internal.options.ColumnOptions;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.roles.ColumnRoles;
import org.outlast.formats.columns.internal.syntax.MeasureUnit;
import org.outlast.formats.columns.internal.table.RawTable;

/** Reads a table of text cells as lifetimes: all that the reader of a file format calls. */
public final class TableReader {
    private final RawTable table;
    private final BiFunction<RawTable, Options, TableHeader> findHeader;
    private final TableHeader header;
    private final Options options;

    private TableReader(RawTable table, BiFunction<RawTable, Options, TableHeader> findHeader, Options options) {
        this.table = table;
        this.findHeader = findHeader;
        this.options = options;
        header = findHeader.apply(table, options);
    }

    /** Returns the options that say where the header is and what the columns mean, followed by a format's own. */
    public static List<Parameter<?>> parameters(Parameter<?>... own) {
        List<Parameter<?>> all = new ArrayList<>(ColumnOptions.ALL);
        all.add(ColumnOptions.HEADER);
        all.addAll(List.of(own));
        return List.copyOf(all);
    }

    /** Says whether a word after a number would be read as its unit. */
    public static boolean isUnit(String word) {
        return MeasureUnit.find(word) != null;
    }

    /** Looks at the first rows of a table for its header. A refusal is kept for {@link #read}. */
    public static TableReader of(RawTable table, Options options) {
        return new TableReader(table, TableHeader::find, options);
    }

    /** Takes a table whose header is known, and is not among its rows. */
    public static TableReader of(List<String> names, RawTable table, Options options) {
        return new TableReader(table, (rows, unused) -> TableHeader.of(names, rows), options);
    }

    /** Returns the header, by which a reader can compare ways to split a file into cells. */
    public TableHeader header() {
        return header;
    }

    /** Says whether the table has nothing in it. */
    public boolean isEmpty() {
        return header.size() == 0;
    }

    /** Says whether the table could hold lifetimes: it has numbers, and a column for the time. */
    public boolean mayHoldLifetimes() {
        return header.hasValues()
                && (findRoles().isPresent()
                        || IntStream.range(0, header.size())
                                .anyMatch(column -> header.parsed(column).fit(Role.TIME) > 0));
    }

    private Optional<ColumnRoles> findRoles() {
        try {
            header.check();
            return Optional.of(TableLayouts.choose(new DataRows(table, header, options, AdviceTrial.NONE))
                    .roles());
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
    }

    /**
     * Returns the roles that {@link #read} gives the columns.
     *
     * @throws InvalidInputException if an option names no column, or no column or several fit a role
     */
    public ColumnRoles roles(RunContext context) {
        header.check();
        return TableLayouts.choose(rows(context)).roles();
    }

    /** Reads the table. The format is the reader's words for the file, to which more are added. */
    public Reading read(String format, RunContext context) {
        return ReadingPass.read(rows(context), format, context);
    }

    private DataRows rows(RunContext context) {
        return new DataRows(table, header, options, new AdviceTrial(table, findHeader, context));
    }

    /** Returns the first rows, with the columns' roles if those are settled. No fault in the table makes it throw. */
    public TablePreview preview() {
        TablePreview.Builder preview = TablePreview.builder();
        Optional<ColumnRoles> roles = findRoles();
        for (int column = 0; column < header.size(); column++) {
            preview.column(
                    header.title(column),
                    header.reference(column),
                    roles.isPresent() ? roles.get().word(column) : "");
        }
        try {
            new DataRows(table, header, options, AdviceTrial.NONE)
                    .settled(true, true)
                    .scan(row -> preview.row(row.line(), row.cells()));
            return preview.build();
        } catch (InvalidInputException e) {
            return preview.build(); // with the rows above the fault
        }
    }
}
