package org.outlast.exponential;

import java.math.BigDecimal;

/**
 * The first failure of a type I test without replacement. Given their number and sum, the failure times are uniform
 * between 0 and the stop time, whatever the rate.
 *
 * <p>The B-spline behind this underflows when the sum is within one stop time of its least or greatest value, so those
 * cases never reach it. In the first no failure can come near the stop time, and the law is a power law. In the second
 * none can come before the stop time minus the shortfall, and that narrower window serves as the unit interval.
 */
final class TypeOneLaw implements FirstFailureLaw {
    /** The recursion costs the square of this. Above it the Fourier series is short and as accurate. */
    private static final int MOST_FOR_SPLINE = 64;

    /** The least of several uniform values on the unit interval, given their sum. */
    interface Minimum {
        /** Evaluates its distribution at x. The room is 1 - x. */
        Value at(double x, double room);
    }

    private final BigDecimal end;
    private final Minimum minimum;
    private final boolean narrowed;

    /** The mean failure time, in widths of the window. */
    private final double mean;

    /** How far the mean lies before the stop time, in widths of the window. */
    private final double meanRoom;

    private TypeOneLaw(BigDecimal end, long failures, BigDecimal sum, BigDecimal shortfall, BigDecimal stop) {
        this.end = end;
        narrowed = shortfall.compareTo(stop) < 0;
        BigDecimal width = shortfall.min(stop);
        mean = DecimalTotals.ratio(sum, width) / failures;
        double totalRoom = DecimalTotals.ratio(shortfall, width);
        meanRoom = totalRoom / failures;
        minimum = failures <= MOST_FOR_SPLINE
                ? new SplineMinimum((int) failures, totalRoom)
                : new FourierMinimum(failures, narrowed ? 1 - meanRoom : mean, meanRoom);
    }

    static FirstFailureLaw of(LifeTest test) {
        long failures = test.failures();
        double stopTime = test.stopTime().orElseThrow();
        if (failures == 0) {
            return new PowerLaw(test.totalTime(), 0);
        }
        BigDecimal stop = new BigDecimal(stopTime);
        BigDecimal sum = test.totalTime().subtract(DecimalTotals.times(test.units() - failures, stopTime));
        BigDecimal shortfall = DecimalTotals.times(failures, stopTime).subtract(sum);
        BigDecimal end = DecimalTotals.over(sum.multiply(BigDecimal.valueOf(test.units())), failures);
        if (sum.signum() == 0 || shortfall.signum() == 0) {
            return new PowerLaw(end, 0);
        }
        return sum.compareTo(stop) <= 0
                ? new PowerLaw(end, failures - 1)
                : new TypeOneLaw(end, failures, sum, shortfall, stop);
    }

    @Override
    public BigDecimal end() {
        return end;
    }

    @Override
    public Value at(double fraction, double rest) {
        if (rest <= 0) {
            return Value.AFTER;
        }
        double room = meanRoom + rest * mean;
        double x = narrowed ? 1 - room : fraction * mean;
        if (x <= 0) {
            return Value.BEFORE;
        }
        Value value = minimum.at(x, room);
        return new Value(value.survival(), value.density() * mean);
    }

    @Override
    public boolean isPoint() {
        return false;
    }
}
