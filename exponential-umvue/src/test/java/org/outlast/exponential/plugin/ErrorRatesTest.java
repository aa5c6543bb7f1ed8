package org.outlast.exponential.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.data.Sample;
import org.outlast.core.report.Verdict;
import org.outlast.exponential.Comparison;
import org.outlast.exponential.ConstantRateCheck;
import org.outlast.exponential.ExponentialUmvue;
import org.outlast.exponential.LifeTest;
import org.outlast.exponential.Plan;
import org.outlast.exponential.Protocol;

/** How often each claim is made of two groups with the same Weibull lives, of scale 1. */
class ErrorRatesTest {
    enum Design {
        COMPLETE,
        TYPE2_AT_HALF,
        TYPE1_AT_THE_SCALE,
        TYPE1_EARLY,
        TYPE2_REPLACE,
        TYPE1_REPLACE,
        RANDOMLY_CENSORED,
        ROUNDED_UP,
        ROUNDED_DOWN;

        LifeTest draw(int units, double shape, SplittableRandom random) {
            double[] lives = new double[units];
            Arrays.setAll(lives, i -> life(shape, random));
            Sample all = Sample.complete(lives);
            Protocol unknown = Protocol.unknown();
            return switch (this) {
                case COMPLETE -> LifeTest.of(all);
                case TYPE2_AT_HALF -> LifeTest.of(all.stoppedAt(all.timeOfFailure((units + 1) / 2)));
                case TYPE1_AT_THE_SCALE -> unknown.withCutAt(1).read(all);
                case TYPE1_EARLY -> unknown.withCutAt(0.2).read(all);
                case TYPE2_REPLACE -> {
                    Sample clock = renewals(lives, shape, 20, random);
                    yield unknown.withPlan(Plan.TYPE2_REPLACE)
                            .withUnits(units)
                            .read(Sample.complete(DoubleStream.iterate(1, rank -> rank + 1)
                                    .limit(units)
                                    .map(rank -> clock.timeOfFailure((long) rank))
                                    .toArray()));
                }
                case TYPE1_REPLACE -> unknown.withPlan(Plan.TYPE1_REPLACE).read(renewals(lives, shape, 1, random));
                case RANDOMLY_CENSORED -> {
                    boolean[] failed = new boolean[units];
                    for (int i = 0; i < units; i++) {
                        double limit = 3 * random.nextExponential();
                        failed[i] = lives[i] <= limit;
                        lives[i] = Math.min(lives[i], limit);
                    }
                    yield LifeTest.of(Sample.of(lives, failed));
                }
                case ROUNDED_UP ->
                    LifeTest.of(Sample.complete(
                            Arrays.stream(lives).map(t -> Math.ceil(10 * t)).toArray()));
                case ROUNDED_DOWN ->
                    LifeTest.of(Sample.complete(
                            Arrays.stream(lives).map(t -> Math.floor(10 * t)).toArray()));
            };
        }

        private static double life(double shape, SplittableRandom random) {
            return Math.pow(random.nextExponential(), 1 / shape);
        }

        /** Replaces each unit that fails, until the stop time. */
        private static Sample renewals(double[] firstLives, double shape, double stop, SplittableRandom random) {
            double[] failures = Arrays.stream(firstLives)
                    .flatMap(first -> DoubleStream.iterate(first, t -> t <= stop, t -> t + life(shape, random)))
                    .toArray();
            return Sample.of(
                    failures, Arrays.stream(firstLives).map(first -> stop).toArray());
        }
    }

    /** The shares of tests that get the warning, whose interval excludes a half, and that claim a difference. */
    record Rates(double warned, double excluded, double claimed) {
        static Rates of(Design design, int units, double shape, int trials) {
            SplittableRandom random = new SplittableRandom(31L * units + design.ordinal());
            double[] counts = new double[3];
            for (int trial = 0; trial < trials; trial++) {
                TestedGroup x = new TestedGroup("X", design.draw(units, shape, random), true, true);
                TestedGroup y = new TestedGroup("Y", design.draw(units, shape, random), true, true);
                if (x.test().totalTimeOnTest() > 0 && y.test().totalTimeOnTest() > 0) {
                    Comparison result = ExponentialUmvue.withDefaults().compare(x.test(), y.test());
                    counts[0] += result.constantRateCheck()
                                    .filter(ConstantRateCheck::rejects)
                                    .isPresent()
                            ? 1
                            : 0;
                    counts[1] +=
                            result.interval().lower() > 0.5 || result.interval().upper() < 0.5 ? 1 : 0;
                    counts[2] +=
                            new ComparisonSummary(x, y, result, 0.95).finding().verdict() == Verdict.SHOWN ? 1 : 0;
                }
            }
            return new Rates(counts[0] / trials, counts[1] / trials, counts[2] / trials);
        }
    }

    @ParameterizedTest
    @EnumSource
    void exponentialLivesAreSeldomWarnedOfOrSaidToDiffer(Design design) {
        for (int units : new int[] {5, 30}) {
            Rates rates = Rates.of(design, units, 1, 1000);
            assertThat(rates.warned()).isLessThan(0.06);
            assertThat(rates.claimed()).isLessThan(0.07); // three standard errors above the level
        }
    }

    @Test
    void theFalseDifferenceAtShapeOneHalfSeldomGoesOutUnwarned() {
        for (int units : new int[] {10, 30}) {
            Rates rates = Rates.of(Design.COMPLETE, units, 0.5, 1000);
            assertThat(rates.excluded()).isGreaterThan(0.25);
            assertThat(rates.claimed()).isLessThan(0.07);
        }
    }

    @Test
    void evenCoarseRoundingOfManyLivesIsNoTrend() {
        for (double step : new double[] {0.1, 0.5, 2}) {
            for (int up = 0; up <= 1; up++) {
                Dataset.Builder data = Dataset.builder();
                for (int cell = 0; cell * step < 20; cell++) {
                    long count =
                            Math.round(1e6 * Math.exp(-cell * step)) - Math.round(1e6 * Math.exp(-(cell + 1) * step));
                    data.add((cell + up) * step, Outcome.failed(), count);
                }
                assertThat(score(LifeTest.of(data.build().pooled()))).isCloseTo(0, within(1.0));
            }
        }
    }

    @Test
    void wearOutOfShapeThreeIsWarnedOf() {
        assertThat(Rates.of(Design.COMPLETE, 10, 3, 500).warned()).isGreaterThan(0.98);
        assertThat(Rates.of(Design.TYPE2_AT_HALF, 30, 3, 500).warned()).isGreaterThan(0.98);
    }

    @Test
    void theTrendMatchesCasesWorkedByHand() {
        double e = Math.E;
        double pi = Math.PI;
        // Three units have run for 3, 1 + 2e and 1 + e + pi by their failures. The last ends the test.
        assertThat(score(LifeTest.of(Sample.complete(1, e, pi))))
                .isCloseTo(((4 + 2 * e) / (1 + e + pi) - 1) / Math.sqrt(2 / 12.0), within(1e-12));
        // Two more units, which the data do not list, run on to the stop time of 5.
        assertThat(score(Protocol.unknown().withUnits(4).withStopTime(5).read(Sample.complete(1, e))))
                .isCloseTo(((5 + 3 * e) / (11 + e) - 1) / Math.sqrt(2 / 12.0), within(1e-12));
        // With replacement the time on test goes with the clock.
        Protocol replacing =
                Protocol.unknown().withPlan(Plan.TYPE1_REPLACE).withUnits(7).withStopTime(4);
        assertThat(score(replacing.read(Sample.complete(1, e, pi))))
                .isCloseTo(((1 + e + pi) / 4 - 1.5) / Math.sqrt(3 / 12.0), within(1e-12));
    }

    private static double score(LifeTest test) {
        return ExponentialUmvue.withDefaults()
                .compare(test, LifeTest.type2(5, 5, 1))
                .constantRateCheck()
                .orElseThrow()
                .xScore()
                .orElseThrow();
    }
}
