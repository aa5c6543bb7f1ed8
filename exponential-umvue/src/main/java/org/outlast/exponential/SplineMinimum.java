package org.outlast.exponential;

import org.outlast.exponential.FirstFailureLaw.Value;

/**
 * The least of a few uniform values, given their sum. Bartoszewicz's V (section 3.2) is a scaled cardinal B-spline, the
 * density of a sum of uniform values. His alternating sum for it cancels; the Cox-de Boor recursion has only positive
 * terms. With the sum at least 1 from both its ends, the divisor is at least 1 / (count - 1)!, which holds to 170 values.
 */
final class SplineMinimum implements TypeOneLaw.Minimum {
    private final int count;
    private final double totalRoom;
    private final double densityOfSum;

    /** Takes the number of values, two or more, and that number minus their sum. */
    SplineMinimum(int count, double totalRoom) {
        this.count = count;
        this.totalRoom = totalRoom;
        densityOfSum = splines(count - totalRoom).all();
    }

    @Override
    public Value at(double x, double room) {
        // Values that all exceed x are uniform on what is left, and this is their sum in units of it.
        double sum = count - totalRoom / room;
        if (sum <= 0) {
            return Value.AFTER;
        }
        Splines splines = splines(sum);
        double scale = Math.pow(room, count - 2) / densityOfSum;
        return new Value(scale * room * splines.all(), scale * count * splines.allButOne());
    }

    /** The densities at one point of the sum of all the values, and of all but one. */
    private record Splines(double all, double allButOne) {}

    private Splines splines(double sum) {
        int cell = (int) sum;
        double[] shifted = new double[count + 2]; // the spline of the current order at sum - i
        shifted[cell] = 1;
        double previous = 0;
        for (int order = 2; order <= count; order++) {
            previous = shifted[0];
            double inverse = 1.0 / (order - 1);
            for (int i = Math.max(0, cell - order + 1); i <= Math.min(cell, count - order); i++) {
                shifted[i] = ((sum - i) * shifted[i] + (order + i - sum) * shifted[i + 1]) * inverse;
            }
        }
        return new Splines(shifted[0], previous);
    }
}
