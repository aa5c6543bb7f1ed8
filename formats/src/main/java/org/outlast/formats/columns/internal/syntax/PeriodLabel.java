package org.outlast.formats.columns.internal.syntax;

import java.time.LocalDate;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.outlast.formats.columns.internal.options.ColumnOptions;
import org.outlast.formats.columns.internal.table.CellText;

/**
 * The period that the label of a shipment or of a column of returns names.
 *
 * @param scale what the periods are
 * @param index its number on that scale, so that neighbours differ by one
 */
public record PeriodLabel(Scale scale, long index) {
    /** The ways to name periods. */
    public enum Scale {
        /** {@code 3}, {@code Month 3}. */
        NUMBER,
        /** {@code 2021}, {@code Returned 2021}. */
        YEAR,
        /** {@code 2021-Q3}. */
        QUARTER,
        /** {@code Q3}. */
        QUARTER_OF_ANY_YEAR,
        /** {@code 2021-03}, {@code Mar-21}. */
        MONTH,
        /** {@code March}. */
        MONTH_OF_ANY_YEAR,
        /** {@code 2021-W09}, by the day on which it starts. */
        WEEK,
        /** A whole date. */
        DAY
    }

    private static final String YEAR = "(?<year>(?:19|20)\\d\\d)";

    /** Returns the period that a label names, or null. A whole date is read in this order, if it leaves that open. */
    public static @Nullable PeriodLabel parse(String label, ColumnOptions.DateOrder order) {
        DateSyntax.Moment date = DateSyntax.parse(label, order);
        if (date != null) {
            return new PeriodLabel(Scale.DAY, Math.floorDiv(date.millis(), DateSyntax.DAY));
        }
        String text = CellText.key(label)
                .replaceAll("[^\\p{L}\\d]+|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})", " ")
                .strip();
        Matcher part = first(text, YEAR + " q (?<n>[1-4])", "q (?<n>[1-4]) (?<year>\\d\\d|\\d{4})");
        if (part != null) {
            return new PeriodLabel(Scale.QUARTER, 4 * year(part.group("year")) + Long.parseLong(part.group("n")) - 1);
        }
        part = first(text, YEAR + " (?:w|kw|cw|week) (?<n>\\d\\d?)", "(?:w|kw|cw|week) (?<n>\\d\\d?) " + YEAR);
        if (part != null) { // 4 January is always in the first week
            long fourth = LocalDate.of((int) year(part.group("year")), 1, 4).toEpochDay();
            return new PeriodLabel(Scale.WEEK, Math.floorDiv(fourth + 3, 7) + Long.parseLong(part.group("n")));
        }
        part = first(
                text,
                YEAR + " ?(?:m )?(?<n>0[1-9]|1[0-2])",
                YEAR + " (?:m )?(?<n>[1-9])",
                "(?<n>0?[1-9]|1[0-2]) " + YEAR);
        if (part != null) {
            return new PeriodLabel(Scale.MONTH, 12 * year(part.group("year")) + Long.parseLong(part.group("n")) - 1);
        }
        return byWords(List.of(text.split(" ")));
    }

    private static @Nullable PeriodLabel byWords(List<String> words) {
        List<String> numbers =
                words.stream().filter(word -> word.matches("\\d{1,4}")).toList();
        for (String word : words) {
            int month = word.length() < 3 ? 0 : DateSyntax.monthNamed(word);
            if (month > 0) {
                return numbers.isEmpty()
                        ? new PeriodLabel(Scale.MONTH_OF_ANY_YEAR, month - 1L)
                        : new PeriodLabel(Scale.MONTH, 12 * year(numbers.get(numbers.size() - 1)) + month - 1);
            }
        }
        if (numbers.size() != 1) {
            return null;
        }
        long number = Long.parseLong(numbers.get(0));
        if (words.contains("q") && number <= 4) {
            return new PeriodLabel(Scale.QUARTER_OF_ANY_YEAR, number - 1);
        }
        return new PeriodLabel(number >= 1900 && number < 2100 ? Scale.YEAR : Scale.NUMBER, number);
    }

    /** Returns the match of the first pattern that ends the text, after any words such as "Returned". */
    private static @Nullable Matcher first(String text, String... patterns) {
        for (String pattern : patterns) {
            Matcher matcher = Pattern.compile("(?:\\p{L}+ )*?" + pattern + "(?: \\p{L}+)*")
                    .matcher(text);
            if (matcher.matches()) {
                return matcher;
            }
        }
        return null;
    }

    private static long year(String digits) {
        return Long.parseLong(digits) + (digits.length() <= 2 ? 2000 : 0);
    }

    /** Returns the month of a whole date; any other period as it is. */
    public PeriodLabel inMonths() {
        if (scale != Scale.DAY) {
            return this;
        }
        LocalDate date = LocalDate.ofEpochDay(index);
        return new PeriodLabel(Scale.MONTH, 12L * date.getYear() + date.getMonthValue() - 1);
    }

    /** Returns how many periods a later label is after this one. Where the year is not named, it is the least that fits. */
    public long until(PeriodLabel later) {
        long gap = later.index - index;
        return switch (scale) {
            case MONTH_OF_ANY_YEAR -> Math.floorMod(gap, 12);
            case QUARTER_OF_ANY_YEAR -> Math.floorMod(gap, 4);
            default -> gap;
        };
    }
}
