package org.outlast.npi.competingrisks;

/**
 * Sums of powers of m/(m+1) over a run of whole numbers m, at a cost that does not grow with the run's length. Tied
 * failures bring such runs, of up to a billion terms. The relative error is under 1e-12.
 */
final class RatioSums {
    /** A run up to this long is cheaper to add term by term. */
    private static final int SHORT_RUN = 12;

    /** Below this m the terms bend too sharply for the Euler-Maclaurin formula, whatever the power. */
    private static final long SMOOTH_FROM = 128;

    /** The positive nodes and their weights in the eight-point Gauss-Legendre rule. */
    private static final double[] NODES = {0.1834346424956498, 0.525532409916329, 0.7966664774136267, 0.9602898564975363
    };

    private static final double[] WEIGHTS = {
        0.362683783378362, 0.31370664587788727, 0.22238103445337448, 0.10122853629037626
    };

    private RatioSums() {}

    /** Returns (m/(m+1)) to a power of zero or more. */
    static double power(double m, int power) {
        if (power > 16) {
            return Math.exp(-power * Math.log1p(1 / m));
        }
        double ratio = m / (m + 1);
        double product = 1;
        for (int i = 0; i < power; i++) {
            product *= ratio;
        }
        return product;
    }

    /** Returns the sum of m/(m+1) for m from {@code base + 1} to {@code base + count}. */
    static double ratios(long base, long count) {
        return count - reciprocals(base, count);
    }

    /** Returns the sum of 1/(m+1) for m from {@code base + 1} to {@code base + count}: a difference of digammas. */
    static double reciprocals(long base, long count) {
        long last = base + count;
        long lastDirect = count <= SHORT_RUN ? last : Math.min(last, Math.max(base, SMOOTH_FROM));
        double sum = 0;
        for (long m = lastDirect; m > base; m--) {
            sum += 1.0 / (m + 1);
        }
        if (lastDirect < last) {
            double from = lastDirect + 1.5;
            double to = last + 1.5;
            sum += Math.log1p((to - from) / from) + (digammaCorrection(to) - digammaCorrection(from));
        }
        return sum;
    }

    /** Returns digamma(x + 1/2) - log(x), from its asymptotic series. */
    private static double digammaCorrection(double x) {
        double r = 1 / (x * x);
        return r * (1.0 / 24 - r * (7.0 / 960 - r * (31.0 / 8064)));
    }

    /** Returns the sum of (m/(m+1)) to a power, for m from {@code base + 1} to {@code base + count}. */
    static double powers(long base, long count, int power) {
        if (power == 1) {
            return ratios(base, count);
        }
        long last = base + count;
        // From 10 sqrt(power) on, a term is within 1% of its neighbour.
        long lastDirect = count <= SHORT_RUN
                ? last
                : Math.min(last, Math.max(base, Math.max(SMOOTH_FROM, (long) (10 * Math.sqrt(power)))));
        double sum = 0;
        for (long m = base + 1; m <= lastDirect; m++) {
            sum += power((double) m, power);
        }
        if (lastDirect < last) {
            double from = lastDirect + 0.5;
            double to = last + 0.5;
            sum += integral(from, to, power) + (midpointCorrection(to, power) - midpointCorrection(from, power));
        }
        return sum;
    }

    /** Returns -f'/24 + 7f'''/5760, the end terms of the midpoint Euler-Maclaurin formula, from those of log f. */
    private static double midpointCorrection(double x, int power) {
        double r = 1 / (x * (x + 1));
        double first = power * r;
        double second = -first * r * (2 * x + 1);
        double third = first * r * (6 + 2 * r);
        return power(x, power) * (7.0 / 5760 * (third + first * (3 * second + first * first)) - first / 24);
    }

    /**
     * Integrates from the top down, in panels over which x falls by at most a third and the integrand by a factor of
     * about e at most. It stops when all that is left could not change the sum.
     */
    private static double integral(double from, double to, int power) {
        double sum = 0;
        double top = to;
        while (true) {
            double bottom = Math.max(from, top - Math.min(top / 3, top * top / (power + top)));
            double middle = (top + bottom) / 2;
            double half = (top - bottom) / 2;
            for (int i = 0; i < NODES.length; i++) {
                double offset = half * NODES[i];
                sum += half * WEIGHTS[i] * (power(middle - offset, power) + power(middle + offset, power));
            }
            if (bottom == from || power(bottom, power) * (bottom - from) <= 1e-17 * sum) {
                return sum;
            }
            top = bottom;
        }
    }
}
