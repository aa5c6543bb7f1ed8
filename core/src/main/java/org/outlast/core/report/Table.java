package org.outlast.core.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Rows of cells under typed columns. Immutable. */
public final class Table {
    private final String key;
    private final String title;
    private final List<Field> columns;
    private final TableShape shape;
    private final List<PackedColumn> cells = new ArrayList<>();
    private final List<List<Cell>> rows;

    private Table(Builder builder) {
        key = builder.key;
        title = builder.title;
        columns = builder.columns;
        shape = builder.shape;
        shape.columns().forEach(this::indexOf);
        for (int i = 0; i < columns.size(); i++) {
            cells.add(builder.cells.get(i).trimmed(columns.get(i), builder.size));
        }
        rows = IndexedList.of(
                builder.size,
                row -> IndexedList.of(
                        columns.size(), column -> cells.get(column).get(row)));
    }

    /** Gives the cells that are no numbers, column by column. */
    void forEachOther(Consumer<Cell> action) {
        for (PackedColumn column : cells) {
            for (Cell cell : column.others()) {
                if (cell != null) {
                    action.accept(cell);
                }
            }
        }
    }

    /** Starts a table. Its key has lower-case letters, digits and underscores. */
    public static Builder builder(String key, String title, Field... columns) {
        return builder(key, title, List.of(columns));
    }

    /** Starts a table. Its key has lower-case letters, digits and underscores. */
    public static Builder builder(String key, String title, List<Field> columns) {
        return new Builder(key, title, columns);
    }

    /** Returns the key that programs see. */
    public String key() {
        return key;
    }

    /** Returns the title that people see. */
    public String title() {
        return title;
    }

    /** Returns the columns. */
    public List<Field> columns() {
        return columns;
    }

    /** Returns how the rows belong together. */
    public TableShape shape() {
        return shape;
    }

    /** Returns the rows, each with a cell for every column. */
    public List<List<Cell>> rows() {
        return rows;
    }

    /**
     * Returns one column's cells.
     *
     * @throws IllegalArgumentException if no column has this key
     */
    public List<Cell> column(String columnKey) {
        int index = indexOf(columnKey);
        return rows.stream().map(row -> row.get(index)).toList();
    }

    /**
     * Returns one cell.
     *
     * @throws IllegalArgumentException if no column has this key
     */
    public Cell cell(int row, String columnKey) {
        return rows.get(row).get(indexOf(columnKey));
    }

    private int indexOf(String columnKey) {
        int index = columns.stream().map(Field::key).toList().indexOf(columnKey);
        if (index < 0) {
            throw new IllegalArgumentException("Table " + key + " has no column " + columnKey + ", only " + columns);
        }
        return index;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Table that
                && key.equals(that.key)
                && title.equals(that.title)
                && columns.equals(that.columns)
                && shape.equals(that.shape)
                && rows.equals(that.rows);
    }

    @Override
    public int hashCode() {
        return Objects.hash(key, title, columns, shape, rows);
    }

    @Override
    public String toString() {
        return key + columns + rows;
    }

    /** Collects rows. */
    public static final class Builder {
        private final String key;
        private final String title;
        private final List<Field> columns;
        private final List<PackedColumn> cells = new ArrayList<>();
        private TableShape shape = TableShape.list();
        private int size;

        private Builder(String key, String title, List<Field> columns) {
            this.key = KeyRules.checked(key);
            this.title = title;
            this.columns = List.copyOf(columns);
            Field.checkTogether(this.columns, "table " + key);
            columns.forEach(column -> cells.add(new PackedColumn(column)));
        }

        /** Declares how the rows belong together. Without this the table is a list. */
        public Builder shape(TableShape newShape) {
            shape = newShape;
            return this;
        }

        /**
         * Adds a row: for each column a plain value of its type, or a {@link Cell}.
         *
         * @throws IllegalArgumentException for a value that its column cannot hold, such as NaN or a probability above 1
         */
        public Builder row(Object... values) {
            if (values.length != columns.size()) {
                throw new IllegalArgumentException(
                        "Table " + key + " has " + columns.size() + " columns, not " + values.length);
            }
            Cell[] checked = new Cell[values.length];
            Arrays.setAll(checked, i -> Cell.of(columns.get(i), values[i]));
            for (int i = 0; i < checked.length; i++) {
                cells.get(i).add(size, checked[i]);
            }
            size++;
            return this;
        }

        /** Returns the table. */
        public Table build() {
            return new Table(this);
        }
    }
}
