package org.outlast.ubact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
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
        Ubact full = Ubact.withDefaults().withReplicates(9999);
        List<DoubleUnaryOperator> laws = List.of(u -> Double.MAX_VALUE, u -> -3 * Math.log(u), u -> 4 * u, u -> 2);
        for (DoubleUnaryOperator law : laws) {
            Sample sample = ReferenceSamples.censored(random, ReferenceSamples.weibull(random, 80, 1), law);
            for (Ubact test : List.of(full, full.withDecay(1))) {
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
            NullDistribution draws = test.withReplicates(9999).test(billion).nullDistribution();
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
        for (int n : new int[] {25, 301}) {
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

    @Test
    void theBootstrapMatchesOneWrittenFromItsDefinition() {
        // The failure at 1 draws its censoring time from 2 (1/4), 3 (3/8) and never; that at 2.5 from 3 (1/2) and
        // never.
        Sample sample = Sample.of(new double[] {1, 2.5, 4}, new double[] {2, 3});
        double[] slow = new double[20_000];
        for (int i = 0; i < slow.length; i++) {
            double never = Double.POSITIVE_INFINITY;
            double[] first = {2, 2, 3, 3, 3, never, never, never};
            double[] limits = {first[random.nextInt(8)], random.nextBoolean() ? 3 : never, never, 2, 3};
            double[] times = new double[5];
            boolean[] failed = new boolean[5];
            for (int unit = 0; unit < 5; unit++) {
                double life = ReferenceSamples.exponential(random) * 12.5 / 3;
                times[unit] = Math.min(life, limits[unit]);
                failed[unit] = life <= limits[unit];
            }
            slow[i] = Ubact.withDefaults().statistic(Sample.of(times, failed));
        }
        Arrays.sort(slow);
        NullDistribution draws =
                Ubact.withDefaults().withReplicates(20_000).test(sample).nullDistribution();
        for (double share : new double[] {0.05, 0.25, 0.5, 0.75, 0.95}) {
            assertThat(draws.lowerTail(slow[(int) (share * slow.length)])).isCloseTo(share, within(0.015));
        }
    }

    @ParameterizedTest
    @CsvSource({"20, 99", "100, 99", "300, 99", "100, 2", "100, 0.7", "300, 0.7"})
    void binningADrawMovesItByAboutAHundredthOfADeviationAtMost(int n, double stop) {
        DrawStatistic quick = new DrawStatistic(OptionalDouble.empty());
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        double squares = 0;
        double errors = 0;
        for (int i = 0; i < 300; i++) {
            Sample sample =
                    Sample.complete(ReferenceSamples.weibull(random, n, 1)).stoppedAt(stop);
            double exact = Ubact.withDefaults().statistic(sample);
            values.accept(exact);
            squares += exact * exact / 300;
            errors += Math.pow(quick.of(WeightedTimes.of(sample)) - exact, 2) / 300;
        }
        assertThat(Math.sqrt(errors / (squares - Math.pow(values.getAverage(), 2))))
                .isLessThan(0.013);
    }

    @Test
    void theCacheDropsWhatWasUsedLongestAgo() {
        NullCache cache = new NullCache(2500);
        List<Long> drawn = new ArrayList<>();
        for (long units : new long[] {1, 2, 1, 3, 1, 2}) {
            cache.get(new NullCache.Key(units, false, Computation.SIMULATED, 1, 1000), () -> {
                drawn.add(units);
                return NullDistribution.of(Computation.SIMULATED, new double[1000]);
            });
        }
        assertThat(drawn).containsExactly(1L, 2L, 3L, 2L);
    }
}
