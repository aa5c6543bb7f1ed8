package org.outlast.formats.columns.internal.syntax;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import org.outlast.formats.columns.internal.table.CellText;

/** Reads a number whose decimal mark is known. The other mark, a space or an apostrophe may part its thousands. */
public final class NumberSyntax {
    private static final String THOUSANDS = ".,'\u2019 \u00a0\u202f\u2009";

    /** The powers of ten by which a whole number of up to 15 digits divides with one rounding (Clinger, 1990). */
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    /** What turns an ASCII character into its full-width form. */
    private static final int FULL_WIDTH = 0xfee0;

    private char[] plain = new char[32];
    private int length;
    private int at;
    private boolean grouped;

    /** Returns the number, or NaN if it is none. */
    public static double parse(String text, char mark) {
        return new NumberSyntax().parse(text.toCharArray(), 0, text.length(), mark);
    }

    /** Says whether a cell is a number with either mark, with or without a plus sign after it. */
    public static boolean isNumber(String cell) {
        String text = cell.endsWith("+") ? cell.substring(0, cell.length() - 1).strip() : cell;
        return !Double.isNaN(parse(text, '.')) || !Double.isNaN(parse(text, ','));
    }

    /** Returns the number if it is up to 15 digits with at most one mark, as nearly all are, and otherwise NaN. */
    public static double parseShort(char[] chars, int from, int to, char mark) {
        long digits = 0;
        int point = -1;
        for (int i = from; i < to; i++) {
            char c = chars[i];
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + (c - '0');
            } else if (c == mark && point < 0) {
                point = i;
            } else {
                return Double.NaN;
            }
        }
        return scaled(digits, from, point, to);
    }

    /** Returns the number of a span's digits, whose mark is at a point or else negative; NaN for no digit or more than 15. */
    public static double scaled(long digits, int from, int point, int to) {
        int count = to - from - (point < 0 ? 0 : 1);
        if (count == 0 || count >= POWERS.length) {
            return Double.NaN;
        }
        return point < 0 ? (double) digits : (double) digits / POWERS[to - point - 1];
    }

    /** Returns the number, or NaN if it is none or is too small for a double. */
    public double parse(char[] chars, int from, int to, char mark) {
        grouped = false;
        double quick = parseShort(chars, from, to, mark);
        if (!Double.isNaN(quick)) {
            return quick;
        }
        if (plain.length < to - from) {
            plain = new char[to - from];
        }
        length = 0;
        at = from;
        sign(chars, to);
        int digits = wholePart(chars, to, mark);
        if (digits >= 0 && at < to && (chars[at] == mark || chars[at] == mark + FULL_WIDTH)) {
            plain[length++] = '.';
            at++;
            digits += digits(chars, to);
        }
        int mantissa = length;
        if (digits <= 0 || !exponent(chars, to) || at < to) {
            return Double.NaN;
        }
        double value = JavaDoubleParser.parseDouble(plain, 0, length);
        return value == 0 && !CellText.consistsOf(new String(plain, 0, mantissa), "+-0.") ? Double.NaN : value;
    }

    /** Says whether the last number had its thousands parted. */
    public boolean wasGrouped() {
        return grouped;
    }

    private void sign(char[] chars, int to) {
        if (at < to && (chars[at] == '+' || chars[at] == '-' || chars[at] == '\u2212')) {
            plain[length++] = chars[at++] == '+' ? '+' : '-';
        }
    }

    /** Returns the number of digits before the mark, or -1 if they are not grouped in threes. */
    private int wholePart(char[] chars, int to, char mark) {
        int count = digits(chars, to);
        if (at == to || chars[at] == mark || THOUSANDS.indexOf(chars[at]) < 0) {
            return count;
        }
        if (count == 0 || count > 3 || plain[length - count] == '0') {
            return -1;
        }
        char separator = chars[at];
        while (at < to && chars[at] == separator) {
            at++;
            if (digits(chars, to) != 3) {
                return -1;
            }
        }
        grouped = true;
        return count;
    }

    private boolean exponent(char[] chars, int to) {
        if (at == to || (chars[at] != 'e' && chars[at] != 'E')) {
            return true;
        }
        plain[length++] = chars[at++];
        sign(chars, to);
        return !grouped && digits(chars, to) > 0;
    }

    private int digits(char[] chars, int to) {
        int first = at;
        for (; at < to; at++) {
            int digit = Character.digit(chars[at], 10);
            if (digit < 0) {
                break;
            }
            plain[length++] = (char) ('0' + digit);
        }
        return at - first;
    }
}
