package org.outlast.npi.competingrisks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.apache.commons.numbers.core.DD;
import org.junit.jupiter.api.Test;

class RatioSumsTest {
    private static long logUniform(Random random, double most) {
        return (long) Math.pow(most, random.nextDouble());
    }

    @Test
    void agreesWithTermByTermSumsInDoubleDouble() {
        Random random = new Random(12);
        double worst = 0;
        for (int trial = 0; trial < 1500; trial++) {
            long base = logUniform(random, trial % 2 == 0 ? 1e4 : 1e9) - 1;
            long count = logUniform(random, 2e4);
            int power = (int) logUniform(random, trial % 3 == 0 ? 1e6 : 1e3);
            DD powers = DD.ZERO;
            DD reciprocals = DD.ZERO;
            for (long m = base + 1; m <= base + count; m++) {
                DD reciprocal = DD.fromQuotient(1, m + 1.0);
                reciprocals = reciprocals.add(reciprocal);
                powers = powers.add(DD.ONE.subtract(reciprocal).pow(power));
            }
            worst = Math.max(worst, error(RatioSums.powers(base, count, power), powers));
            worst = Math.max(worst, error(RatioSums.reciprocals(base, count), reciprocals));
        }
        assertThat(worst).isLessThan(1e-12);
    }

    private static double error(double fast, DD slow) {
        return Math.abs(fast - slow.doubleValue()) / Math.max(1e-280, slow.doubleValue());
    }

    /** The sum of (1 - 1/x)^2 for x up to N is N - 2 H(N) + pi^2/6 - 1/N, to far below rounding. */
    @Test
    void aBillionTermsMeetTheClosedForm() {
        double n = 1e9;
        double harmonic = Math.log(n) + 0.5772156649015329 + 0.5 / n;
        assertThat(RatioSums.reciprocals(0, 999_999_999)).isCloseTo(harmonic - 1, within(1e-13));
        assertThat(RatioSums.powers(0, 999_999_999, 2))
                .isCloseTo(n - 2 * harmonic + Math.PI * Math.PI / 6, within(1e-6));
    }

    @Test
    void aLongRunIsTheSumOfItsShortParts() {
        for (int power : new int[] {3, 17, 9_999, 999_999}) {
            DD parts = DD.ZERO;
            for (long base = 0; base < 1_000_000_000; base += 20_000) {
                parts = parts.add(RatioSums.powers(base, 20_000, power));
            }
            assertThat(error(RatioSums.powers(0, 1_000_000_000, power), parts)).isLessThan(1e-13);
        }
    }
}
