package org.outlast.formats.columns.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** One row of text cells. A reader fills the same instance for every row, so that reading allocates nothing. */
public final class RawRow {
    /** What a reader puts in a cell whose formula has no stored result. It has the form of a spreadsheet's error. */
    public static final String UNCALCULATED = "#UNCALCULATED!";

    private char[] chars = new char[256];

    /** For each cell from {@link #base} on: its start with outer spaces and without, and its end without and with. */
    private int[] bounds = new int[32];

    private int base;
    private int keptChars;
    private int keptBounds;
    private final BitSet numbers = new BitSet();
    private final BitSet merged = new BitSet();
    private final BitSet summaries = new BitSet();
    private boolean marked;
    private int indent;
    private boolean quotedName;
    private int size;
    private int used;
    private boolean blank;
    private long line;
    private long weight;

    /** Empties the row, which is on this line and stands for this many like rows. */
    public void begin(long newLine, long newWeight) {
        line = newLine;
        weight = newWeight;
        size = 0;
        used = keptChars;
        base = keptBounds;
        blank = true;
        indent = 0;
        quotedName = false;
        if (marked) {
            marked = false;
            numbers.clear();
            merged.clear();
            summaries.clear();
        }
    }

    /** Adds a cell. */
    public void add(char[] source, int offset, int length) {
        reserve(length);
        System.arraycopy(source, offset, chars, used, length);
        close(source, offset, length);
    }

    /** Adds a cell. */
    public void add(String text) {
        reserve(text.length());
        text.getChars(0, text.length(), chars, used);
        close(chars, used, text.length());
    }

    /**
     * Adds a cell that the file stores as a number, so that its point is a decimal point whatever the locale. The text
     * may have what the cell shows around the number, as in {@code 120.5+}, {@code >500} or {@code 5 d}.
     */
    public void addNumber(String text) {
        add(text);
        mark(numbers);
    }

    /** Makes this row a copy of another's line and text, without its marks. */
    public void copyFrom(RawRow other) {
        begin(other.line, other.weight);
        for (int column = 0; column < other.size; column++) {
            add(other.chars, other.rawStart(column), other.rawEnd(column) - other.rawStart(column));
        }
    }

    /** Marks the last cell as the lower part of a merged one. */
    public void markMerged() {
        mark(merged);
    }

    /** Marks the last cell as a formula that sums up its column. */
    public void markSummary() {
        mark(summaries);
    }

    /** Records that the first cell is in quotes and a later one is not, as R writes a row's name and its numbers. */
    public void markQuotedName() {
        quotedName = true;
    }

    /** Records how many spaces come before the first cell of an aligned row. */
    public void indent(int spaces) {
        indent = spaces;
    }

    /** Returns how many spaces come before the first cell of an aligned row. */
    public int indent() {
        return indent;
    }

    /** Says whether the first cell is in quotes and a later one is not. */
    public boolean hasQuotedName() {
        return quotedName;
    }

    /** Says whether a cell is the lower part of a merged one. */
    public boolean isMerged(int column) {
        return merged.get(column);
    }

    /** Says whether a cell is a formula that sums up its column. */
    public boolean isSummary(int column) {
        return summaries.get(column);
    }

    private void mark(BitSet cells) {
        cells.set(size - 1);
        marked = true;
    }

    /** Makes this row the next of a batch. Its text stays where it is, and later rows follow it, until {@link #handOver}. */
    void keepFor(RowBatch batch) {
        keptChars = used;
        keptBounds = base + 4 * size;
        batch.lines[batch.rows] = line;
        batch.blank[batch.rows] = blank;
        batch.firstBounds[++batch.rows] = keptBounds;
        batch.charsUsed = used;
    }

    /** Copies to a batch the rows that were kept for it: at once, since single writes to another core's memory stall. */
    void handOver(RowBatch batch) {
        if (batch.chars.length < keptChars) {
            batch.chars = new char[chars.length];
        }
        if (batch.bounds.length < keptBounds) {
            batch.bounds = new int[bounds.length];
        }
        System.arraycopy(chars, 0, batch.chars, 0, keptChars);
        System.arraycopy(bounds, 0, batch.bounds, 0, keptBounds);
        keptChars = 0;
        keptBounds = 0;
        begin(line, weight);
    }

    /** Makes this row a view of one in a batch. It is not to be filled afterwards. */
    void show(RowBatch batch, int index) {
        chars = batch.chars;
        bounds = batch.bounds;
        base = batch.firstBounds[index];
        size = (batch.firstBounds[index + 1] - base) >> 2;
        line = batch.lines[index];
        blank = batch.blank[index];
        weight = 1;
    }

    private void reserve(int length) {
        if (used + length > chars.length || base + 4 * size == bounds.length) {
            grow(length);
        }
    }

    private void grow(int length) {
        if (used + length > chars.length) {
            chars = Arrays.copyOf(chars, Math.max(2 * chars.length, used + length));
        }
        if (base + 4 * size == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
    }

    /** Looks for spaces in the source, since a processor stalls on reading what it has just copied. */
    private void close(char[] source, int offset, int length) {
        int from = offset;
        int to = offset + length;
        while (from < to && CellText.isSpace(source[from])) {
            from++;
        }
        while (from < to && CellText.isSpace(source[to - 1])) {
            to--;
        }
        blank &= from == to;
        int at = base + 4 * size++;
        bounds[at] = used;
        bounds[at + 1] = used + from - offset;
        bounds[at + 2] = used + to - offset;
        used += length;
        bounds[at + 3] = used;
    }

    /** Returns the line of the file on which the row starts. */
    public long line() {
        return line;
    }

    /** Returns the number of cells. */
    public int size() {
        return size;
    }

    /** Returns the number of characters in the row, with one for each separator. */
    public int length() {
        return rawEnd(Math.max(0, size - 1)) - rawStart(0) + size - 1;
    }

    /** Says whether every cell is empty. */
    public boolean isBlank() {
        return blank;
    }

    /** Returns the characters of all cells, which {@link #start} and {@link #end} point into. */
    public char[] chars() {
        return chars;
    }

    /** Returns how many like rows this one stands for. */
    public long weight() {
        return weight;
    }

    /** Returns where a cell starts, after its outer spaces. */
    public int start(int column) {
        return column < size ? bounds[base + 4 * column + 1] : 0;
    }

    /** Returns where a cell ends, before its outer spaces. */
    public int end(int column) {
        return column < size ? bounds[base + 4 * column + 2] : 0;
    }

    /** Returns where a cell starts, with its outer spaces. */
    public int rawStart(int column) {
        return column < size ? bounds[base + 4 * column] : 0;
    }

    /** Returns where a cell ends, with its outer spaces. */
    public int rawEnd(int column) {
        return column < size ? bounds[base + 4 * column + 3] : 0;
    }

    /** Says whether a cell is empty or past the end of the row. */
    public boolean isEmpty(int column) {
        return start(column) == end(column);
    }

    /** Says whether the file stores a cell as a number. */
    public boolean isNumber(int column) {
        return marked && numbers.get(column);
    }

    /** Returns a cell without its outer spaces; empty past the row's end. */
    public String text(int column) {
        return new String(chars, start(column), end(column) - start(column));
    }

    /** Returns a cell with its outer spaces. */
    public String raw(int column) {
        return new String(chars, rawStart(column), rawEnd(column) - rawStart(column));
    }

    /** Returns all cells without their outer spaces. */
    public List<String> cells() {
        List<String> cells = new ArrayList<>(size);
        for (int column = 0; column < size; column++) {
            cells.add(text(column));
        }
        return cells;
    }
}
