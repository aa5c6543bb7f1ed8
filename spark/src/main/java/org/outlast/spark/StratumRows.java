package org.outlast.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.outlast.formats.columns.TextRow;

/** One stratum's counted rows, gathered on an executor in eight bytes a cell. Each distinct text is held once. */
final class StratumRows {
    private static final long EMPTY = Long.MIN_VALUE;
    private static final int COUNT = 0;
    private static final int POSITION = 1;
    private static final int FIRST_CELL = 2;

    private final int width;
    private final int[] columns;
    private final List<String> texts = new ArrayList<>();

    /** By field and then by row. A cell is a packed number, or the complement of an index into the texts. */
    private final long[][] fields;

    private int size;
    private boolean ordered;
    private long raggedRows;

    /** Gathers rows as {@link CountedRows#typed} gives them, whose cells lie at these positions in a header this wide. */
    StratumRows(Iterator<Row> typed, int[] columns, int width) {
        this.columns = columns;
        this.width = width;
        fields = new long[FIRST_CELL + columns.length][16];
        Map<String, Integer> indexes = new HashMap<>();
        typed.forEachRemaining(row -> add(row, indexes));
    }

    private void add(Row row, Map<String, Integer> indexes) {
        if (size == fields[COUNT].length) {
            Arrays.setAll(fields, field -> Arrays.copyOf(fields[field], size + size / 2));
        }
        List<@Nullable Long> numbers = row.getList(row.fieldIndex(CountedRows.NUMBERS));
        List<@Nullable String> others = row.getList(row.fieldIndex(CountedRows.TEXTS));
        fields[COUNT][size] = row.getLong(row.fieldIndex(CountedRows.COUNT));
        fields[POSITION][size] = row.getLong(row.fieldIndex(CountedRows.POSITION));
        ordered |= fields[POSITION][size] != 0;
        for (int i = 0; i < columns.length; i++) {
            Long number = numbers.get(i);
            String text = others.get(i);
            fields[FIRST_CELL + i][size] = number != null ? number : text == null ? EMPTY : ~index(text, indexes);
        }
        raggedRows += isRagged(size) ? fields[COUNT][size] : 0;
        size++;
    }

    private long index(String text, Map<String, Integer> indexes) {
        return indexes.computeIfAbsent(text, added -> {
            texts.add(added);
            return texts.size() - 1;
        });
    }

    private @Nullable String cell(int row, int i) {
        long cell = fields[FIRST_CELL + i][row];
        return cell >= 0 ? PackedNumbers.unpack(cell) : cell == EMPTY ? null : texts.get((int) ~cell);
    }

    private boolean isRagged(int row) {
        long first = fields[FIRST_CELL][row];
        return first < 0 && first != EMPTY && texts.get((int) ~first).startsWith(CsvFiles.RAGGED);
    }

    /** Returns how many of the table's rows came here with too many or too few cells. */
    long raggedRows() {
        return raggedRows;
    }

    /** Returns the first, in the order of text, of the spellings in this column of the header. */
    String label(int column) {
        int i = IntStream.range(0, columns.length)
                .filter(each -> columns[each] == column)
                .findFirst()
                .orElseThrow();
        return IntStream.range(0, size)
                .mapToObj(row ->
                        CsvFiles.unmarked(Objects.toString(cell(row, i), "")).strip())
                .min(Comparator.naturalOrder())
                .orElse("");
    }

    /** Returns these rows and then the stratum's own that are not ragged, each made as it is asked for. */
    Iterable<TextRow> after(List<TextRow> first) {
        IntStream sound = IntStream.range(0, size).filter(row -> !isRagged(row));
        int[] order = ordered
                ? sound.boxed()
                        .sorted(Comparator.comparingLong(row -> fields[POSITION][row]))
                        .mapToInt(Integer::intValue)
                        .toArray()
                : sound.toArray();
        return () -> IntStream.range(-first.size(), order.length)
                .mapToObj(i -> i < 0 ? first.get(first.size() + i) : textRow(order[i]))
                .iterator();
    }

    private TextRow textRow(int row) {
        @Nullable String[] cells = new String[width];
        for (int i = 0; i < columns.length; i++) {
            cells[columns[i]] = cell(row, i);
        }
        return new TextRow(0, Arrays.asList(cells), fields[COUNT][row]);
    }
}
