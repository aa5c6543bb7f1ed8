package org.outlast.formats.write;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Field;
import org.outlast.core.report.Phrases;

/** Values as people read them, the same in text and in HTML. */
public final class CellFormat {
    private static final int DECIMALS = 4;
    private static final int MOST_DECIMALS = 7;

    /** A probability this near 1/2 differs from it by rounding error alone. */
    private static final double ROUNDING = 1e-12;

    private CellFormat() {}

    /** Returns a cell, rounded as its field's type asks. */
    public static String of(Field field, Cell cell) {
        if (cell.value().isEmpty()) {
            return cell.isUndefined() ? "undefined" : cell.note();
        }
        Object value = cell.value().orElseThrow();
        return switch (field.type()) {
            case TEXT, COMPUTATION -> cell.text();
            case FLAG -> value.equals(true) ? "yes" : "no";
            case COUNT -> Phrases.count((Long) value);
            case NUMBER -> Phrases.number(cell.number());
            case TIME -> Phrases.time(cell.number());
            case PROBABILITY -> probability(cell.number());
            case P_VALUE -> pValue(cell.number());
        };
    }

    /** Says whether a field's values line up on their decimal point. */
    public static boolean isNumeric(Field field) {
        return switch (field.type()) {
            case COUNT, NUMBER, TIME, PROBABILITY, P_VALUE -> true;
            case TEXT, FLAG, COMPUTATION -> false;
        };
    }

    /** Says whether a displayed cell is a number or a bound on one, and not words. */
    public static boolean isNumber(String shown) {
        return !shown.isEmpty()
                && Character.isDigit(shown.charAt(shown.length() - 1))
                && shown.chars().allMatch(c -> "0123456789.,e-<>".indexOf(c) >= 0);
    }

    /** Returns how many characters of a displayed number follow its whole part; 0 for words. */
    public static int tail(String shown) {
        int end = shown.indexOf('.') >= 0 ? shown.indexOf('.') : shown.indexOf('e');
        return end >= 0 && isNumber(shown) ? shown.length() - end : 0;
    }

    /** Returns a probability to four decimals, and more where it would look like 0, 1/2 or 1 when it is not. */
    public static String probability(double p) {
        BigDecimal exact = BigDecimal.valueOf(p);
        if (p > 0 && p < 0.001) {
            return Phrases.time(exact.round(new MathContext(2)).doubleValue());
        }
        BigDecimal plain = exact.setScale(DECIMALS, RoundingMode.HALF_UP);
        double landmark = plain.doubleValue();
        if (landmark == p || Math.abs(p - 0.5) <= ROUNDING || (landmark != 0.5 && landmark != 1)) {
            return plain.toPlainString();
        }
        for (int decimals = DECIMALS + 1; decimals <= MOST_DECIMALS; decimals++) {
            BigDecimal finer = exact.setScale(decimals, RoundingMode.HALF_UP);
            if (finer.doubleValue() != landmark) {
                return finer.toPlainString();
            }
        }
        return landmark == 1 ? ">0.9999999" : p < landmark ? "<0.5000" : ">0.5000";
    }

    private static String pValue(double p) {
        if (p < 1e-4) {
            return "<0.0001";
        }
        return p > 0.9999 && p < 1 ? ">0.9999" : probability(p);
    }

    /** Returns the options in force as they are typed, without flags that are off; empty if there are none. */
    public static String options(Map<String, Object> options) {
        List<String> typed = new ArrayList<>();
        options.forEach((name, value) -> {
            if (value.equals(true)) {
                typed.add("--" + name);
            } else if (!value.equals(false) && !value.equals(List.of())) {
                typed.add("--" + name + " " + option(value));
            }
        });
        return String.join(" ", typed);
    }

    private static String option(Object value) {
        if (value instanceof List<?> list) {
            return String.join(",", list.stream().map(CellFormat::option).toList());
        }
        String text = value instanceof Double number ? Phrases.time(number) : value.toString();
        return text.contains(" ") ? "\"" + text + "\"" : text;
    }
}
