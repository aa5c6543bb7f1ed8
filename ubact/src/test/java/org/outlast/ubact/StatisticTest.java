package org.outlast.ubact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.data.Sample;

class StatisticTest {
    private final Ubact ubact = Ubact.withDefaults();
    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void matchesACaseWorkedByHand() {
        // Only (1, 1, 3) counts, with 1/8 of the weight. The mean is 2.
        double laplace = (Math.exp(-0.5) + Math.exp(-1.5)) / 2;
        assertThat(ubact.statistic(3, 1)).isCloseTo((1.0 / 8 - 4 * laplace) / 8, within(1e-15));
    }

    @Test
    void putsWhatCensoringLeavesOnTheLargestTime() {
        Sample sample = Sample.of(new double[] {1, 3}, new double[] {1, 7});
        double expected = ReferenceSamples.tripleSum(new double[] {1, 3, 7}, new double[] {0.25, 0.375, 0.375}, 0);
        assertThat(ubact.statistic(sample)).isCloseTo(expected, within(1e-15));
    }

    @Test
    void matchesTheTripleSumWithTiesZerosAndCensoring() {
        for (int trial = 0; trial < 300; trial++) {
            int n = 2 + random.nextInt(25);
            double[] x = ReferenceSamples.weibull(random, n, 0.4 + 2 * random.nextDouble());
            if (trial % 2 == 0) {
                Arrays.setAll(x, i -> i == 0 ? 1 : Math.floor(4 * x[i]));
            }
            Arrays.sort(x);
            boolean[] failed = new boolean[n];
            double[] w = ReferenceSamples.evenWeights(n);
            for (int i = 0; i < n; i++) { // Efron's redistribution to the right
                failed[i] = trial % 3 == 0 || (i + 1 < n && x[i + 1] == x[i]) || random.nextBoolean();
                if (!failed[i] && i + 1 < n) {
                    for (int j = i + 1; j < n; j++) {
                        w[j] += w[i] / (n - i - 1);
                    }
                    w[i] = 0;
                }
            }
            Sample sample = Sample.of(x, failed);
            assertThat(ubact.statistic(sample)).isCloseTo(ReferenceSamples.tripleSum(x, w, 0), within(1e-11));
            assertThat(ubact.withDecay(0.7).statistic(sample))
                    .isCloseTo(ReferenceSamples.tripleSum(x, w, 0.7), within(1e-10));
        }
    }

    @Test
    void binsWithinAMillionthWhateverTheShape() {
        Map<String, DoubleUnaryOperator> shapes = Map.of(
                "exponential", e -> e,
                "Pareto without a mean", e -> Math.exp(1.5 * e),
                "rare huge outliers", e -> e > 7 ? 1e9 * e : e,
                "outliers that pair up", e -> e > 6 ? 1e6 * (e > 7 ? 2 : 1) + e : e,
                "tight clusters at 1 and 2", e -> (e > 0.7 ? 2 : 1) + 0.01 * Math.sin(1e4 * e),
                "300 orders of magnitude", e -> Math.pow(10, -300 * Math.exp(-e)));
        shapes.forEach((name, shape) -> {
            double[] x = Arrays.stream(ReferenceSamples.weibull(new SplittableRandom(2), 3000, 1))
                    .map(shape)
                    .toArray();
            WeightedTimes masses = WeightedTimes.of(Sample.complete(x));
            double[] times = Arrays.copyOf(masses.times, masses.size);
            double exact = ReferenceSamples.finish(new TripleSum().of(masses), times, masses.weights, 0);
            assertThat(new UbactStatistic(OptionalDouble.empty()).of(masses))
                    .as(name)
                    .isCloseTo(exact, within(1e-6));
            assertThat(ubact.statistic(x)).as(name).isCloseTo(exact, within(1e-12 * Math.max(1, Math.abs(exact))));
        });
    }

    @Test
    void holdsAMillionthWhenAnOutlierMakesTheStatisticHuge() {
        // No triple within [1, 2) counts, so the sum is that of (outlier - x_i - x_j)², which moments give.
        int n = 200_000;
        double outlier = 1e9;
        double[] x = new double[n + 1];
        Arrays.setAll(x, i -> i < n ? 1 + (double) i / n : outlier);
        double mean = 1.5 - 0.5 / n;
        double variance = (1 - 1.0 / n / n) / 12;
        double triples = Math.pow(n / (n + 1.0), 2) / (n + 1) * (Math.pow(outlier - 2 * mean, 2) + 2 * variance);
        double expected = ReferenceSamples.finish(triples, x, ReferenceSamples.evenWeights(n + 1), 0);
        assertThat(expected).isGreaterThan(9e4);
        assertThat(ubact.statistic(x)).isCloseTo(expected, within(1e-6));
    }

    @Test
    void isFreeOfScaleToTheEndsOfTheDoubles() {
        double[] x = ReferenceSamples.weibull(random, 30, 1);
        for (double scale : new double[] {1e-300, 1e300}) {
            double[] scaled = Arrays.stream(x).map(time -> time * scale).toArray();
            assertThat(ubact.statistic(scaled)).isCloseTo(ubact.statistic(x), within(1e-13));
            assertThat(ubact.withDecay(2 / scale).statistic(scaled))
                    .isCloseTo(ubact.withDecay(2).statistic(x), within(1e-13));
        }
    }

    @Test
    void costsByRowsNotUnits() {
        Sample counted = Dataset.builder()
                .add(1, Outcome.failed(), 500_000_000)
                .add(3, Outcome.failed(), 500_000_000)
                .build()
                .pooled();
        assertThat(ubact.statistic(counted))
                .isCloseTo(
                        ReferenceSamples.tripleSum(new double[] {1, 3}, ReferenceSamples.evenWeights(2), 0),
                        within(1e-15));
    }

    @Test
    void knowsTheValueOfAStoppedExponentialLaw() {
        for (double end : new double[] {0.0005, 0.3, 1.5, 4}) {
            int cells = 150;
            double[] x = new double[cells + 1];
            double[] w = new double[cells + 1];
            Arrays.setAll(x, i -> Math.min(end, (i + 0.5) * end / cells));
            Arrays.setAll(w, i -> Math.exp(-i * end / cells) - (i < cells ? Math.exp(-(i + 1) * end / cells) : 0));
            assertThat(new UbactStatistic(OptionalDouble.empty()).ofExponentialUpTo(end))
                    .isCloseTo(ReferenceSamples.tripleSum(x, w, 0), within(1e-4));
        }
    }

    @Test
    void givesAValueOrAReasonForDegenerateSamples() {
        assertThat(ubact.statistic(5)).isCloseTo(-Math.exp(-1) / 2, within(1e-15));
        assertThatThrownBy(() -> ubact.statistic(0, 0)).isInstanceOf(NotApplicableException.class);
        assertThatThrownBy(() -> ubact.withDecay(1e-200).statistic(1, 2))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("out of all proportion");
    }

    @Test
    void manySamplesShareTheTimeForExactSums() {
        WeightedTimes masses = WeightedTimes.of(Sample.complete(ReferenceSamples.weibull(random, 2000, 1)));
        UbactStatistic statistic = new UbactStatistic(OptionalDouble.empty());
        assertThat(statistic.reported(100).bins(masses)).isFalse();
        assertThat(statistic.reported(1000).bins(masses)).isTrue();
    }
}
