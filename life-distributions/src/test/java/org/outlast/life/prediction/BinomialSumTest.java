package org.outlast.life.prediction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outlast.life.likelihood.StandardLaw;

class BinomialSumTest {
    /** Weibull lives of shape 2, against a count built up one unit at a time. */
    @ParameterizedTest
    @CsvSource({
        "30, 0.3, 0.5, 9, true",
        "100, 1, 0.8, 9, true",
        "260, 1, 0.13, 9, true",
        "3000, 10, 0.5, 9, true",
        "3000, 0.2, 0.5, 9, true",
        "3000, 8, 0.5, 1, true",
        "3000, 1, 0.006, 9, true",
        "170, 1, 0.5, 9, false",
        "3000, 6.2, 0.5, 9, false",
        "3000, 0.5, 0.5, 0.8, false"
    })
    void agreesWithConvolution(int units, double scale, double period, double limit, boolean exact) {
        double[] ages = new SplittableRandom(2).doubles(units).sorted().toArray();
        ages[0] = 0;
        long[] counts = new long[units];
        Arrays.fill(counts, 1);
        double[] masses = new double[units + 1];
        masses[0] = 1;
        double mean = 0;
        for (double age : ages) {
            double end = Math.max(age, Math.min(age + period, limit));
            double p = 1 - Math.exp((age * age - end * end) / (scale * scale));
            mean += p;
            for (int k = units; k >= 0; k--) {
                masses[k] = masses[k] * (1 - p) + (k > 0 ? masses[k - 1] * p : 0);
            }
        }
        FleetExposure exposure = new FleetExposure(ages, counts, period, limit);
        StandardLaw law = StandardLaw.SMALLEST_EXTREME_VALUE;
        assertThat(exposure.expected(law, Math.log(scale), 0, 2)).isCloseTo(mean, within(1e-8));
        BinomialSum sum = exposure.count(law, Math.log(scale), 0, 2);
        assertThat(sum.isExact()).isEqualTo(exact);
        double cumulative = 0;
        for (int k = 0; k <= units; k++) {
            cumulative += masses[k];
            assertThat(sum.atMost(k)).isCloseTo(cumulative, within(exact ? 1e-9 : 1e-4));
        }
    }
}
