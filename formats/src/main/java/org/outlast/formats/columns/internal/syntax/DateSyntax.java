package org.outlast.formats.columns.internal.syntax;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.outlast.formats.columns.internal.options.ColumnOptions;
import org.outlast.formats.columns.internal.table.CellText;

/** Reads a date, with or without a time of day and an offset from UTC. */
public final class DateSyntax {
    /** A point in time. Without an offset it is on the user's clock, on which every day has 24 hours. */
    public record Moment(long millis, boolean hasOffset) {}

    /** The milliseconds in a day. */
    public static final long DAY = 86_400_000;

    private static final Pattern DATE = Pattern.compile(
            "(?:(\\d{1,4}|[a-z]{3,9})(?:st|nd|rd|th)?[-/. ]{1,2}(\\d{1,2}|[a-z]{3,9})(?:st|nd|rd|th)?[-/., ]{1,2}(\\d{1,4})"
                    + "|((?:19|20)\\d\\d)(\\d\\d)(\\d\\d))"
                    + "(?:(?:t|,? +)(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)? ?(am|pm)?"
                    + " ?(z|utc|gmt|[-+]\\d\\d(?::?\\d\\d)?)?)?");
    private static final List<String> MONTHS =
            List.of("january february march april may june july august september october november december".split(" "));

    private DateSyntax() {}

    /** Says whether the text is a date in any order. */
    public static boolean isDate(String text) {
        if (text.length() < 6
                || text.length() > 60
                || (!Character.isDigit(text.charAt(text.length() - 1)) && text.indexOf(':') < 0)) {
            return false;
        }
        for (ColumnOptions.DateOrder order : ColumnOptions.DateOrder.values()) {
            if (parse(text, order) != null) {
                return true;
            }
        }
        return false;
    }

    /** Says whether the text starts with four digits. */
    public static boolean hasYearFirst(String text) {
        return text.length() > 4 && CellText.consistsOf(text.substring(0, 4), "0123456789");
    }

    /** Returns the moment, or null if there is none. The order counts only where the text leaves it open. */
    public static @Nullable Moment parse(String text, ColumnOptions.DateOrder order) {
        Matcher parts = DATE.matcher(text.toLowerCase(Locale.ROOT).replace('\u202f', ' '));
        if (!parts.matches()) {
            return null;
        }
        try {
            LocalDate date = parts.group(1) == null
                    ? date(parts.group(4), parts.group(5), parts.group(6))
                    : date(parts.group(1), parts.group(2), parts.group(3), order);
            String zone = parts.group(12);
            ZoneOffset offset =
                    zone == null || Character.isLetter(zone.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(zone);
            return new Moment(date.atTime(time(parts)).toInstant(offset).toEpochMilli(), zone != null);
        } catch (DateTimeException | NumberFormatException e) {
            return null;
        }
    }

    private static LocalDate date(String first, String second, String third, ColumnOptions.DateOrder order) {
        if (Character.isLetter(first.charAt(0))) {
            return date(third, first, second);
        }
        if (first.length() == 4 || (order == ColumnOptions.DateOrder.YEAR_FIRST && third.length() != 4)) {
            return date(first, second, third);
        }
        if (Character.isLetter(second.charAt(0)) || order == ColumnOptions.DateOrder.DAY_FIRST) {
            return date(third, second, first);
        }
        if (order == ColumnOptions.DateOrder.YEAR_FIRST) {
            throw new DateTimeException("The year is last");
        }
        return date(third, first, second);
    }

    private static LocalDate date(String year, String month, String day) {
        if (year.length() != 2 && year.length() != 4) {
            throw new DateTimeException("Not a year");
        }
        int number = Integer.parseInt(year);
        int century = year.length() == 4 ? 0 : number < 69 ? 2000 : 1900; // as POSIX has it
        return LocalDate.of(century + number, month(month), Integer.parseInt(day));
    }

    private static int month(String text) {
        return monthNamed(text) > 0 ? monthNamed(text) : Integer.parseInt(text);
    }

    /** Returns the number of the month whose name starts so, or 0. */
    static int monthNamed(String text) {
        for (int i = 0; i < MONTHS.size(); i++) {
            if (MONTHS.get(i).startsWith(text)) {
                return i + 1;
            }
        }
        return 0;
    }

    private static LocalTime time(Matcher parts) {
        if (parts.group(7) == null) {
            return LocalTime.MIDNIGHT;
        }
        int hour = Integer.parseInt(parts.group(7));
        if (parts.group(11) != null) {
            hour = hour % 12 + (parts.group(11).equals("pm") ? 12 : 0);
        }
        int second = parts.group(9) == null ? 0 : Integer.parseInt(parts.group(9));
        int nanos = parts.group(10) == null ? 0 : Integer.parseInt((parts.group(10) + "00000000").substring(0, 9));
        return LocalTime.of(hour, Integer.parseInt(parts.group(8)), second, nanos);
    }
}
