package org.outlast.classical;

import org.apache.commons.numbers.gamma.Erfc;

/**
 * The Mann-Whitney distribution at any size, as a sum of uniform variables with the same mean, variance and kurtosis.
 *
 * <p>That is its limit when one group is small and the other huge, where a normal curve is poor, and it tends to the
 * normal as both grow.
 */
final class InversionApproximation {
    /** From this many terms on the saddlepoint formula is within 1e-4 of a sum's tail, relatively. */
    private static final double MANY_TERMS = 32;

    /** Below this the closed forms in the saddlepoint formula cancel, and their series are good to 1e-14. */
    private static final double SMALL_TILT = 0.1;

    private InversionApproximation() {}

    /** Returns the chance that a random order of two groups has at most this many inversions. */
    static double atMost(long first, long second, long inversions) {
        long degree = first * second;
        if (inversions < 0 || inversions >= degree) {
            return inversions < 0 ? 0 : 1;
        }
        if (first == 1 || second == 1) {
            return (double) (inversions + 1) / (double) (degree + 1);
        }
        double a = (double) first;
        double b = (double) second;
        double twelveVariances = a * b * (a + b + 1);
        // The excess kurtosis is -1.2 over this, as for that many uniform terms.
        double terms = twelveVariances / (a * a + b * b + a * b + a + b);
        terms = terms < MANY_TERMS ? Math.rint(terms) : terms;
        // Corrected for continuity, with Sheppard's 1/12 off the variance.
        long twiceDeviation = 2 * inversions + 1 - degree;
        double reach = Math.abs((double) twiceDeviation) / Math.sqrt((twelveVariances - 1) * terms);
        double tail = reach >= 1 ? 0 : terms < MANY_TERMS ? irwinHall((int) terms, reach) : saddlepoint(terms, reach);
        return twiceDeviation < 0 ? tail : 1 - tail;
    }

    /** Returns the chance that the mean of uniforms on (-1, 1) exceeds {@code reach}, by a recurrence that only adds. */
    private static double irwinHall(int terms, double reach) {
        double x = terms * (1 - reach) / 2;
        double[] below = new double[(int) x + 2];
        for (int j = 0; j <= x; j++) {
            below[j] = 1;
        }
        for (int n = 1; n <= terms; n++) {
            for (int j = 0; j <= x; j++) {
                below[j] = x - j >= n ? 1 : ((x - j) * below[j] + (n - x + j) * below[j + 1]) / n;
            }
        }
        return below[0];
    }

    /** Returns the same chance by Barndorff-Nielsen's formula. A term's cumulant function is log(sinh(t) / t). */
    private static double saddlepoint(double terms, double reach) {
        double tilt = reach * (3 - reach * reach) / (1 - reach * reach);
        for (int i = 0; i < 3; i++) {
            tilt -= (tiltedMean(tilt) - reach) / tiltedVariance(tilt);
        }
        double root = Math.sqrt(2 * terms * (tilt * reach - cumulant(tilt)));
        double correction = root < 1e-4 ? 0 : Math.log(tilt * Math.sqrt(terms * tiltedVariance(tilt)) / root) / root;
        return Erfc.value((root + correction) / Math.sqrt(2)) / 2;
    }

    private static double cumulant(double t) {
        double s = t * t;
        return t < SMALL_TILT
                ? s * (1.0 / 6 - s * (1.0 / 180 - s * (1.0 / 2835 - s * (1.0 / 37800 - s / 467775))))
                : t + Math.log(-Math.expm1(-2 * t) / (2 * t));
    }

    private static double tiltedMean(double t) {
        double s = t * t;
        return t < SMALL_TILT
                ? t * (1.0 / 3 - s * (1.0 / 45 - s * (2.0 / 945 - s * (1.0 / 4725 - s * 2 / 93555))))
                : 1 / Math.tanh(t) - 1 / t;
    }

    private static double tiltedVariance(double t) {
        double s = t * t;
        return t < SMALL_TILT
                ? 1.0 / 3 - s * (1.0 / 15 - s * (2.0 / 189 - s * (1.0 / 675 - s * 2 / 10395)))
                : 1 / s - Math.pow(Math.sinh(t), -2);
    }
}
