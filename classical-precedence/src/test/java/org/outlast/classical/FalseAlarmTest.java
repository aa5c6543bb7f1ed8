package org.outlast.classical;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.outlast.core.data.Sample;

/** How often each claim is made of two identical exponential groups, at the 5% level. */
class FalseAlarmTest {
    private static final int TRIALS = 2000;

    /** The level, and two standard errors of its estimate. */
    private static final double MOST = 0.06;

    /** How lifetimes with a mean of 1 are recorded. */
    enum Recording {
        COMPLETE,
        STOPPED_AT_MEDIAN,
        STOPPED_AT_A_FIFTH,
        RANDOMLY_CENSORED,
        ROUNDED_TO_A_TENTH,
        ROUNDED_TO_THE_MEAN;

        Sample draw(int units, SplittableRandom random) {
            double[] times = new double[units];
            boolean[] failed = new boolean[units];
            for (int i = 0; i < units; i++) {
                double life = random.nextExponential();
                double end = switch (this) {
                    case STOPPED_AT_MEDIAN -> Math.log(2);
                    case STOPPED_AT_A_FIFTH -> -Math.log(0.8);
                    case RANDOMLY_CENSORED -> 3 * random.nextExponential();
                    default -> Double.POSITIVE_INFINITY;
                };
                failed[i] = life <= end;
                times[i] = switch (this) {
                    case ROUNDED_TO_A_TENTH -> Math.ceil(10 * life);
                    case ROUNDED_TO_THE_MEAN -> Math.ceil(life);
                    default -> Math.min(life, end);
                };
            }
            return Sample.of(times, failed);
        }
    }

    /** Returns the results of those trials to which the tests apply. */
    private static List<PrecedenceResult> simulate(Recording recording, int units) {
        SplittableRandom random = new SplittableRandom(units);
        List<PrecedenceResult> results = new ArrayList<>();
        for (int trial = 0; trial < TRIALS; trial++) {
            Sample x = recording.draw(units, random);
            Sample y = recording.draw(units, random);
            if (PrecedenceTests.largestR(x, y) > 0) {
                results.add(PrecedenceTests.withDefaults().test(x, y));
            }
        }
        return results;
    }

    private static double rate(List<PrecedenceResult> results, Predicate<PrecedenceResult> claim) {
        return (double) results.stream().filter(claim).count() / TRIALS;
    }

    @ParameterizedTest
    @EnumSource(Recording.class)
    void everyClaimKeepsItsLevel(Recording recording) {
        for (int units : new int[] {10, 30, 50}) {
            List<PrecedenceResult> results = simulate(recording, units);
            for (PrecedenceStatistic test : PrecedenceStatistic.values()) {
                assertThat(rate(results, result -> result.outcome(test).rejects()))
                        .as("%s of %d", test, units)
                        .isLessThan(MOST);
            }
            assertThat(rate(results, result -> result.twoSided().pValue() <= 0.05))
                    .isLessThan(MOST);
        }
    }

    @Test
    void pickingAmongTestsAndStoppingPointsDoesNot() {
        SplittableRandom random = new SplittableRandom(1);
        double found = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            Sample x = Recording.COMPLETE.draw(10, random);
            Sample y = Recording.COMPLETE.draw(10, random);
            boolean any = IntStream.rangeClosed(1, 10)
                    .anyMatch(r -> PrecedenceTests.withDefaults().withR(r).test(x, y).outcomes().stream()
                            .anyMatch(TestOutcome::rejects));
            found += any ? 1 : 0;
        }
        assertThat(found / TRIALS).isGreaterThan(2 * 0.05);
    }
}
