package org.outlast.core.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Numbers and lists as sentences show them, the same in every locale. */
public final class Phrases {
    private static final int MOST_LISTED = 12;

    private Phrases() {}

    /** Returns a number in full, to 12 digits and without trailing zeros: for times, and for what a user typed. */
    public static String time(double value) {
        return significant(value, 12);
    }

    /** Returns an estimate to four significant digits, or to the unit if it has more whole digits. */
    public static String number(double value) {
        double size = Math.abs(value);
        return size >= 1e4 && size < 1e12 ? Long.toString(Math.round(value)) : significant(value, 4);
    }

    /**
     * Returns a probability as a percentage with one decimal, and more where rounding would make it look like 0%, 50% or
     * 100% when it is not.
     */
    public static String percent(double probability) {
        return percent(probability, 1);
    }

    /** Returns {@code between 63.6% and 81%}, with the decimals that it takes to tell the two ends apart; or one percentage if three do not. */
    public static String between(double lower, double upper) {
        for (int decimals = 1; decimals <= 3; decimals++) {
            if (!percent(lower, decimals).equals(percent(upper, decimals))) {
                return "between " + percent(lower, decimals) + " and " + percent(upper, decimals);
            }
        }
        return percent(lower, 3);
    }

    private static String percent(double probability, int decimals) {
        if (probability > 0 && probability < 1e-6) {
            return "under 0.0001%";
        }
        if (probability < 1 && probability > 1 - 1e-6) {
            return "over 99.9999%";
        }
        BigDecimal exact = BigDecimal.valueOf(probability).movePointRight(2);
        BigDecimal rounded = exact.setScale(decimals, RoundingMode.HALF_UP);
        for (int scale = decimals + 1; scale <= 8 && rounded.doubleValue() % 50 == 0; scale++) {
            rounded = exact.setScale(scale, RoundingMode.HALF_UP);
        }
        return rounded.stripTrailingZeros().toPlainString() + "%";
    }

    /** Returns a p-value for a sentence: {@code p = 0.0163}, or a bound such as {@code p < 0.0001}. */
    public static String pValue(double p) {
        if (p < 1e-4) {
            return "p < 0.0001";
        }
        return p >= 0.9995 && p < 1 ? "p > 0.999" : "p = " + significant(p, 3);
    }

    /** Returns a whole number with commas between its thousands. */
    public static String count(long count) {
        StringBuilder digits = new StringBuilder(Long.toString(count));
        for (int i = digits.length() - 3; i > (count < 0 ? 1 : 0); i -= 3) {
            digits.insert(i, ',');
        }
        return digits.toString();
    }

    /** Returns a count with its noun, which takes an s unless the count is 1: {@code 1,200 units}. */
    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Returns a rank: {@code 1st}, {@code 12th}, {@code 23rd}. */
    public static String ordinal(long rank) {
        long last = rank % 100 / 10 == 1 ? 0 : rank % 10;
        return count(rank) + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
    }

    /** Returns {@code A, B and C}. Beyond twelve names it counts the rest. */
    public static String list(Collection<String> names) {
        List<String> shown = new ArrayList<>(names);
        if (shown.size() > MOST_LISTED) {
            shown.subList(MOST_LISTED - 1, shown.size()).clear();
            shown.add(count(names.size() - shown.size()) + " more");
        }
        int last = shown.size() - 1;
        return last < 1
                ? String.join("", shown)
                : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
    }

    /** Returns a name that can stand alone in a chart: {@code Mode 9} for one without letters, but {@code seal} as it is. */
    public static String label(String noun, String name) {
        return name.codePoints().anyMatch(Character::isLetter) ? name : noun + " " + name;
    }

    private static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= -5 && exponent < 12) {
            return rounded.toPlainString();
        }
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
