package org.outlast.exponential;

import java.math.BigDecimal;
import java.math.MathContext;
import org.apache.commons.numbers.core.Sum;
import org.outlast.core.data.Sample;

/**
 * Totals of time as decimals. A billion units at 1e300 overflow a double, yet all that the results need are ratios of
 * such totals, and their differences where they nearly cancel.
 */
final class DecimalTotals {
    /** Times closer than this, relative to the larger, differ by rounding alone. A dataset has the same rule. */
    private static final double SAME_TIME = 1e-12;

    private DecimalTotals() {}

    static BigDecimal times(long count, double time) {
        return new BigDecimal(time).multiply(BigDecimal.valueOf(count));
    }

    /** Keeps 50 digits: the difference of two quotients of doubles is still good to a double's 16. */
    static BigDecimal over(BigDecimal total, long count) {
        return total.divide(BigDecimal.valueOf(count), new MathContext(50));
    }

    static double ratio(BigDecimal numerator, BigDecimal denominator) {
        return numerator.divide(denominator, new MathContext(20)).doubleValue();
    }

    /** Compares two totals, and takes those such as 3 × 0.1 and 0.3 for equal. */
    static int compare(BigDecimal a, BigDecimal b) {
        int order = a.compareTo(b);
        return order != 0 && ratio(a.subtract(b).abs(), a.max(b)) < SAME_TIME ? 0 : order;
    }

    static int compare(double a, double b) {
        return compare(new BigDecimal(a), new BigDecimal(b));
    }

    /** Returns the sum of the times of all units. */
    static BigDecimal totalTime(Sample sample) {
        double scale = scaleFor(sample.time(sample.steps() - 1));
        Sum sum = Sum.create();
        for (int step = 0; step < sample.steps(); step++) {
            sum.addProduct((double) (sample.failures(step) + sample.censored(step)), sample.time(step) / scale);
        }
        return unscaled(sum, scale);
    }

    /** Returns the sum of the failure times, measured from 0 or back from the stop time, whichever keeps more digits. */
    static BigDecimal failureTimeSum(Sample sample, double stopTime) {
        if (sample.failures() == 0) {
            return BigDecimal.ZERO;
        }
        double scale = scaleFor(sample.timeOfFailure(sample.failures()));
        double stopScale = scaleFor(stopTime);
        Sum fromZero = Sum.create();
        Sum fromStop = Sum.create();
        for (int step = 0; step < sample.steps(); step++) {
            if (sample.failures(step) > 0) {
                fromZero.addProduct((double) sample.failures(step), sample.time(step) / scale);
                fromStop.addProduct((double) sample.failures(step), (stopTime - sample.time(step)) / stopScale);
            }
        }
        BigDecimal sum = unscaled(fromZero, scale);
        BigDecimal shortfall = unscaled(fromStop, stopScale);
        return sum.compareTo(shortfall) <= 0
                ? sum
                : times(sample.failures(), stopTime).subtract(shortfall);
    }

    /** A power of two, so that dividing by it is exact. */
    private static double scaleFor(double largest) {
        return Math.scalb(1.0, Math.getExponent(largest));
    }

    private static BigDecimal unscaled(Sum sum, double scale) {
        return new BigDecimal(sum.getAsDouble()).multiply(new BigDecimal(scale));
    }
}
