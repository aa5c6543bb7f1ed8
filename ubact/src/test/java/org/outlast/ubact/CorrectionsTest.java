package org.outlast.ubact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outlast.core.data.Sample;
import org.outlast.ubact.UbactResult.Verdict;

/** The evidence for each place where Outlast departs from the paper. */
class CorrectionsTest {
    private final Ubact ubact = Ubact.withDefaults();
    private final SplittableRandom random = new SplittableRandom(1);

    private double share(int trials, Supplier<double[]> lives, DoublePredicate rejects) {
        return (double) DoubleStream.generate(() -> ubact.statistic(lives.get()))
                        .limit(trials)
                        .filter(rejects)
                        .count()
                / trials;
    }

    @Test
    void ageingIsInTheLowerTail() {
        NullDistribution draws = UbactDesign.withDefaults().nullDistribution(40, ReferenceSamples.oneThread());
        DoublePredicate lower = value -> value < draws.quantile(0.05);
        DoublePredicate upper = value -> value > draws.quantile(0.95);
        Supplier<double[]> weibull = () -> ReferenceSamples.weibull(random, 40, 1.5);
        Supplier<double[]> gamma = () -> Arrays.stream(ReferenceSamples.weibull(random, 40, 1))
                .map(time -> time + ReferenceSamples.exponential(random))
                .toArray();
        assertThat(share(2000, weibull, lower)).isCloseTo(0.86, within(0.03));
        assertThat(share(2000, gamma, lower)).isCloseTo(0.74, within(0.04));
        assertThat(share(2000, weibull, upper)).isLessThan(0.002);
        assertThat(share(2000, gamma, upper)).isLessThan(0.002);
        assertThat(share(2000, () -> ReferenceSamples.weibull(random, 40, 0.7), upper))
                .isCloseTo(0.64, within(0.04));
    }

    @Test
    void tableOneIsNotTheNullDistribution() {
        assertThat(share(10_000, () -> ReferenceSamples.weibull(random, 10, 1), value -> value > 0.855))
                .isCloseTo(0.002, within(0.0015));
        assertThat(share(4000, () -> ReferenceSamples.weibull(random, 80, 1), value -> value > 0.062))
                .isCloseTo(0.16, within(0.02));
    }

    @Test
    void tableFourIsFarFromTheNullUnderAnyOfThreeCensoringLaws() {
        for (Censoring law :
                new Censoring[] {Censoring.exponential(0.25), Censoring.uniform(0.25), Censoring.fixedTime(0.25)}) {
            NullDistribution draws = UbactDesign.withDefaults()
                    .withCensoring(law)
                    .withReplicates(999)
                    .nullDistribution(61, ReferenceSamples.oneThread());
            assertThat(draws.quantile(0.95)).isLessThan(3.894 / 10);
        }
    }

    @Test
    void theVarianceIsForAKnownDecayAndTwiceTheStatistic() {
        // The kernel's three projections, less its mean, under the exponential law of mean 1.
        DoubleUnaryOperator twice = x -> x * x - 4 * x + 5 - (2 * x + 5) * Math.exp(-x);
        assertThat(meanSquare(twice)).isCloseTo(104.0 / 27, within(1e-6));
        assertThat(meanSquare(x -> twice.applyAsDouble(x) / 2)).isCloseTo(26.0 / 27, within(1e-6));
        // Taking the decay from the mean adds -5/4 (x - 1).
        assertThat(meanSquare(x -> (twice.applyAsDouble(x) - 1.25 * (x - 1)) / 2))
                .isCloseTo(989.0 / 1728, within(1e-6));
        // The statistic itself has those variances.
        for (Ubact test : new Ubact[] {ubact, ubact.withDecay(1)}) {
            double variance = DoubleStream.generate(
                            () -> 400 * Math.pow(test.statistic(ReferenceSamples.weibull(random, 400, 1)), 2))
                    .limit(1200)
                    .average()
                    .orElseThrow();
            assertThat(variance / (test.equals(ubact) ? 989.0 / 1728 : 26.0 / 27))
                    .isCloseTo(1, within(0.15));
        }
    }

    private static double meanSquare(DoubleUnaryOperator function) {
        return IntStream.range(0, 200_000)
                .mapToDouble(i -> (i + 0.5) / 4000)
                .map(x -> Math.pow(function.applyAsDouble(x), 2) * Math.exp(-x) / 4000)
                .sum();
    }

    @Test
    void theEfficaciesHideANegativeSlope() {
        Map<PitmanEfficiency, DoubleBinaryOperator> hazards = Map.of(
                PitmanEfficiency.LINEAR_FAILURE_RATE, (x, theta) -> x + theta * x * x / 2,
                PitmanEfficiency.MAKEHAM, (x, theta) -> x + theta * (x + Math.expm1(-x)));
        hazards.forEach((family, hazard) -> {
            double slope = slope(hazard, 0);
            assertThat(family.slope()).isNegative().isCloseTo(slope, within(4e-4));
            assertThat(family.efficacy()).isCloseTo(slope / Math.sqrt(989.0 / 1728), within(5e-4));
            assertThat(family.efficacyWithFixedDecay())
                    .isCloseTo(slope(hazard, 1) / Math.sqrt(26.0 / 27), within(5e-4));
        });
        // The printed Makeham value is the slope for a fixed decay, over the deviation of twice the statistic.
        assertThat(PitmanEfficiency.MAKEHAM.efficacyWithFixedDecay() / 2).isCloseTo(-0.248, within(5e-4));
        assertThat(UbactDesign.linearFailureRateEfficacy()).isCloseTo(0.9914, within(5e-5));
        assertThat(UbactDesign.makehamEfficacy()).isCloseTo(0.2295, within(5e-5));
    }

    /** Differentiates the statistic of a whole law, given by its cumulative hazard, at the exponential. */
    private static double slope(DoubleBinaryOperator hazard, double decay) {
        double[] values = new double[2];
        for (int side = 0; side < 2; side++) {
            double theta = side == 0 ? -1e-4 : 1e-4;
            WeightedTimes masses = new WeightedTimes(3000);
            for (int i = 0; i < 3000; i++) {
                masses.add(
                        (i + 0.5) / 100,
                        Math.exp(-hazard.applyAsDouble(i / 100.0, theta))
                                - Math.exp(-hazard.applyAsDouble((i + 1) / 100.0, theta)));
            }
            values[side] = ReferenceSamples.finish(new TripleSum().of(masses), masses.times, masses.weights, decay);
        }
        return (values[1] - values[0]) / 2e-4;
    }

    @Test
    void theExamplesHaveOtherValues() {
        assertExample("liver-cancer", -0.1366710635, 0.045);
        assertExample("goldfish", -0.1887133871, 0.027);
        assertThat(ubact.statistic(ReferenceSamples.example("lung-cancer"))).isCloseTo(-0.1727179196, within(1e-10));
    }

    private void assertExample(String name, double statistic, double p) {
        UbactResult result = ubact.withReplicates(49_999).test(ReferenceSamples.example(name));
        assertThat(result.statistic()).isCloseTo(statistic, within(1e-10));
        assertThat(result.pAgeing().orElseThrow()).isCloseTo(p, within(0.003));
        assertThat(result.verdict()).isEqualTo(Verdict.AGEING);
    }

    @Test
    void heavyCensoringReversesTheStatistic() {
        // Strong ageing, stopped when 30% have failed, lands in the tail of anti-ageing.
        assertReversed(3, 600, false);
        // A falling failure rate, stopped when 10% have failed, lands in the tail of ageing.
        assertReversed(0.5, 200, true);
    }

    private void assertReversed(double shape, int failures, boolean lowerTail) {
        Sample all = Sample.complete(ReferenceSamples.weibull(random, 2000, shape));
        UbactResult result = ubact.test(all.stoppedAt(all.timeOfFailure(failures)));
        NullDistribution draws = result.nullDistribution();
        assertThat(lowerTail ? draws.lowerTail(result.statistic()) : draws.upperTail(result.statistic()))
                .isLessThan(0.05);
        assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(result.pAgeing()).isEmpty();
        assertThat(result.pAntiAgeing()).isEmpty();
    }
}
