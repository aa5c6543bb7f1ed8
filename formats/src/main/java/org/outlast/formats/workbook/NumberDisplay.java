package org.outlast.formats.workbook;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;

/** What one number format makes of a number: a date, a duration, or the number with some text around it. */
final class NumberDisplay {
    /** What the number stands for. */
    enum Meaning {
        NUMBER,
        DATE,
        /** Hours, minutes or seconds that run on past a day, as in {@code [h]:mm}. */
        ELAPSED,
        /** Hours and minutes, which may be a duration or the time of day. */
        CLOCK,
        /** The time of day, with AM or PM. */
        TIME_OF_DAY
    }

    /**
     * What a cell shows before and after its digits, without signs, currencies and padding.
     *
     * @param hidesNumber whether words are shown and no digits, as by {@code "failed";;"running"}; they are in {@code before}
     */
    record Surround(String before, String after, boolean hidesNumber) {
        static final Surround NONE = new Surround("", "", false);

        /** Returns what is shown besides the marks of censoring. */
        String words() {
            return before.isEmpty() && after.isEmpty()
                    ? ""
                    : MARKS.matcher(before + after).replaceAll("").strip();
        }

        /** Returns the marks of censoring alone. */
        Surround marks() {
            return new Surround(marksIn(before), marksIn(after), false);
        }

        private static String marksIn(String text) {
            return MARKS.matcher(text).results().map(MatchResult::group).collect(Collectors.joining());
        }
    }

    private static final Pattern MARKS = Pattern.compile("[<>]=?|[+\u2264\u2265]");

    /** The parts of a format that are no codes: text, padding, colours, conditions and locales. */
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");

    /** A comma after the digits divides by 1000 and a percent sign multiplies by 100. */
    private static final Pattern SCALED = Pattern.compile("[0#?.],++(?![0#?])|%");

    private static final Pattern AROUND_DIGITS = Pattern.compile("(\\D*?)[-+]?[.,]?\\d(?:.*\\d)?[.,]?(\\D*)");
    private static final Pattern ORNAMENT = Pattern.compile("[\\p{Sc}%()\\-]");

    /** Shows digits under any scaling. */
    private static final double SAMPLE = 1_234_567;

    private final String code;
    private final Meaning meaning;
    private final boolean scaled;
    private final boolean conditional;
    private final DataFormatter formatter;
    private final Map<Double, Surround> bySign = new HashMap<>();

    NumberDisplay(String format, DataFormatter formatter) {
        this.formatter = formatter;
        // POI drops the text around General, and does not count an empty section.
        code = format.replaceAll("(?i)general", "0").replaceAll("(?<=^|;)(?=;)", "0");
        String codes = LITERAL.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        meaning = meaning(format, codes);
        scaled = SCALED.matcher(codes).find();
        conditional = format.contains("[<") || format.contains("[>") || format.contains("[=");
    }

    private static Meaning meaning(String format, String codes) {
        // POI does not know the years of Japanese eras, nor marks around a duration.
        boolean noDigits = codes.chars().noneMatch(c -> c == '0' || c == '#' || c == '?');
        if (!hasAny(codes, "ymdhs") || !(noDigits || DateUtil.isADateFormat(-1, format))) {
            return Meaning.NUMBER;
        }
        if (codes.contains("[")) {
            return Meaning.ELAPSED;
        }
        if (hasAny(codes, "yd") || !hasAny(codes, "hs")) {
            return Meaning.DATE;
        }
        return codes.contains("am/pm") || codes.contains("a/p") ? Meaning.TIME_OF_DAY : Meaning.CLOCK;
    }

    private static boolean hasAny(String codes, String letters) {
        return codes.chars().anyMatch(c -> letters.indexOf(c) >= 0);
    }

    Meaning meaning() {
        return meaning;
    }

    /** Says whether some number would be shown with a mark of censoring. */
    boolean showsMarks() {
        return !around(1).marks().equals(Surround.NONE)
                || !around(Float.MAX_VALUE).marks().equals(Surround.NONE);
    }

    /** Returns what is shown around this number. */
    Surround around(double number) {
        return conditional ? show(number) : bySign.computeIfAbsent(Math.signum(number), sign -> show(sign * SAMPLE));
    }

    private Surround show(double number) {
        String shown = formatter.formatRawCellContents(number, -1, code);
        Matcher parts = AROUND_DIGITS.matcher(shown);
        if (!parts.matches()) {
            boolean words = meaning == Meaning.NUMBER && shown.chars().anyMatch(Character::isLetter);
            return words ? new Surround(shown, "", true) : Surround.NONE;
        }
        Surround all = new Surround(
                ORNAMENT.matcher(parts.group(1)).replaceAll("").stripLeading(),
                ORNAMENT.matcher(parts.group(2)).replaceAll("").stripTrailing(),
                false);
        // The unit of a scaled number is not that of the stored one, and a duration has its own.
        return scaled || meaning != Meaning.NUMBER ? all.marks() : all;
    }
}
