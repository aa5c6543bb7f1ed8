package org.outlast.core.survival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.outlast.core.data.Sample;

class SurvivalTest {
    private final Sample sample = Sample.of(new double[] {3, 6, 8, 9}, new double[] {4, 7});

    @Test
    void lowerSurvivalReachesZeroUnlikeThePrintedEquation() {
        double[] times = {0, 1.5, 3.5, 5, 6.5, 7.5, 8.5, 9.5};
        int[] lower = {35, 30, 25, 24, 18, 16, 8, 0};
        int[] upper = {35, 35, 30, 30, 24, 24, 16, 8};
        for (int i = 0; i < times.length; i++) {
            Bounds bounds = NpiSurvival.of(sample).at(times[i]);
            assertThat(bounds.lower()).isCloseTo(lower[i] / 35.0, within(1e-15));
            assertThat(bounds.upper()).isCloseTo(upper[i] / 35.0, within(1e-15));
        }
    }

    @Test
    void aFailureAtZeroCounts() {
        Bounds bounds = NpiSurvival.of(Sample.complete(0, 1, 2)).at(0);
        assertThat(bounds).isEqualTo(new Bounds(0.5, 0.75));
    }

    @Test
    void kaplanMeierByHand() {
        KaplanMeier estimate = KaplanMeier.of(sample);
        assertThat(Stream.of(2.0, 3.0, 6.0, 8.0, 9.0).mapToDouble(estimate::at).toArray())
                .containsExactly(new double[] {1, 5 / 6.0, 5 / 8.0, 5 / 16.0, 0}, within(1e-15));
    }

    /** The slow side walks unit by unit. Its masses are the M-function of Maturi, Coolen-Schrijner and Coolen's (1). */
    @Property(seed = "2", tries = 200)
    void agreesWithTheDefinitions(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(12);
        int[] codes = random.ints(n, 2, 14).sorted().toArray(); // the time doubled, plus one if censored
        double[] times = Arrays.stream(codes).mapToDouble(code -> code / 2).toArray();
        boolean[] failed = new boolean[n];
        IntStream.range(0, n).forEach(i -> failed[i] = codes[i] % 2 == 0);
        Sample drawn = Sample.of(times, failed);
        for (double t = 0.5; t < 8; t++) {
            double lower = 0;
            double upper = 0;
            double kaplanMeier = 1;
            double product = 1.0 / (n + 1);
            for (int i = -1; i < n; i++) {
                boolean censored = i >= 0 && !failed[i];
                double mass = censored ? product / (n - i) : product;
                double right = IntStream.range(i + 1, n)
                        .filter(j -> failed[j])
                        .mapToDouble(j -> times[j])
                        .findFirst()
                        .orElse(Double.POSITIVE_INFINITY);
                lower += i >= 0 && times[i] > t ? mass : 0;
                upper += right > t ? mass : 0;
                product *= censored ? (n - i + 1.0) / (n - i) : 1;
                kaplanMeier *= i >= 0 && failed[i] && times[i] <= t ? 1 - 1.0 / (n - i) : 1;
            }
            assertThat(NpiSurvival.of(drawn).at(t).lower()).isCloseTo(lower, within(1e-14));
            assertThat(NpiSurvival.of(drawn).at(t).upper()).isCloseTo(upper, within(1e-14));
            assertThat(KaplanMeier.of(drawn).at(t)).isCloseTo(kaplanMeier, within(1e-14));
        }
    }
}
