package org.outlast.formats.write.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Field;
import org.outlast.formats.write.CellFormat;
import org.outlast.formats.write.TableExcerpt;
import org.outlast.formats.write.VisibleText;

/**
 * Aligned columns. A table that is too wide first wraps its headings, then its words, and then goes on in a second block
 * that repeats its first column. Nothing is cut off.
 */
final class TextTable {
    private static final String GAP = "  ";

    /** Words are not wrapped to less than this. */
    private static final int NARROWEST_WORDS = 24;

    private TextTable() {}

    /** Writes a table and, if it is shortened, how to get all of it by the name that {@code --table} takes. */
    static void write(TableExcerpt table, String name, LineWriter out) throws IOException {
        write(table, out);
        if (!table.omission().isEmpty()) {
            out.paragraph(GAP, table.omission() + " For all, add --table " + name + " (also with --format csv).");
        }
    }

    private static void write(TableExcerpt table, LineWriter out) throws IOException {
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < table.columns().size(); i++) {
            Field field = table.columns().get(i);
            columns.add(new Column(field.label(), CellFormat.isNumeric(field), table.shown(i)));
        }
        if (columns.isEmpty() || table.rows().isEmpty()) {
            out.line(GAP + "(no rows)");
            return;
        }
        narrow(columns);
        List<List<Column>> blocks = new ArrayList<>();
        int next = 1;
        do {
            List<Column> block = new ArrayList<>(List.of(columns.get(0)));
            while (next < columns.size()
                    && (block.size() == 1
                            || width(block) + GAP.length() + columns.get(next).width <= LineWriter.WIDTH)) {
                block.add(columns.get(next++));
            }
            blocks.add(block);
        } while (next < columns.size());
        for (int i = 0; i < blocks.size(); i++) {
            List<Column> block = blocks.get(i);
            block.forEach(Column::widen);
            narrow(block);
            if (i > 0) {
                out.gap();
            }
            writeHeading(block, out);
            writeRows(block, i > 0, out);
        }
    }

    /** Writes named values, one to a line. */
    static void writeValues(Map<Field, Cell> values, LineWriter out) throws IOException {
        List<String> labels = new ArrayList<>();
        List<String> shown = new ArrayList<>();
        values.forEach((field, cell) -> {
            labels.add(field.label());
            shown.add(CellFormat.of(field, cell));
        });
        List<Column> columns = List.of(new Column("", false, labels), new Column("", false, shown));
        narrow(columns);
        writeRows(columns, false, out);
    }

    private static void narrow(List<Column> columns) {
        shrink(columns, false);
        shrink(columns, true);
    }

    /** Takes a character at a time from the widest column that can spare one. */
    private static void shrink(List<Column> columns, boolean wrapWords) {
        for (int excess = width(columns) - LineWriter.WIDTH; excess > 0; excess--) {
            Column widest = columns.stream()
                    .filter(column -> column.width > column.least(wrapWords))
                    .max(Comparator.comparingInt(column -> column.width))
                    .orElse(null);
            if (widest == null) {
                return;
            }
            widest.width--;
        }
    }

    private static int width(List<Column> columns) {
        return columns.stream().mapToInt(column -> GAP.length() + column.width).sum();
    }

    private static void writeHeading(List<Column> block, LineWriter out) throws IOException {
        writeRow(block, block.stream().map(column -> column.label).toList(), true, out);
        writeRow(block, block.stream().map(column -> "-".repeat(column.width)).toList(), true, out);
    }

    private static void writeRows(List<Column> block, boolean skipBlank, LineWriter out) throws IOException {
        for (int row = 0; row < block.get(0).cells.size(); row++) {
            List<String> cells = new ArrayList<>();
            for (Column column : block) {
                cells.add(column.cells.get(row));
            }
            if (!skipBlank || !cells.stream().skip(1).allMatch(String::isEmpty)) {
                writeRow(block, cells, false, out);
            }
        }
    }

    private static void writeRow(List<Column> block, List<String> cells, boolean heading, LineWriter out)
            throws IOException {
        List<List<String>> wrapped = new ArrayList<>();
        int height = 0;
        for (int i = 0; i < block.size(); i++) {
            wrapped.add(LineWriter.wrap(cells.get(i), block.get(i).width));
            height = Math.max(height, wrapped.get(i).size());
        }
        for (int line = 0; line < height; line++) {
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < block.size(); i++) {
                List<String> parts = wrapped.get(i);
                int index = heading ? line - (height - parts.size()) : line;
                text.append(GAP).append(block.get(i).pad(index >= 0 && index < parts.size() ? parts.get(index) : ""));
            }
            out.line(text.toString());
        }
    }

    private static final class Column {
        private final String label;
        private final boolean numeric;
        private final List<String> cells = new ArrayList<>();
        private final int cellWidth;
        private final int labelWord;
        private int width;

        Column(String label, boolean numeric, List<String> shown) {
            this.label = VisibleText.of(label);
            this.numeric = numeric;
            int tail = numeric ? shown.stream().mapToInt(CellFormat::tail).max().orElse(0) : 0;
            for (String text : shown) {
                String cell = VisibleText.of(text);
                cells.add(
                        numeric && CellFormat.isNumber(cell) ? cell + " ".repeat(tail - CellFormat.tail(cell)) : cell);
            }
            cellWidth = cells.stream().mapToInt(DisplayWidth::of).max().orElse(0);
            labelWord = Math.min(
                    NARROWEST_WORDS,
                    Arrays.stream(this.label.split("(?<![<>=]) (?![<>=])", -1))
                            .mapToInt(DisplayWidth::of)
                            .max()
                            .orElse(0));
            widen();
        }

        /** Gives it all the width that it can use. */
        void widen() {
            width = Math.min(LineWriter.WIDTH, Math.max(1, Math.max(cellWidth, DisplayWidth.of(label))));
        }

        /** Returns the least width that it can do with. A heading is not squeezed into more than about four lines. */
        int least(boolean wrapWords) {
            int heading = Math.max(labelWord, Math.min(NARROWEST_WORDS, DisplayWidth.of(label) / 3));
            return Math.max(
                    Math.max(1, heading), wrapWords && !numeric ? Math.min(cellWidth, NARROWEST_WORDS) : cellWidth);
        }

        String pad(String text) {
            String spaces = " ".repeat(Math.max(0, width - DisplayWidth.of(text)));
            return numeric ? spaces + text : text + spaces;
        }
    }
}
