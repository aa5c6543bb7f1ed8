package org.outlast.ubact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outlast.core.data.Sample;
import org.outlast.core.report.Computation;

class NullDistributionTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @ParameterizedTest
    @CsvSource({"10, -0.184, -0.098, 0.234", "40, -0.134, -0.039, 0.183", "200, -0.074, -0.010, 0.092"})
    void hasTheKnownPoints(int n, double low, double median, double high) {
        NullDistribution draws =
                UbactDesign.withDefaults().withReplicates(49_999).nullDistribution(n, ReferenceSamples.oneThread());
        assertThat(draws.quantile(0.05)).isCloseTo(low, within(0.002));
        assertThat(draws.quantile(0.5)).isCloseTo(median, within(0.002));
        assertThat(draws.quantile(0.95)).isCloseTo(high, within(0.04 * high));
    }

    @Test
    void theApproximationAgreesWithSimulation() {
        List<DoubleUnaryOperator> laws = List.of(u -> Double.MAX_VALUE, u -> -3 * Math.log(u), u -> 4 * u, u -> 2);
        for (DoubleUnaryOperator law : laws) {
            Sample sample = ReferenceSamples.censored(random, ReferenceSamples.weibull(random, 80, 1), law);
            for (Ubact test : List.of(Ubact.withDefaults(), Ubact.withDefaults().withDecay(1))) {
                NullDistribution simulated =
                        test.withComputation(Computation.SIMULATED).test(sample).nullDistribution();
                NullDistribution grouped = test.withComputation(Computation.APPROXIMATE)
                        .test(sample)
                        .nullDistribution();
                assertThat(grouped.lowerTail(simulated.quantile(0.05))).isCloseTo(0.05, within(0.012));
                assertThat(grouped.upperTail(simulated.quantile(0.95))).isCloseTo(0.05, within(0.012));
                assertThat(grouped.lowerTail(simulated.quantile(0.5))).isCloseTo(0.5, within(0.03));
            }
        }
    }

    @Test
    void theApproximationReachesTheNormalLimit() {
        Sample billion = ReferenceSamples.rounded(1_000_000_000, 0.01, 0.5);
        for (boolean known : new boolean[] {false, true}) {
            Ubact test = known ? Ubact.withDefaults().withDecay(1) : Ubact.withDefaults();
            NullDistribution draws = test.test(billion).nullDistribution();
            double deviation = Math.sqrt((known ? 26.0 / 27 : 989.0 / 1728) / 1e9);
            assertThat(draws.computation()).isEqualTo(Computation.APPROXIMATE);
            assertThat(draws.quantile(0.05) / deviation).isCloseTo(-1.645, within(0.08));
            assertThat(draws.quantile(0.95) / deviation).isCloseTo(1.645, within(0.08));
        }
    }

    @Test
    void aStatedCensoringLawMatchesSamplesDrawnFromIt() {
        assertMatches(Censoring.exponential(0.25), u -> -3 * Math.log(u));
        assertMatches(Censoring.uniform(-Math.expm1(-3) / 3), u -> 3 * u);
        assertMatches(Censoring.fixedTime(Math.exp(-2)), u -> 2);
    }

    private void assertMatches(Censoring censoring, DoubleUnaryOperator law) {
        for (int n : new int[] {25, 200}) {
            NullDistribution draws = UbactDesign.withDefaults()
                    .withCensoring(censoring)
                    .nullDistribution(n, ReferenceSamples.oneThread());
            assertThat(draws.computation()).isEqualTo(n == 25 ? Computation.SIMULATED : Computation.APPROXIMATE);
            double[] values = DoubleStream.generate(() -> Ubact.withDefaults()
                            .statistic(ReferenceSamples.censored(random, ReferenceSamples.weibull(random, n, 1), law)))
                    .limit(2000)
                    .sorted()
                    .toArray();
            assertThat(draws.lowerTail(values[100])).isCloseTo(0.05, within(0.017));
            assertThat(draws.lowerTail(values[1000])).isCloseTo(0.5, within(0.04));
            assertThat(draws.upperTail(values[1900])).isCloseTo(0.05, within(0.017));
        }
    }

    @Test
    void failuresAtATieAreNotAtRiskOfCensoring() {
        // At time 2 one of three units is censored, and at time 3 one of two. The last unit is never censored.
        CensoringLaw law = ReverseKaplanMeier.of(Sample.of(new double[] {1, 2, 4}, new double[] {2, 3}), 4);
        assertThat(law.hazardAt(1.9)).isZero();
        assertThat(Math.exp(-law.hazardAt(2))).isCloseTo(2.0 / 3, within(1e-15));
        assertThat(Math.exp(-law.hazardAt(9))).isCloseTo(1.0 / 3, within(1e-15));
        assertThat(law.timeAt(-Math.log(0.5))).isEqualTo(3);
        assertThat(law.timeAt(-Math.log(0.3))).isInfinite();
    }

    @ParameterizedTest
    @CsvSource({"12, 0.3", "30, 3", "40, 0.4", "1000000000, 0.1"})
    void binomialCountsHaveTheRightMeanAndVariance(long units, double hazard) {
        VariateStream variates = new VariateStream(1);
        double survival = Math.exp(-hazard);
        double deviation = Math.sqrt(units * survival * (1 - survival));
        double[] z = DoubleStream.generate(
                        () -> (variates.survivors(units, hazard, survival) - units * survival) / deviation)
                .limit(50_000)
                .toArray();
        assertThat(Arrays.stream(z).average().orElseThrow()).isCloseTo(0, within(0.02));
        assertThat(Arrays.stream(z).map(v -> v * v).average().orElseThrow()).isCloseTo(1, within(0.03));
    }
}
