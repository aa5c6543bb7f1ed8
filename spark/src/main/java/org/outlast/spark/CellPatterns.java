package org.outlast.spark;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Sorts cells into a few patterns, such that two of one pattern fit the same decimal marks, orders of dates and units. */
final class CellPatterns {
    private static final Pattern CLOCK = Pattern.compile("\\d+(:\\d+)+");
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private CellPatterns() {}

    static String of(String cell) {
        String text = CLOCK.matcher(cell.strip().toLowerCase(Locale.ROOT)).replaceAll(":");
        return DIGITS.matcher(text).replaceAll(CellPatterns::ofDigits);
    }

    /** One or two digits may be a month, a day or neither. Three may be thousands, and four a year. */
    private static String ofDigits(MatchResult run) {
        String digits = run.group();
        if (digits.length() > 2) {
            return "N" + Math.min(digits.length(), 5) + (digits.charAt(0) == '0' ? "Z" : "");
        }
        int value = Integer.parseInt(digits);
        return value == 0 ? "Z" : value <= 12 ? "M" : value <= 31 ? "D" : "N";
    }
}
