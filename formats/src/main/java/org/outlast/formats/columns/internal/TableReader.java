package org.outlast.formats.columns.internal;

import java.util.ArrayList;
import java.util.List;
import org.outlast.core.RunContext;
import org.outlast.core.io.Reading;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.formats.columns.internal.table.RawTable;

/** Reads a table of text cells as lifetimes: all that the reader of a file format calls. */
public final class TableReader {
    private final RawTable table;
    private final Layout layout;
    private final Options options;

    private TableReader(RawTable table, Layout layout, Options options) {
        this.table = table;
        this.layout = layout;
        this.options = options;
    }

    /** Returns the options that say where the header is and what the columns mean, followed by a format's own. */
    public static List<Parameter<?>> parameters(Parameter<?>... own) {
        List<Parameter<?>> all = new ArrayList<>(ColumnOptions.with(ColumnOptions.HEADER));
        all.addAll(List.of(own));
        return List.copyOf(all);
    }

    /** Looks at the first rows of a table for its header. A refusal is kept for {@link #read}. */
    public static TableReader of(RawTable table, Options options) {
        return new TableReader(table, Layout.find(table, options), options);
    }

    /** Says whether the table has nothing in it. */
    public boolean isEmpty() {
        return layout.isEmpty();
    }

    /** Says whether the table could hold lifetimes: it has numbers, and a column for the time. */
    public boolean mayHoldLifetimes() {
        return layout.mayHoldLifetimes(options);
    }

    /** Reads the table. The format is the reader's words for the file, to which more are added. */
    public Reading read(String format, RunContext context) {
        return Interpreter.read(table, layout, format, options, context);
    }
}
