package org.outlast.formats.columns.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;

/**
 * Takes apart a cell that holds more than a number: {@code >500}, {@code <100}, {@code 100-200}, {@code (100, 200]},
 * {@code 120 h+}, {@code 2 d 4 h}, {@code 36:30:00}. The numbers stay text, since their decimal mark is the table's.
 */
public final class TimeSyntax {
    /** Where a cell puts the failure. */
    public enum Form {
        /** At its time. */
        AT,
        /** After its time. */
        AFTER,
        /** Before its time. */
        BEFORE,
        /** Between its two times. */
        BETWEEN
    }

    /**
     * A number within a cell, or a duration with colons.
     *
     * @param from where it starts among the row's characters
     * @param to where it ends
     * @param unit the word after it; may be empty
     * @param colons how many colons it has
     */
    public record Term(int from, int to, String unit, int colons) {}

    /**
     * A cell's parts. Each time is the sum of its terms.
     *
     * @param form what the cell says
     * @param first its time, or the left end
     * @param second the right end; otherwise empty
     */
    public record Parts(Form form, List<Term> first, List<Term> second) {
        /** Returns the terms of both times. */
        public List<Term> terms() {
            List<Term> all = new ArrayList<>(first);
            all.addAll(second);
            return all;
        }
    }

    private static final String IN_NUMBER = ".,:'\u2019 \u00a0\u202f\u2009";

    private final char[] chars;
    private int at;
    private int end;
    private boolean plus;

    /** Where the comma of {@code (100,200]} is. */
    private int comma = -1;

    private TimeSyntax(char[] chars, int from, int to) {
        this.chars = chars;
        at = from;
        end = to;
    }

    /** Returns the parts of a cell, or null if it has no such form. */
    public static @Nullable Parts parse(RawRow row, int column) {
        return new TimeSyntax(row.chars(), row.start(column), row.end(column)).parts();
    }

    /** Says whether a cell is a number, or a time in one of these forms and in known units. */
    public static boolean isTime(String cell) {
        if (NumberSyntax.isNumber(cell)) {
            return true;
        }
        Parts parts = new TimeSyntax(cell.toCharArray(), 0, cell.length()).parts();
        return parts != null
                && parts.terms().stream()
                        .allMatch(term -> (term.unit.isEmpty() || MeasureUnit.find(term.unit) != null)
                                && (term.colons > 0 || NumberSyntax.isNumber(cell.substring(term.from, term.to))));
    }

    /** Says whether a cell is a word for infinity. */
    public static boolean isInfinite(String cell) {
        return switch (CellText.key(cell)) {
            case "inf", "+inf", "infinity", "+infinity", "infinite", "\u221e", "+\u221e" -> true;
            default -> false;
        };
    }

    private @Nullable Parts parts() {
        Form form = take(">\u2265") ? Form.AFTER : take("<\u2264") ? Form.BEFORE : Form.AT;
        if (form != Form.AT) {
            take("=");
        } else if (end - at > 2 && ")]".indexOf(chars[end - 1]) >= 0 && take("([")) {
            end--;
            comma = at + separator(new String(chars, at, end - at));
        }
        List<Term> first = time();
        if (first.isEmpty() || (plus && (form == Form.BEFORE || at < end))) {
            return null;
        }
        if (at == end) {
            return comma >= 0 ? null : new Parts(plus ? Form.AFTER : form, first, List.of());
        }
        return form == Form.AT ? range(first) : null;
    }

    /** Returns where the two ends within brackets are parted. A bare comma may also be a decimal mark. */
    private static int separator(String ends) {
        return ends.contains(";") ? ends.indexOf(';') : ends.contains(", ") ? ends.indexOf(", ") : ends.indexOf(',');
    }

    private @Nullable Parts range(List<Term> first) {
        if (!(comma >= 0 ? take(",;") : take("-\u2013\u2014") || (take("t") && take("o")))) {
            return null;
        }
        if (at < end && !isDigit(at) && isInfinite(new String(chars, at, end - at))) {
            return new Parts(Form.AFTER, first, List.of());
        }
        List<Term> second = time();
        if (second.isEmpty() || at < end || plus) {
            return null;
        }
        Term only = first.get(0);
        boolean sharesUnit = only.unit.isEmpty() && only.colons == 0; // as in 100-200 h
        return new Parts(
                Form.BETWEEN,
                sharesUnit ? List.of(new Term(only.from, only.to, second.get(0).unit, 0)) : first,
                second);
    }

    /** Reads one number, or several that each have a unit. */
    private List<Term> time() {
        List<Term> terms = new ArrayList<>(2);
        while (isDigit(at) || (at < end && chars[at] == '.' && isDigit(at + 1))) {
            int from = at;
            int colons = number();
            int to = at;
            skipSpaces();
            plus |= take("+");
            String unit = word();
            plus |= take("+");
            if (unit.isEmpty() && colons == 0) {
                return terms.isEmpty() ? List.of(new Term(from, to, unit, 0)) : List.of();
            }
            terms.add(new Term(from, to, unit, colons));
            if (at != comma && !unit.isEmpty()) {
                take(","); // as in Python's "1 day, 2:00:00"
            }
        }
        return terms;
    }

    /** Passes over a number, and returns how many colons it has. */
    private int number() {
        int colons = 0;
        while (isDigit(at) || (at != comma && isDigit(at + 1) && IN_NUMBER.indexOf(chars[at]) >= 0)) {
            colons += chars[at++] == ':' ? 1 : 0;
        }
        if (at + 1 < end && (chars[at] | 0x20) == 'e') {
            int digits = at + ("+-".indexOf(chars[at + 1]) >= 0 ? 2 : 1);
            while (isDigit(digits)) {
                at = ++digits;
            }
        }
        return colons;
    }

    private String word() {
        int from = at;
        while (at < end && Character.isLetter(chars[at])) {
            at++;
        }
        String word = at == from ? "" : new String(chars, from, at - from);
        if (word.equals("to")) {
            at = from;
            return "";
        }
        if (!word.isEmpty() && !take(".")) {
            skipSpaces();
        }
        return word;
    }

    private boolean isDigit(int index) {
        return index < end && chars[index] >= '0' && chars[index] <= '9';
    }

    /** Passes over one of these characters and the spaces after it, if it is next. */
    private boolean take(String any) {
        if (at == end || any.indexOf(chars[at]) < 0) {
            return false;
        }
        at++;
        skipSpaces();
        return true;
    }

    private void skipSpaces() {
        while (at < end && CellText.isSpace(chars[at])) {
            at++;
        }
    }
}
