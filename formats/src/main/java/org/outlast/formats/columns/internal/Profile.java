package org.outlast.formats.columns.internal;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;

/** What an ignored column holds, as far as it takes to tell whether it should have been read. */
final class Profile {
    private static final int MOST_VALUES = 30;

    final int column;
    private final boolean mayBeCount;
    private final CellKey key = new CellKey();
    private final Set<CellKey> seen = new HashSet<>();
    private final Set<String> values = new TreeSet<>();
    private final Set<Word> words = EnumSet.noneOf(Word.class);
    private boolean numeric = true;
    private boolean whole = true;
    private double least = Double.POSITIVE_INFINITY;
    private double most;
    private long rows;

    Profile(int column, boolean mayBeCount) {
        this.column = column;
        this.mayBeCount = mayBeCount;
    }

    void see(RawRow row) {
        rows += row.weight();
        if (hasFewValues() && !seen.contains(key.of(row, column))) {
            seen.add(key.copy());
            String text = row.text(column);
            words.add(Word.of(text));
            if (!CellText.isMissing(text)) {
                values.add(CellText.key(text));
                numeric &= NumberSyntax.isNumber(text);
            }
        }
        if (mayBeCount && whole) {
            double value = NumberSyntax.parseShort(row.chars(), row.start(column), row.end(column), '.');
            whole = value == Math.rint(value);
            least = Math.min(least, value);
            most = Math.max(most, value);
        }
    }

    private boolean hasFewValues() {
        return seen.size() <= MOST_VALUES;
    }

    boolean isEmpty() {
        return values.isEmpty();
    }

    boolean isNumeric() {
        return numeric;
    }

    /** Says whether it holds words for the status and nothing else, with one for censored among them. */
    boolean isPlainStatus() {
        boolean failed = words.contains(Word.FAILED) || words.contains(Word.LETTER_F);
        boolean censored = words.contains(Word.CENSORED) || words.contains(Word.SHORT_CENSORED);
        boolean named = values.contains("censored") || values.contains("suspended");
        return hasFewValues() && !words.contains(Word.OTHER) && censored && (failed || named);
    }

    /** Says whether a word for failed or censored is among its values. */
    boolean mentionsStatus() {
        return hasFewValues() && (words.contains(Word.CENSORED) || (words.contains(Word.FAILED) && values.size() > 1));
    }

    /** Says whether it holds true and false and nothing else. */
    boolean isFlag() {
        Set<Word> others = EnumSet.of(Word.OTHER, Word.FAILED, Word.CENSORED, Word.SHORT_CENSORED);
        return values.size() == 2 && words.contains(Word.TRUE) && Collections.disjoint(words, others);
    }

    /** Says whether it holds a few labels, each on several rows. */
    boolean isLabels() {
        return hasFewValues()
                && values.size() >= 2
                && values.size() <= (numeric ? 8 : 24)
                && rows >= 2L * values.size();
    }

    /** Says whether it holds whole numbers that are not all 1 and do not just number the rows. */
    boolean isCounts() {
        boolean numbering = most - least + 1 == (double) rows && (!hasFewValues() || values.size() == rows);
        return mayBeCount && whole && most > 1 && !numbering;
    }

    String shownValues() {
        return values.size() + " values";
    }
}
