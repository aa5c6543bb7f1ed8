package org.outlast.life.plugin;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.outlast.core.data.UnitOfTime;
import org.outlast.core.report.Phrases;
import org.outlast.life.Distribution;
import org.outlast.life.Estimate;

/**
 * Estimates as sentences show them: to the few digits that their limits bear, with the unit of time.
 *
 * @param unit the unit of time
 * @param confidence the confidence of the limits
 */
record EstimateWording(UnitOfTime unit, double confidence) {
    /** Returns the name within a sentence. */
    static String name(Distribution distribution) {
        return distribution == Distribution.WEIBULL ? "Weibull" : key(distribution);
    }

    /** Returns the name that the option takes. */
    static String key(Distribution distribution) {
        return distribution.name().toLowerCase(Locale.ROOT);
    }

    /** Returns a sentence with the name of what it is about before it, unless that is empty. */
    static String named(String name, String sentence) {
        return name.isEmpty() ? sentence : name + ": " + sentence;
    }

    static String capitalised(String words) {
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** Returns a number to three digits, with commas between its thousands. */
    static String rounded(double value) {
        return rounded(value, 3);
    }

    static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return value > 0 ? "more than 1e308" : "less than -1e308";
        }
        double shortened =
                BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
        if (Math.abs(shortened) >= 1000 && Math.abs(shortened) < 1e12) {
            return Phrases.count((long) shortened) + Phrases.time(shortened).replaceFirst("^-?\\d+", "");
        }
        return Phrases.time(Double.isFinite(shortened) ? shortened : value);
    }

    /** Returns a fraction that the user gave, in full: {@code 99.95%}. */
    static String givenPercent(double fraction) {
        return Phrases.time(100 * fraction) + "%";
    }

    String level() {
        return givenPercent(confidence);
    }

    /** Returns {@code 13,600 miles}. */
    String time(double value) {
        return unit.after(rounded(value));
    }

    /** Returns {@code 13,600 miles}, or {@code time 13,600}, to follow "by". */
    String age(double value) {
        return age(rounded(value));
    }

    /** Returns a time from the data or an option, in full, to follow "by". */
    String exactAge(double value) {
        return age(rounded(value, 7));
    }

    private String age(String number) {
        return unit.isKnown() ? unit.after(number) : "time " + number;
    }

    /** Returns {@code 13,600 miles (95%: 9,370 to 17,300)}, to follow "by". */
    String age(Estimate life) {
        int digits = digits(life, 3);
        return age(rounded(life.value(), digits)) + " (" + range(life, digits) + ")";
    }

    /** Returns {@code 2.8% (95%: 0.7% to 8.1%)}. */
    String percent(Estimate fraction) {
        return share(fraction.value()) + " (" + level() + ": " + share(fraction.lower()) + " to "
                + share(fraction.upper()) + ")";
    }

    private static String share(double fraction) {
        return fraction >= 1e-6 && fraction < 0.01 ? rounded(100 * fraction, 2) + "%" : Phrases.percent(fraction);
    }

    /** Returns {@code 3.2; 95%: 1.9 to 4.8}, with the digits that it takes to tell each number from 1. */
    String aboutOne(Estimate ratio) {
        int digits = digitsAboutOne(ratio);
        return rounded(ratio.value(), digits) + "; " + range(ratio, digits);
    }

    /** Returns {@code 1.8 times as long (95%: 1.2 to 2.7)}. */
    String timesAsLong(Estimate ratio) {
        int digits = digitsAboutOne(ratio);
        return rounded(ratio.value(), digits) + " times as long (" + range(ratio, digits) + ")";
    }

    /** Returns {@code -17.9 (95%: -23.6 to -12.2)}. */
    String signed(Estimate slope) {
        boolean bounded = Double.isFinite(slope.lower()) && Double.isFinite(slope.upper());
        int digits = digits(slope, 3);
        return rounded(slope.value(), digits) + " (" + level() + ": "
                + (bounded ? rounded(slope.lower(), digits) + " to " + rounded(slope.upper(), digits) : "unbounded")
                + ")";
    }

    private static int digitsAboutOne(Estimate ratio) {
        int digits = digits(ratio, 2);
        while (digits < 6 && (looksLikeOne(ratio.lower(), digits) || looksLikeOne(ratio.upper(), digits))) {
            digits++;
        }
        return digits;
    }

    private static boolean looksLikeOne(double value, int digits) {
        return value != 1 && rounded(value, digits).equals("1");
    }

    private static int digits(Estimate estimate, int least) {
        double sharpness = Math.abs(estimate.value()) / (estimate.upper() - estimate.lower());
        return sharpness > 1 && sharpness < 1e9 ? Math.max(least, (int) Math.log10(sharpness * 3) + 2) : least;
    }

    private String range(Estimate estimate, int digits) {
        String lower = rounded(estimate.lower(), digits);
        if (Double.isFinite(estimate.upper())) {
            return level() + ": " + lower + " to " + rounded(estimate.upper(), digits);
        }
        return level() + ": " + (estimate.lower() > 0 ? "at least " + lower + ", with no upper limit" : "no limits");
    }
}
