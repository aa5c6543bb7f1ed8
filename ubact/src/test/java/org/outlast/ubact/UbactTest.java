package org.outlast.ubact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.data.Sample;
import org.outlast.core.report.Computation;
import org.outlast.ubact.UbactResult.Caveat;
import org.outlast.ubact.UbactResult.Verdict;

class UbactTest {
    private static final List<DoubleUnaryOperator> CENSORING =
            List.of(u -> -4 * Math.log(u), u -> 4 * u, u -> 2, u -> 1 + 2 * u);

    private final Ubact ubact = Ubact.withDefaults();
    private final SplittableRandom random = new SplittableRandom(1);

    private static List<UbactResult> simulate(Ubact test, int trials, Supplier<Sample> samples) {
        return test.testEach(
                Stream.generate(samples)
                        .filter(sample -> Ubact.whyNotApplicable(sample).isEmpty())
                        .limit(trials)
                        .toList(),
                RunContext.create());
    }

    private static double share(List<UbactResult> results, Verdict verdict) {
        return (double) results.stream().filter(r -> r.verdict() == verdict).count() / results.size();
    }

    @Test
    void keepsItsLevelOnCompleteSamples() {
        for (Ubact test : List.of(ubact, ubact.withDecay(1))) {
            List<UbactResult> results =
                    simulate(test, 4000, () -> Sample.complete(ReferenceSamples.weibull(random, 30, 1)));
            assertThat(share(results, Verdict.AGEING)).isCloseTo(0.05, within(0.012));
            assertThat(share(results, Verdict.ANTI_AGEING)).isCloseTo(0.05, within(0.012));
        }
    }

    @Test
    void keepsItsLevelAndHasPowerUnderFourCensoringLaws() {
        Ubact quick = ubact.withReplicates(99).withComputation(Computation.SIMULATED);
        for (DoubleUnaryOperator law : CENSORING) {
            List<UbactResult> constant = simulate(
                    quick, 400, () -> ReferenceSamples.censored(random, ReferenceSamples.weibull(random, 50, 1), law));
            assertThat(share(constant, Verdict.AGEING)).isBetween(0.005, 0.07);
            assertThat(share(constant, Verdict.ANTI_AGEING)).isLessThan(0.07);
            List<UbactResult> ageing = simulate(
                    quick,
                    150,
                    () -> ReferenceSamples.censored(random, ReferenceSamples.weibull(random, 50, 1.5), law));
            assertThat(share(ageing, Verdict.AGEING)).isBetween(0.4, 0.9);
        }
    }

    @Test
    void withAKnownDecayAgeingIsTheUpperTail() {
        Ubact known = ubact.withDecay(1).withReplicates(99);
        Supplier<double[]> gamma = () -> Arrays.stream(ReferenceSamples.weibull(random, 50, 1))
                .map(time -> time + ReferenceSamples.exponential(random))
                .toArray();
        UbactResult result = known.test(Sample.complete(Arrays.stream(ReferenceSamples.weibull(random, 5000, 1))
                .map(time -> time + ReferenceSamples.exponential(random))
                .toArray()));
        assertThat(result.statistic()).isPositive();
        assertThat(result.pAgeing()).hasValue(0.01);
        DoubleUnaryOperator law = u -> 4 * u;
        assertThat(share(
                        simulate(known, 50, () -> ReferenceSamples.censored(random, gamma.get(), u -> 1.5)),
                        Verdict.AGEING))
                .isGreaterThan(0.8);
        // The law's own statistic is only 3/64, which fifty complete lives cannot tell from 0.
        List<UbactResult> small = simulate(known, 100, () -> Sample.complete(gamma.get()));
        assertThat(share(small, Verdict.AGEING)).isLessThan(0.15);
        assertThat(share(small, Verdict.NO_EVIDENCE)).isZero();
        assertThat(share(
                        simulate(
                                known,
                                400,
                                () -> ReferenceSamples.censored(random, ReferenceSamples.weibull(random, 50, 1), law)),
                        Verdict.AGEING))
                .isLessThan(0.08);
    }

    @Test
    void underHeavyCensoringNeverPointsTheWrongWay() {
        Ubact quick = ubact.withReplicates(99).withComputation(Computation.APPROXIMATE);
        for (double shape : new double[] {0.5, 1.5, 3}) {
            Verdict wrong = shape > 1 ? Verdict.ANTI_AGEING : Verdict.AGEING;
            for (int failures : new int[] {6, 40, 120, 200, 260}) {
                double stop = Math.pow(-Math.log1p(-failures / 400.0), 1 / shape);
                Supplier<Sample> all = () -> Sample.complete(ReferenceSamples.weibull(random, 400, shape));
                Supplier<Sample> typeTwo = () -> {
                    Sample sample = all.get();
                    return sample.stoppedAt(sample.timeOfFailure(failures));
                };
                Supplier<Sample> staggered = () -> ReferenceSamples.censored(
                        random, ReferenceSamples.weibull(random, 400, shape), u -> 2 * stop * u);
                for (Supplier<Sample> plan : List.of(() -> all.get().stoppedAt(stop), typeTwo, staggered)) {
                    assertThat(share(simulate(quick, 30, plan), wrong)).isLessThan(0.05);
                }
            }
        }
    }

    @Test
    void declinesAFleetWithAFewFailures() {
        Dataset.Builder fleet = Dataset.builder();
        for (int hours = 100; hours <= 2000; hours += 100) {
            fleet.add(hours, Outcome.censored(), 85);
        }
        for (double hours : new double[] {310, 520, 870, 1120, 1340, 1660}) {
            fleet.add(hours, Outcome.failed());
        }
        UbactResult result = ubact.withReplicates(99).test(fleet.build().pooled());
        assertThat(result.caveats()).containsExactly(Caveat.HEAVY_CENSORING);
        assertThat(result.pAgeing()).isEmpty();
    }

    @Test
    void admitsThatFiveUnitsCannotShowEvenSharpAgeing() {
        UbactResult result = ubact.test(Sample.complete(100, 101, 102, 103, 104));
        assertThat(result.pAgeing().orElseThrow()).isGreaterThan(0.05);
        assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(result.caveats()).containsExactly(Caveat.LOW_POWER);
    }

    @Test
    void roundingAloneGivesNoVerdict() {
        for (long units : new long[] {300, 100_000, 1_000_000_000}) {
            for (double width : new double[] {0.02, 0.5, 2}) {
                for (double offset : new double[] {0, 0.5, 1}) {
                    Sample sample = ReferenceSamples.rounded(units, width, offset);
                    for (Sample seen : List.of(sample, sample.stoppedAt(4))) {
                        assertThat(ubact.withReplicates(199).test(seen).verdict())
                                .as("%d units, width %s, offset %s", units, width, offset)
                                .isIn(Verdict.NO_EVIDENCE, Verdict.INCONCLUSIVE);
                    }
                }
            }
        }
        UbactResult inspected = ubact.test(ReferenceSamples.rounded(300, 0.5, 1));
        assertThat(inspected.pAgeing().orElseThrow()).isLessThan(0.01);
        assertThat(inspected.caveats()).containsExactly(Caveat.COARSE_TIMES);
    }

    @Test
    void realAgeingShowsThroughRounding() {
        double[] inspected = Arrays.stream(ReferenceSamples.weibull(random, 300, 2))
                .map(time -> Math.ceil(5 * time))
                .toArray();
        assertThat(ubact.test(Sample.complete(inspected)).verdict()).isEqualTo(Verdict.AGEING);
    }

    @Test
    void countsTheSampleAmongTheDraws() {
        UbactResult result = ubact.withReplicates(9).test(Sample.complete(ReferenceSamples.weibull(random, 100, 4)));
        assertThat(result.pAgeing()).hasValue(0.1);
        assertThat(result.pAntiAgeing()).hasValue(1);
        assertThat(result.caveats()).containsExactly(Caveat.FEW_REPLICATES);
        assertThat(result.nullDistribution().standardError(0.1)).isCloseTo(0.1, within(1e-15));
    }

    @Test
    void dependsOnTheSeedAndNotOnTheThreads() {
        Ubact quick = ubact.withReplicates(5999);
        for (Sample sample : List.of(
                ReferenceSamples.example("goldfish"),
                ReferenceSamples.example("lung-cancer"),
                ReferenceSamples.rounded(100_000, 0.1, 1))) {
            UbactResult alone = quick.test(sample, ReferenceSamples.oneThread());
            assertThat(quick.test(sample, RunContext.create().withThreads(5))).isEqualTo(alone);
            assertThat(quick.withSeed(2).test(sample)).isNotEqualTo(alone);
        }
    }

    @Test
    void sharesTheDrawsAmongManySamples() {
        SimulationOptions options = SimulationOptions.DEFAULT;
        assertThat(options.computationFor(300)).isEqualTo(Computation.SIMULATED);
        assertThat(options.computationFor(301)).isEqualTo(Computation.APPROXIMATE);
        assertThat(options.looks(false, 1)).containsExactly(1000, 3000, 9999);
        assertThat(options.looks(true, 1)).containsExactly(400, 1000, 1999);
        assertThat(options.looks(true, 100_000)).containsExactly(399);
        assertThat(options.withAlpha(0.01).looks(true, 100_000)).containsExactly(400, 1000, 1999);
        assertThat(options.withReplicates(5000).looks(true, 100_000)).containsExactly(5000);
    }

    @Test
    void stopsWhenInterrupted() {
        Thread caller = Thread.currentThread();
        RunContext context = ReferenceSamples.oneThread().withListener((stage, fraction) -> caller.interrupt());
        try {
            assertThatThrownBy(() -> ubact.test(ReferenceSamples.example("goldfish"), context))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void namesWhyItCannotTest() {
        assertThatThrownBy(() -> ubact.test(Sample.complete(3)))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContaining("Only one unit failed");
        assertThat(Ubact.whyNotApplicable(Sample.of(new double[] {2, 2}, new double[] {1, 2, 3}))
                        .orElseThrow())
                .contains("at one time");
        assertThat(Ubact.whyNotApplicable(Sample.of(new double[0], new double[] {1, 2}))
                        .orElseThrow())
                .contains("No unit failed");
    }

    @Test
    void checksOptionsWhenTheyAreSet() {
        List<Runnable> mistakes = List.of(
                () -> ubact.withAlpha(0.5),
                () -> ubact.withAlpha(Double.NaN),
                () -> ubact.withDecay(0),
                () -> ubact.withReplicates(0),
                () -> ubact.withComputation(Computation.EXACT),
                () -> ubact.withComputation(Computation.SIMULATED).test(ReferenceSamples.rounded(1_000_000, 0.1, 1)));
        mistakes.forEach(mistake -> assertThatThrownBy(mistake::run).isInstanceOf(InvalidInputException.class));
    }

    @Test
    void stopsEarlyOnlyWhereNothingIsNearSignificance() {
        Sample steady = ReferenceSamples.rounded(100, 0.01, 0.5);
        UbactResult early = ubact.test(steady);
        assertThat(early.nullDistribution().replicates()).isEqualTo(1000);
        assertThat(ubact.withReplicates(1000).test(steady)).isEqualTo(early);
        assertThat(ubact.withReplicates(9999).test(steady).nullDistribution().replicates())
                .isEqualTo(9999);
        Sample near = ReferenceSamples.example("liver-cancer");
        assertThat(ubact.test(near).nullDistribution().replicates()).isEqualTo(9999);
    }

    @Test
    void drawingInStagesGivesTheDrawsOfOneGo() {
        Sample worn = ReferenceSamples.censored(random, ReferenceSamples.weibull(random, 80, 2), u -> 1 + 3 * u);
        assertThat(ubact.test(worn)).isEqualTo(ubact.withReplicates(1999).test(worn));
    }

    @Test
    void whatWasTestedBeforeChangesNothing() {
        Ubact fresh = ubact.withSeed(20_161);
        Sample steady = ReferenceSamples.rounded(100, 0.01, 0.5);
        UbactResult first = fresh.test(steady);
        Sample worn = Sample.complete(ReferenceSamples.weibull(random, 100, 2));
        assertThat(fresh.test(worn).nullDistribution().replicates()).isEqualTo(9999);
        assertThat(fresh.withDecay(1).test(steady).nullDistribution()).isNotEqualTo(first.nullDistribution());
        assertThat(fresh.test(steady)).isEqualTo(first);
        assertThat(fresh.testEach(List.of(worn, steady), RunContext.create()).get(1))
                .isEqualTo(first);
    }

    @Test
    void pValuesGivenEarlyAreSignificantNoMoreOftenInEitherTail() {
        List<UbactResult> early = new ArrayList<>();
        List<UbactResult> full = new ArrayList<>();
        for (int seed = 0; seed < 600; seed++) {
            Sample sample = Sample.complete(ReferenceSamples.weibull(random, 6, 1));
            early.add(ubact.withSeed(seed).test(sample));
            full.add(ubact.withReplicates(99_999).test(sample));
        }
        for (double level : new double[] {0.025, 0.05, 0.1, 0.3}) {
            for (Predicate<UbactResult> significant : List.<Predicate<UbactResult>>of(
                    r -> r.pAgeing().orElseThrow() <= level,
                    r -> r.pAntiAgeing().orElseThrow() <= level)) {
                assertThat(early.stream().filter(significant).count())
                        .isCloseTo(full.stream().filter(significant).count(), within(6L));
            }
        }
    }
}
