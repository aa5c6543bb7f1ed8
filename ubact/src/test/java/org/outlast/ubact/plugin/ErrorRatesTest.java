package org.outlast.ubact.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.outlast.core.data.Sample;
import org.outlast.ubact.Ubact;
import org.outlast.ubact.UbactResult;
import org.outlast.ubact.UbactResult.Verdict;

/** How often each claim is made of simulated Weibull lives with a scale of 1. Shape 1 leaves nothing to find. */
class ErrorRatesTest {
    enum Design {
        COMPLETE,
        ROUNDED_UP,
        ROUNDED_DOWN,
        STOPPED_AT_HALF,
        RANDOMLY_CENSORED,
        HEAVILY_CENSORED,
        CENSORED_AND_ROUNDED_UP,
        CENSORED_AND_ROUNDED_DOWN;

        Sample draw(int units, double shape, double step, SplittableRandom random) {
            double[] times = new double[units];
            boolean[] failed = new boolean[units];
            for (int i = 0; i < units; i++) {
                double life = Math.pow(random.nextExponential(), 1 / shape);
                double limit = switch (this) {
                    case RANDOMLY_CENSORED, CENSORED_AND_ROUNDED_UP, CENSORED_AND_ROUNDED_DOWN ->
                        3 * random.nextExponential();
                    case HEAVILY_CENSORED -> random.nextExponential() / 3;
                    default -> life;
                };
                failed[i] = life <= limit;
                times[i] = switch (this) {
                    case ROUNDED_UP, CENSORED_AND_ROUNDED_UP -> step * Math.ceil(Math.min(life, limit) / step);
                    case ROUNDED_DOWN, CENSORED_AND_ROUNDED_DOWN -> step * Math.floor(Math.min(life, limit) / step);
                    default -> Math.min(life, limit);
                };
            }
            Sample sample = Sample.of(times, failed);
            return this == STOPPED_AT_HALF ? sample.stoppedAt(sample.timeOfFailure((units + 1) / 2)) : sample;
        }
    }

    /** The shares of the two one-sided verdicts, of a two-sided one, and of rate ratios whose limits exclude 1. */
    record Rates(double ageing, double antiAgeing, double shown, double ratioExcludesOne) {
        static Rates of(Design design, int units, double shape, double step, int trials) {
            SplittableRandom random = new SplittableRandom(31L * units + design.ordinal());
            double[] counts = new double[4];
            for (int trial = 0; trial < trials; trial++) {
                Sample sample = design.draw(units, shape, step, random);
                if (Ubact.whyNotApplicable(sample).isEmpty()) {
                    UbactResult result = Ubact.withDefaults().test(sample);
                    Optional<FailureRateRatio> ratio = FailureRateRatio.of(sample);
                    counts[0] += result.verdict() == Verdict.AGEING ? 1 : 0;
                    counts[1] += result.verdict() == Verdict.ANTI_AGEING ? 1 : 0;
                    counts[2] += TestedGroup.isClaim(result.twoSidedVerdict()) ? 1 : 0;
                    counts[3] +=
                            ratio.filter(r -> r.lower() > 1 || r.upper() < 1).isPresent() ? 1 : 0;
                }
            }
            return new Rates(counts[0] / trials, counts[1] / trials, counts[2] / trials, counts[3] / trials);
        }

        void assertAtMost(double most) {
            assertThat(ageing).as("ageing").isLessThanOrEqualTo(most);
            assertThat(antiAgeing).as("anti-ageing").isLessThanOrEqualTo(most);
            assertThat(shown).as("shown").isLessThanOrEqualTo(most);
            assertThat(ratioExcludesOne).as("ratio").isLessThanOrEqualTo(most);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"COMPLETE", "ROUNDED_UP", "ROUNDED_DOWN"})
    void everyClaimKeepsItsLevelWhereTheTestLeads(Design design) {
        for (int units : new int[] {5, 10, 30, 100, 200}) {
            Rates.of(design, units, 1, 0.1, 4000).assertAtMost(0.06);
        }
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.MATCH_ANY,
            names = {".*CENSORED.*", "STOPPED.*"})
    void everyClaimKeepsItsLevelUnderCensoring(Design design) {
        Rates.of(design, 30, 1, 0.1, 600).assertAtMost(0.07); // two standard errors above the level
    }

    @ParameterizedTest
    @CsvSource({"100, 0.02", "100, 0.5", "30, 1", "1000, 0.1"})
    void finerAndCoarserRoundingKeepTheLevelToo(int units, double step) {
        Rates.of(Design.ROUNDED_UP, units, 1, step, 1500).assertAtMost(0.07);
        Rates.of(Design.ROUNDED_DOWN, units, 1, step, 1500).assertAtMost(0.07);
    }

    @Test
    void wearOutOfShapeTwoIsShownThroughRounding() {
        assertThat(Rates.of(Design.COMPLETE, 20, 2, 0.1, 1000).shown()).isGreaterThan(0.9);
        assertThat(Rates.of(Design.ROUNDED_UP, 30, 2, 0.1, 1000).shown()).isGreaterThan(0.95);
        assertThat(Rates.of(Design.ROUNDED_DOWN, 30, 2, 0.1, 1000).shown()).isGreaterThan(0.9);
    }
}
