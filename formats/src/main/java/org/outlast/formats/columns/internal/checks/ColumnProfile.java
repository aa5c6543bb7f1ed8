package org.outlast.formats.columns.internal.checks;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.outlast.core.data.Labels;
import org.outlast.formats.columns.internal.cells.StatusCodes;
import org.outlast.formats.columns.internal.syntax.DateSyntax;
import org.outlast.formats.columns.internal.syntax.NumberSyntax;
import org.outlast.formats.columns.internal.syntax.StatusWord;
import org.outlast.formats.columns.internal.syntax.TimeSyntax;
import org.outlast.formats.columns.internal.table.CellMap;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;

/** What an ignored column holds, as far as it takes to tell whether it should have been read. */
final class ColumnProfile {
    private static final int MOST_VALUES = 30;

    final int column;
    private final boolean mayBeCount;
    private final NumberSyntax syntax = new NumberSyntax();
    private final CellMap<Boolean> seen;
    private final Set<String> values = new TreeSet<>();

    /** The distinct cells, where a star or a dash is a mark and all other missing values are one empty cell. */
    private final Map<String, String> marks = new TreeMap<>(Labels.order());

    private final Set<StatusWord> words = EnumSet.noneOf(StatusWord.class);
    private boolean numeric = true;
    private boolean whole = true;
    private boolean neverAbove = true;
    private boolean neverBelow = true;
    private boolean infinite;
    private double least = Double.POSITIVE_INFINITY;
    private double most;
    private long rows;

    ColumnProfile(int column, boolean mayBeCount) {
        this.column = column;
        this.mayBeCount = mayBeCount;
        seen = new CellMap<>(column);
    }

    /** Takes a row, whose time is NaN if it has not just one. */
    void see(RawRow row, double time) {
        rows += row.weight();
        if (hasFewValues() && seen.get(row, 0) == null) {
            seen.put(row, 0, true);
            seeNew(row.text(column));
        }
        if (numeric && (neverAbove || neverBelow || (mayBeCount && whole))) {
            double value = syntax.parse(row.chars(), row.start(column), row.end(column), '.');
            value = Double.isNaN(value) ? syntax.parse(row.chars(), row.start(column), row.end(column), ',') : value;
            whole &= value == Math.rint(value);
            if (Double.isNaN(value)) {
                infinite |= !row.isEmpty(column) && TimeSyntax.isInfinite(row.text(column));
                return;
            }
            neverAbove &= value >= 0 && !(value > time);
            neverBelow &= !(value < time);
            least = Math.min(least, value);
            most = Math.max(most, value);
        }
    }

    private void seeNew(String text) {
        StatusWord word = StatusWord.of(text);
        words.add(word.isObservation() && text.length() == 1 ? StatusWord.OTHER : word);
        String mark = word == StatusWord.MISSING && !StatusCodes.isBlank(text) ? "" : text;
        marks.merge(StatusWord.code(mark), mark, (a, b) -> a.compareTo(b) < 0 ? a : b);
        if (word != StatusWord.MISSING) {
            values.add(CellText.key(text));
            numeric &= NumberSyntax.isNumber(text) || TimeSyntax.isInfinite(text);
        }
    }

    private boolean hasFewValues() {
        return seen.size() <= MOST_VALUES;
    }

    boolean isEmpty() {
        return values.isEmpty();
    }

    boolean isNumeric() {
        return numeric && !isEmpty();
    }

    /** Says whether it holds words for the status and nothing else, with one for censored among them. */
    boolean isPlainStatus() {
        boolean failed = words.contains(StatusWord.FAILED) || words.contains(StatusWord.LETTER_F);
        boolean censored = words.contains(StatusWord.CENSORED) || words.contains(StatusWord.SHORT_CENSORED);
        boolean named = values.contains("censored") || values.contains("suspended");
        return hasFewValues() && !words.contains(StatusWord.OTHER) && censored && (failed || named);
    }

    /** Says whether a word for failed or censored is among its values. */
    boolean mentionsStatus() {
        return hasFewValues()
                && (words.contains(StatusWord.CENSORED) || (words.contains(StatusWord.FAILED) && values.size() > 1));
    }

    /** Says whether it holds true and false and nothing else. */
    boolean isFlag() {
        return values.size() == 2
                && words.contains(StatusWord.TRUE)
                && words.stream().allMatch(word -> word.isFlag() || word == StatusWord.MISSING);
    }

    /** Says whether it holds two to four distinct words, marks or small codes, as a status in any language does. */
    boolean mayBeStatus() {
        return hasFewValues()
                && marks.size() >= 2
                && marks.size() <= 4
                && marks.values().stream()
                        .allMatch(mark ->
                                StatusWord.isSmallCode(mark) || !(TimeSyntax.isTime(mark) || DateSyntax.isDate(mark)));
    }

    /** Says whether each row has a value of its own. */
    boolean isUnique() {
        return !hasFewValues() || (marks.size() == rows && !marks.containsKey(""));
    }

    /** Says whether each row has a value of its own that looks like a name: P1, P2, or A, B, C. */
    boolean namesRows() {
        return isUnique()
                && ((!numeric && values.stream().allMatch(value -> value.matches(".*\\p{L}.*\\d")))
                        || "abcd".startsWith(String.join("", values))
                        || (rows > 2 && isNumbering()));
    }

    /** Returns its distinct cells, if it has few. */
    List<String> marks() {
        return List.copyOf(marks.values());
    }

    /** Says whether it holds a few labels, each on several rows. */
    boolean isLabels() {
        return hasFewValues()
                && values.size() >= 2
                && values.size() <= (numeric ? 8 : 24)
                && rows >= 2L * values.size();
    }

    private boolean isNumbering() {
        return numeric && whole && most - least + 1 == (double) rows && isUnique();
    }

    /** Says whether it holds whole numbers that are not all 1 and do not just number the rows. */
    boolean isCounts() {
        return mayBeCount && numeric && whole && most > 1 && !isNumbering();
    }

    /** Says whether it holds numbers that never exceed the time, and are not all 0. */
    boolean isNeverAboveTime() {
        return isNumeric() && neverAbove && !neverBelow && !infinite && most > 0;
    }

    /** Says whether it holds numbers that are never under the time. */
    boolean isNeverBelowTime() {
        return isNumeric() && neverBelow && (!neverAbove || infinite);
    }

    boolean hasInfinity() {
        return infinite;
    }

    int distinctValues() {
        return values.size();
    }
}
