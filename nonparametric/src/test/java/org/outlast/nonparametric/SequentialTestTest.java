package org.outlast.nonparametric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Sample;
import org.outlast.core.report.Computation;

class SequentialTestTest {
    private static final Sample FLUID_X = Lifetimes.sample("0.49 0.64 0.82 0.93 1.08 1.99 2.06 2.15 2.57 4.75");
    private static final Sample FLUID_Y = Lifetimes.sample("1.34 1.49 1.56 2.10 2.12 3.83 3.97 5.13 7.21 8.71");
    private static final double[] RATIOS = {1.25, 1.5, 2, 3, 5, 10};

    private final SequentialTest test = SequentialTest.withDefaults();

    private SequentialResult run(String x, String y) {
        return test.test(Lifetimes.sample(x), Lifetimes.sample(y));
    }

    @Test
    void followsAHandCalculationWithATie() {
        SequentialResult result = run("1 2 2 3+", "2 4 5+");
        assertThat(result.path()).map(SequentialResult.Step::time).containsExactly(1.0, 2.0, 4.0);
        assertThat(Math.exp(result.path().get(0).logEvidence())).isCloseTo(0.968526, within(1e-6));
        assertThat(Math.exp(result.logEvidence())).isCloseTo(0.987888, within(1e-6));
        assertThat(result.p().value()).isEqualTo(1);
    }

    @Test
    void leavesTheInsulatingFluidUndecided() {
        SequentialResult result = test.test(FLUID_X, FLUID_Y);
        assertThat(Math.exp(result.logPeak())).isCloseTo(6.184236, within(1e-6));
        assertThat(Math.exp(result.logEvidence())).isCloseTo(2.073513, within(1e-6));
        assertThat(result.p().value()).isCloseTo(0.059159, within(1e-6));
        assertThat(result.p().computation()).isEqualTo(Computation.EXACT);
        assertThat(result.decision()).isEmpty();
        assertThat(test.withAlpha(0.06).test(FLUID_X, FLUID_Y).decision())
                .contains(new SequentialResult.Decision(1.08, 5, SequentialResult.Side.Y));
        assertThat(test.withAlpha(0.06).test(FLUID_Y, FLUID_X).decision())
                .contains(new SequentialResult.Decision(1.08, 5, SequentialResult.Side.X));
    }

    /** Reads a test in which unit i, of X if bit i is set, fails at the time given for it. */
    private SequentialResult runOrder(int order, double[] times) {
        return test.test(
                Sample.complete(IntStream.range(0, times.length)
                        .filter(i -> (order >> i & 1) == 1)
                        .mapToDouble(i -> times[i])
                        .toArray()),
                Sample.complete(IntStream.range(0, times.length)
                        .filter(i -> (order >> i & 1) == 0)
                        .mapToDouble(i -> times[i])
                        .toArray()));
    }

    private List<SequentialResult> everyOrder(int sizeX, double... times) {
        return IntStream.range(0, 1 << times.length)
                .filter(order -> Integer.bitCount(order) == sizeX)
                .mapToObj(order -> runOrder(order, times))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"3,3", "4,7", "6,6", "2,11"})
    void eachPValueIsTheShareOfOrdersThatPeakAsHigh(int x, int y) {
        List<SequentialResult> orders =
                everyOrder(x, IntStream.range(0, x + y).asDoubleStream().toArray());
        for (SequentialResult result : orders) {
            long asHigh = orders.stream()
                    .filter(other -> other.logPeak() >= result.logPeak() - 1e-9)
                    .count();
            assertThat(result.p().value()).isCloseTo((double) asHigh / orders.size(), within(1e-12));
            assertThat(result.decision().isPresent()).isEqualTo(asHigh <= 0.05 * orders.size());
        }
    }

    @Test
    void theEvidenceHasMeanOneUnderTies() {
        assertThat(everyOrder(5, 1, 1, 1, 2, 3, 3, 3, 3, 4, 5, 5, 6).stream()
                        .mapToDouble(result -> Math.exp(result.logEvidence()))
                        .average()
                        .orElseThrow())
                .isCloseTo(1, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"40,60,3,9", "40,60,30,5", "9,400,9,100", "3000,2000,700,500"})
    void tiedFailuresFollowFishersDistribution(int a, int b, int failedX, int failedY) {
        HypergeometricDistribution central = HypergeometricDistribution.of(a + b, a, failedX + failedY);
        double expected = Arrays.stream(RATIOS)
                .flatMap(h -> DoubleStream.of(h, 1 / h))
                .map(h -> 1
                        / IntStream.rangeClosed(0, failedX + failedY)
                                .mapToDouble(x -> Math.exp(central.logProbability(x) + (x - failedX) * Math.log(h)))
                                .sum())
                .average()
                .orElseThrow();
        SequentialResult result = run("1x" + failedX + " 2+x" + (a - failedX), "1x" + failedY + " 2+x" + (b - failedY));
        assertThat(result.logEvidence()).isCloseTo(Math.log(expected), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 25, 150})
    void everyEarlierReadingAgreesWithTheLast(int size) {
        SplittableRandom random = new SplittableRandom(size);
        int decided = 0;
        for (int trial = 0; trial < 10; trial++) {
            Dataset data = TestDesign.ROUNDED_UP.draw(random, 3, size, size);
            SequentialResult last = test.test(data.sample("A"), data.sample("B"));
            decided += last.decision().isPresent() ? 1 : 0;
            for (SequentialResult.Step step : last.path()) {
                SequentialResult then = test.test(
                        data.sample("A").stoppedAt(step.time()),
                        data.sample("B").stoppedAt(step.time()));
                assertThat(then.decision()).isEqualTo(last.decision().filter(made -> made.time() <= step.time()));
                assertThat(then.decision().isPresent()).isEqualTo(then.p().value() <= 0.05);
                assertThat(then.p().value()).isGreaterThanOrEqualTo(last.p().value());
            }
        }
        assertThat(decided).isPositive();
    }

    @Test
    void noOrderOfTheRemainingFailuresDecidesSoonerThanPromised() {
        double[] times = IntStream.range(0, 12).asDoubleStream().toArray();
        for (int sizeX : new int[] {3, 6}) {
            int[] orders = IntStream.range(0, 1 << 12)
                    .filter(order -> Integer.bitCount(order) == sizeX)
                    .toArray();
            for (int seen = 1; seen < 12; seen++) {
                Map<Integer, Long> soonest = new TreeMap<>();
                for (int order : orders) {
                    long failures = runOrder(order, times)
                            .decision()
                            .map(SequentialResult.Decision::failures)
                            .orElse(99L);
                    soonest.merge(order & ((1 << seen) - 1), failures, Math::min);
                }
                for (Map.Entry<Integer, Long> start : soonest.entrySet()) {
                    long promised = readAfter(start.getKey(), seen, sizeX)
                            .soonest()
                            .map(SequentialResult.Prospect::failures)
                            .orElse(99L - seen);
                    assertThat(start.getValue() <= seen || promised == start.getValue() - seen)
                            .isTrue();
                }
            }
        }
    }

    private SequentialResult readAfter(int start, int seen, int sizeX) {
        StringBuilder x = new StringBuilder("50+x" + (sizeX - Integer.bitCount(start)));
        StringBuilder y = new StringBuilder("50+x" + (12 - sizeX - seen + Integer.bitCount(start)));
        for (int i = 0; i < seen; i++) {
            ((start >> i & 1) == 1 ? x : y).append(' ').append(i);
        }
        return run(x.toString(), y.toString());
    }

    @Test
    void sixFailuresInARowDecideTenAgainstTen() {
        assertThat(run("1 2 3 4 5 6 7 9+x3", "9+x10").decision())
                .contains(new SequentialResult.Decision(6, 6, SequentialResult.Side.Y));
    }

    @Test
    void threeAgainstThreeCanNeverBeDecided() {
        assertThat(run("1+x3", "1+x3").soonest()).isEmpty();
        assertThat(run("1x3", "2x3").decision()).isEmpty();
    }

    @Test
    void unitsWithdrawnBeforeAnyFailureMakeNoDecisionEasier() {
        assertThat(run("1 2 3", "9+x5").decision()).isPresent();
        SequentialResult withdrawn = run("1 2 3", "0.5+x2 9+x3");
        assertThat(withdrawn.decision()).isEmpty();
        assertThat(withdrawn.p().value()).isCloseTo(0.1, within(1e-12));
    }

    @Test
    void anUnluckyPatternOfTiesCanPassTheLevelButNotVillesBound() {
        List<SequentialResult> orders = everyOrder(4, 1, 1, 2, 2, 2, 3, 3, 3);
        assertThat(orders).allMatch(result -> result.p().computation() == Computation.APPROXIMATE);
        assertThat(orders).filteredOn(result -> result.decision().isPresent()).hasSize(6);
        assertThat(orders).filteredOn(result -> result.logPeak() >= Math.log(2)).hasSizeLessThanOrEqualTo(35);
    }

    @Test
    void theSimulatedDistributionIsNearTheExactOne() {
        PeakSampler sampler = new PeakSampler(9, 10);
        double exact = sampler.enumerate().tailMap(5.0).values().stream()
                .mapToDouble(p -> p)
                .sum();
        assertThat(Arrays.stream(sampler.draw(40_000, 1, RunContext.create()))
                                .filter(peak -> peak >= 5)
                                .count()
                        / 4e4)
                .isCloseTo(exact, within(0.004));
    }

    @Test
    void largeGroupsUseVillesBoundAndDoNotOverflow() {
        SequentialResult some = run("1x30 2+x470", "1x10 2+x490");
        assertThat(some.p()).isEqualTo(new PValue(Math.exp(-some.logPeak()), Computation.APPROXIMATE));
        SequentialResult huge = run("1x30000000 2+x470000000", "1x10000000 2+x490000000");
        assertThat(huge.logEvidence()).isBetween(1e6, 1e7);
        assertThat(huge.decision().orElseThrow().longer()).isEqualTo(SequentialResult.Side.Y);
    }
}
