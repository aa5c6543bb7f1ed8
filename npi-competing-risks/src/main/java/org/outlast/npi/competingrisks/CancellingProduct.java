package org.outlast.npi.competingrisks;

/**
 * A product of fractions that cancels a denominator against the numerator before it. So 35/36 times 34/35 and on down to
 * 18/19 is exactly 1/2, and rounding grows with the breaks in the chain alone.
 */
final class CancellingProduct {
    private double closed = 1;
    private long numerator = 1;
    private long denominator = 1;

    void times(long above, long below) {
        if (below != numerator) {
            closed = value();
            denominator = below;
        }
        numerator = above;
    }

    double value() {
        return closed * ((double) numerator / denominator);
    }
}
