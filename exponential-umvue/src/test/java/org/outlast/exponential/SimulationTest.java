package org.outlast.exponential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.outlast.core.data.Sample;

/** Runs whole life tests under each pair of plans, with rates 1 and 0.5, so that P(Y &lt; X) is a third. */
class SimulationTest {
    private static final int RUNS = 1000;
    private static final double TRUTH = 1 / 3.0;

    record Design(double rate, int units, int failures, double stop) {
        LifeTest draw(Plan plan, SplittableRandom random) {
            Protocol protocol = Protocol.unknown().withPlan(plan);
            if (!plan.replaces()) {
                double[] lives = new double[units];
                Arrays.setAll(lives, i -> random.nextExponential() / rate);
                Sample all = Sample.complete(lives);
                return plan.isTypeOne()
                        ? protocol.withStopTime(stop).read(all.stoppedAt(stop))
                        : protocol.read(all.stoppedAt(all.timeOfFailure(failures)));
            }
            double clock = 0;
            for (int seen = 0; ; seen++) {
                clock += random.nextExponential() / (rate * units);
                if (plan.isTypeOne() ? clock > stop : seen + 1 == failures) {
                    return plan.isTypeOne()
                            ? LifeTest.type1Replace(units, seen, stop)
                            : LifeTest.type2Replace(units, failures, clock);
                }
            }
        }
    }

    static Stream<Arguments> pairs() {
        return Arrays.stream(Plan.values())
                .flatMap(x -> Arrays.stream(Plan.values()).map(y -> Arguments.of(x, y)));
    }

    /** The tests are so short that the bias under type I is many standard errors. */
    @ParameterizedTest
    @MethodSource("pairs")
    void theMeanIsTheTruthPlusTheStatedBias(Plan xPlan, Plan yPlan) {
        SplittableRandom random = new SplittableRandom(100 + 4 * xPlan.ordinal() + yPlan.ordinal());
        double sum = 0;
        double squares = 0;
        int runs = 3 * RUNS;
        for (int i = 0; i < runs; i++) {
            double estimate = BartoszewiczEstimate.yFirst(
                    FirstFailureLaw.of(new Design(1, 4, 3, 0.3).draw(xPlan, random)),
                    FirstFailureLaw.of(new Design(0.5, 3, 2, 0.35).draw(yPlan, random)));
            sum += estimate;
            squares += estimate * estimate;
        }
        double a = xPlan.isTypeOne() ? 1.2 : Double.POSITIVE_INFINITY;
        double b = yPlan.isTypeOne() ? 1.05 : Double.POSITIVE_INFINITY;
        double expected = b <= a ? TRUTH + (1 - TRUTH) * Math.exp(-1.5 * b) : TRUTH * (1 - Math.exp(-1.5 * a));
        double mean = sum / runs;
        assertThat(mean).isCloseTo(expected, within(3.5 * Math.sqrt((squares / runs - mean * mean) / runs)));
    }

    /** About eight failures a group. A coverage of 95% has a standard error of 0.7 points here. */
    @ParameterizedTest
    @MethodSource("pairs")
    void longerTestsAreUnbiasedAndTheirIntervalsCover(Plan xPlan, Plan yPlan) {
        SplittableRandom random = new SplittableRandom(200 + 4 * xPlan.ordinal() + yPlan.ordinal());
        double sum = 0;
        double squares = 0;
        double covered = 0;
        for (int i = 0; i < RUNS; i++) {
            Comparison result = ExponentialUmvue.withDefaults()
                    .compare(
                            new Design(1, 15, 8, 0.7).draw(xPlan, random),
                            new Design(0.5, 20, 8, 1).draw(yPlan, random));
            double estimate = result.estimate().orElseThrow();
            sum += estimate;
            squares += estimate * estimate;
            covered += result.interval().lower() <= TRUTH
                            && TRUTH <= result.interval().upper()
                    ? 1
                    : 0;
        }
        double mean = sum / RUNS;
        assertThat(mean).isCloseTo(TRUTH, within(3.5 * Math.sqrt((squares / RUNS - mean * mean) / RUNS)));
        boolean discrete = xPlan == Plan.TYPE1_REPLACE && yPlan == Plan.TYPE1_REPLACE;
        assertThat(covered / RUNS).isBetween(discrete ? 0.95 : 0.925, discrete ? 0.99 : 0.972);
    }

    /** With 200 units a group stopped at 0.15, about 28 and 14 fail and the bias is under 1e-19. */
    @Test
    void underTypeOneTheEstimateVariesAboutTwiceAsMuchAsTheMle() {
        SplittableRandom random = new SplittableRandom(4);
        double ofEstimate = 0;
        double ofMle = 0;
        for (int i = 0; i < RUNS; i++) {
            Comparison result = ExponentialUmvue.withDefaults()
                    .compare(
                            new Design(1, 200, 0, 0.15).draw(Plan.TYPE1, random),
                            new Design(0.5, 200, 0, 0.15).draw(Plan.TYPE1, random));
            ofEstimate += Math.pow(result.estimate().orElseThrow() - TRUTH, 2);
            ofMle += Math.pow(result.mle().orElseThrow() - TRUTH, 2);
        }
        assertThat(Math.sqrt(ofEstimate / ofMle)).isBetween(1.7, 2.2);
    }
}
