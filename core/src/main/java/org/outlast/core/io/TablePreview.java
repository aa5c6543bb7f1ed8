package org.outlast.core.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.outlast.core.data.Labels;

/**
 * The first rows of an input as text, and what a user can choose from to settle how it is read. A reader gives one even
 * for an input that it refuses. Immutable.
 */
public final class TablePreview {
    private static final int ROWS_KEPT = 8;
    private static final int ROWS_SEARCHED = 100_000;
    private static final int COLUMNS_KEPT = 200;
    private static final int VALUES_KEPT = 30;
    private static final TablePreview NONE = new TablePreview(List.of(), List.of(), Map.of());

    /**
     * One column.
     *
     * @param name its name, as {@link Reading.Column#name()} gives it
     * @param reference the text by which an option names it and no other: its name, or else its number
     * @param role as {@link Reading.Column#role()} gives it; empty if the roles are not settled
     * @param values the distinct cells, the empty one too, in order, among the first 100,000 rows; none if over 30
     */
    public record Column(String name, String reference, String role, List<String> values) {
        /** Copies the values. */
        public Column {
            values = List.copyOf(values);
        }
    }

    /**
     * One row.
     *
     * @param line its line or row number in the input
     * @param cells a cell for each column
     */
    public record Row(long line, List<String> cells) {
        /** Copies the cells. */
        public Row {
            cells = List.copyOf(cells);
        }
    }

    private final List<Column> columns;
    private final List<Row> rows;
    private final Map<String, List<String>> choices;

    private TablePreview(List<Column> columns, List<Row> rows, Map<String, List<String>> choices) {
        this.columns = List.copyOf(columns);
        this.rows = List.copyOf(rows);
        this.choices = Map.copyOf(choices);
    }

    /** Returns the preview that shows nothing. */
    public static TablePreview none() {
        return NONE;
    }

    /** Returns a builder that takes the columns, and then the rows. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a copy that offers these values for the option of this name, such as the sheets of a workbook. */
    public TablePreview withChoices(String option, List<String> values) {
        Map<String, List<String>> more = new HashMap<>(choices);
        more.put(option, List.copyOf(values));
        return new TablePreview(columns, rows, more);
    }

    /** Returns the columns, up to 200. */
    public List<Column> columns() {
        return columns;
    }

    /** Returns the first eight rows. */
    public List<Row> rows() {
        return rows;
    }

    /** Returns the values on offer for the option of this name; may be empty. */
    public List<String> choices(String option) {
        return choices.getOrDefault(option, List.of());
    }

    /** Collects a preview. */
    public static final class Builder {
        private final List<Column> columns = new ArrayList<>();
        private final List<Set<String>> values = new ArrayList<>();
        private final List<Row> rows = new ArrayList<>();
        private int searched;

        private Builder() {}

        /** Adds the next column, as {@link Column} describes it. */
        public Builder column(String name, String reference, String role) {
            if (searched > 0) {
                throw new IllegalStateException("The columns come before the rows");
            }
            if (columns.size() < COLUMNS_KEPT) {
                columns.add(new Column(name, reference, role, List.of()));
                values.add(new LinkedHashSet<>());
            }
            return this;
        }

        /** Adds the next row under the header, and says whether more are wanted. */
        public boolean row(long line, List<String> cells) {
            List<String> kept = new ArrayList<>();
            for (int column = 0; column < columns.size(); column++) {
                String cell = column < cells.size() ? cells.get(column) : "";
                kept.add(cell);
                if (values.get(column).size() <= VALUES_KEPT) {
                    values.get(column).add(cell.strip());
                }
            }
            if (rows.size() < ROWS_KEPT) {
                rows.add(new Row(line, kept));
            }
            return ++searched < ROWS_SEARCHED;
        }

        /** Returns the preview of what was added. */
        public TablePreview build() {
            List<Column> filled = new ArrayList<>();
            for (int i = 0; i < columns.size(); i++) {
                Column column = columns.get(i);
                List<String> few = values.get(i).size() > VALUES_KEPT
                        ? List.of()
                        : values.get(i).stream().sorted(Labels.order()).toList();
                filled.add(new Column(column.name(), column.reference(), column.role(), few));
            }
            return new TablePreview(filled, rows, Map.of());
        }
    }
}
