package org.outlast.formats.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.apache.poi.ss.usermodel.DateUtil;
import org.outlast.formats.workbook.NumberDisplay.Meaning;

/** Writes a number of days, as spreadsheets store dates and durations, in a form that needs no locale. */
final class SerialDates {
    /** A larger number in a clock's format is a date that is shown by its time of day. */
    private static final int LONGEST_CLOCK = 10_000;

    /** Spreadsheets save 15 digits of the days, of which the last are not exact in seconds. */
    private static final MathContext STORED_DIGITS = new MathContext(13);

    private static final DateTimeFormatter TIME_OF_DAY = DateTimeFormatter.ofPattern("h:mm:ss a", Locale.US);

    private SerialDates() {}

    static String text(double days, Meaning meaning, boolean from1904) {
        if (!(days >= 0 && days < DateUtil.MAX_EXCEL_DATE_SERIAL + 1)) {
            return "#####"; // as Excel shows it
        }
        if (meaning == Meaning.ELAPSED || (meaning == Meaning.CLOCK && days < LONGEST_CLOCK)) {
            return duration(days);
        }
        LocalDateTime moment = DateUtil.getLocalDateTime(days, from1904);
        if (moment == null) {
            return "#####";
        }
        if (meaning == Meaning.TIME_OF_DAY && days < LONGEST_CLOCK) {
            return TIME_OF_DAY.format(moment);
        }
        return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? moment.toLocalDate().toString()
                : moment.toString();
    }

    private static String duration(double days) {
        BigDecimal seconds = new BigDecimal(days * DateUtil.SECONDS_PER_DAY, STORED_DIGITS);
        long whole = seconds.longValue();
        String fraction = seconds.subtract(BigDecimal.valueOf(whole))
                .stripTrailingZeros()
                .toPlainString()
                .substring(1);
        return String.format(Locale.ROOT, "%d:%02d:%02d%s", whole / 3600, whole / 60 % 60, whole % 60, fraction);
    }
}
