package org.outlast.formats.columns.internal.checks;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The statistics of one column of times so far, which a row of totals or averages under it would hold. */
final class ColumnStatistics {
    /** How many times are kept for their median. Rows of a longer table are only looked at if they may be a statistic. */
    private static final int KEPT = 2000;

    private double[] first = new double[4];
    private long rows;
    private long units;
    private long failures;
    private double sum;
    private double sumOfSquares;
    private double timeOnTest;
    private double least = Double.POSITIVE_INFINITY;
    private double most;

    void add(double time, long count, boolean failed) {
        if (rows < KEPT) {
            first = rows < first.length ? first : Arrays.copyOf(first, 2 * first.length);
            first[(int) rows] = time;
        }
        rows++;
        units += count;
        failures += failed ? count : 0;
        sum += time;
        sumOfSquares += time * time;
        timeOnTest += time * (double) count;
        least = time < least ? time : least;
        most = time > most ? time : most;
    }

    /** Returns these statistics as they are now. */
    ColumnStatistics snapshot() {
        ColumnStatistics copy = new ColumnStatistics();
        copy.first = first; // only ever added to
        copy.rows = rows;
        copy.units = units;
        copy.failures = failures;
        copy.sum = sum;
        copy.sumOfSquares = sumOfSquares;
        copy.timeOnTest = timeOnTest;
        copy.least = least;
        copy.most = most;
        return copy;
    }

    long rows() {
        return rows;
    }

    boolean isLong() {
        return rows > KEPT;
    }

    /** Counts a row, after which the statistics are no longer asked for. */
    void skip() {
        rows++;
    }

    /** A quick test that is true of any time that is one of the statistics: in a long column, to three digits. */
    boolean mayInclude(double time) {
        if (!isLong()) {
            return rows >= 2;
        }
        double mean = sum / (double) rows;
        double variance = sumOfSquares / (double) rows - mean * mean;
        double tolerance = Math.min(0.5, 0.005 * time);
        return time >= sum - 0.5
                || time == most
                || time == least
                || Math.abs(time - mean) <= tolerance
                || Math.abs(time * (double) failures - timeOnTest) <= tolerance * (double) failures
                || Math.abs(time * time - variance) <= 2 * time * tolerance + variance / KEPT
                || time == (double) rows;
    }

    /** Returns the name of the statistic that a time is, among those that no time is apt to equal by chance; or null. */
    @Nullable
    String computed(double time, double tolerance) {
        double mean = sum / (double) rows;
        double squares = Math.max(0, sumOfSquares - sum * mean);
        double deviation = Math.sqrt(squares / (double) (rows - 1));
        if (least == most && time == most) {
            return null;
        }
        if (isAny(time, tolerance, sum, timeOnTest)) {
            return "sum";
        }
        if (isAny(time, tolerance, mean, timeOnTest / (double) units, timeOnTest / (double) failures)) {
            return "mean";
        }
        return isAny(
                        time,
                        tolerance,
                        deviation,
                        Math.sqrt(squares / (double) rows),
                        deviation / Math.sqrt((double) rows))
                ? "deviation"
                : isAny(time, tolerance, deviation * deviation) ? "variance" : null;
    }

    /** Returns the name of the statistic that a time is, among those that a tie or a small number may equal; or null. */
    @Nullable
    String picked(double time, double tolerance) {
        if (time == most || time == least) {
            return time == most ? "greatest" : "least";
        }
        if (time == (double) rows || time == (double) units) {
            return "count";
        }
        double[] sorted = sorted();
        return rows <= KEPT && isAny(time, tolerance, (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2)
                ? "median"
                : null;
    }

    private double[] sorted() {
        return Arrays.stream(first, 0, (int) Math.min(rows, KEPT)).sorted().toArray();
    }

    /** Returns the most decimals that any of the first times has. */
    int decimals() {
        return Arrays.stream(sorted())
                .mapToInt(ColumnStatistics::decimals)
                .max()
                .orElse(0);
    }

    static int decimals(double time) {
        return Math.max(0, BigDecimal.valueOf(time).stripTrailingZeros().scale());
    }

    private static boolean isAny(double time, double tolerance, double... statistics) {
        return Arrays.stream(statistics).anyMatch(statistic -> Math.abs(time - statistic) <= tolerance);
    }

    /** Returns the greatest time if it is the sum of four or more others, wherever it stands; otherwise NaN. */
    double total() {
        return units >= 5 && most > 0 && Math.abs(timeOnTest / most - 2) < 1e-9 ? most : Double.NaN;
    }
}
