package org.outlast.formats.xlsx;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;

/** Tells from a cell's number format that its number is a date or a clock time, and writes it as one. */
final class CellDates {
    private enum Shape {
        NUMBER,
        DATE,
        CLOCK
    }

    private static final double SECONDS_A_DAY = 86_400;

    /** The day number of 31 December 9999, the last that Excel shows. */
    private static final int LAST_DAY = 2_958_465;

    private final boolean from1904;
    private final Map<String, Shape> shapes = new HashMap<>();

    CellDates(boolean from1904) {
        this.from1904 = from1904;
    }

    /** Returns the date or clock time that the cell shows, or null if it shows a number. */
    @Nullable
    String text(double number, Cell cell) {
        Shape shape = shape(cell);
        if (shape == Shape.NUMBER) {
            return null;
        }
        if (!(number >= 0 && number <= LAST_DAY)) {
            return "#####"; // as Excel shows it
        }
        long millis = Math.round(number * SECONDS_A_DAY * 1000);
        if (shape == Shape.CLOCK && number < 10_000) { // a larger number is a date shown by its time of day
            long seconds = millis / 1000;
            return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
        }
        // Excel counts a 29 February 1900, so its days before that start one later.
        LocalDate dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, number < 61 ? 31 : 30);
        LocalDateTime moment = dayZero.atStartOfDay().plusSeconds(millis / 1000).plusNanos(millis % 1000 * 1_000_000);
        return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? moment.toLocalDate().toString()
                : moment.toString();
    }

    private Shape shape(Cell cell) {
        String format = cell.getDataFormatString();
        if (format != null) {
            return shapes.computeIfAbsent(format, CellDates::shape);
        }
        try {
            Integer id = cell.getDataFormatId();
            // ECMA-376 keeps these numbers for the dates of East Asian locales, and stores no format for them.
            return id != null && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58)) ? Shape.DATE : Shape.NUMBER;
        } catch (NumberFormatException e) {
            throw Archive.damaged(e);
        }
    }

    private static Shape shape(String format) {
        String codes =
                format.toLowerCase(Locale.ROOT).replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general", "");
        if (codes.matches(".*[#?].*|[^hms]*0.*")) { // digits, as in 0.0 h, unless they are the fraction of a second
            return Shape.NUMBER;
        }
        if (codes.matches(".*[yd].*")) {
            return Shape.DATE;
        }
        return codes.matches(".*[hs].*|.*\\[m.*") ? Shape.CLOCK : codes.contains("m") ? Shape.DATE : Shape.NUMBER;
    }
}
